import { located } from "../../error.js";
import { typedArrayName } from "../../values/realm.js";
import type { SqlType } from "../../values/types.js";
import { checkIterable } from "./arguments.js";
import { asVector, PACKED_ROWS, type Packers } from "./packing.js";
import type { SketchState } from "./state.js";

/** A sketch class, as `addAll` sees it. */
export interface Receiver {
  /** Checks and adds any value. */
  add(value: unknown): void;
  /** Where values of a type may go unchecked; undefined until a first value has settled the type. */
  bulk():
    | { readonly type: SqlType; readonly state: Pick<SketchState<never>, "count" | "addVector"> }
    | undefined;
}

/**
 * Ends as `receiver.add` of each value would, but takes lists a block at a time. Any other iterable is never read
 * ahead: it may look at the sketch or reuse an object, and after an error its remaining values are still there.
 */
export function addAll(name: string, values: Iterable<unknown>, receiver: Receiver, packers: Packers): void {
  if (Array.isArray(values)) addArray(values, receiver, packers);
  else if (typedArrayName(values) !== undefined) addTypedArray(values as Float64Array, receiver, packers);
  else {
    let index = 0;
    for (const value of checkIterable(name, values)) addAt(receiver, value, index++);
  }
}

function addTypedArray(values: Float64Array, receiver: Receiver, packers: Packers): void {
  if (values.length === 0) return;
  addAt(receiver, values[0], 0);
  const bulk = bulkOf(receiver, values.length);
  const whole = bulk && asVector(bulk.type, values);
  if (bulk && whole) bulk.state.addVector(whole, 1, values.length, null);
  else {
    for (let start = 1; start < values.length; start += PACKED_ROWS) {
      addBlock(values.subarray(start, start + PACKED_ROWS), start, receiver, packers);
    }
  }
}

/** A getter or a proxy may use another sketch, so each block is read out before the shared buffers are touched. */
function addArray(values: readonly unknown[], receiver: Receiver, packers: Packers): void {
  for (let start = 0; start < values.length; ) {
    const end = Math.min(start + PACKED_ROWS, values.length);
    let block: readonly unknown[];
    try {
      block = Array.prototype.slice.call(values, start, end);
    } catch {
      // One by one, the same error comes after the values before it.
      for (; start < end; start++) addAt(receiver, values[start], start);
      continue;
    }
    addBlock(block, start, receiver, packers);
    start = end;
  }
}

function addBlock(block: ArrayLike<unknown>, firstIndex: number, receiver: Receiver, packers: Packers): void {
  for (let at = 0; at < block.length; at++) {
    const bulk = bulkOf(receiver, block.length);
    const packed = bulk && packers[bulk.type.kind]?.(bulk.type, block, at);
    if (bulk && packed) {
      if (packed.rows > 0) bulk.state.addVector(packed.vector, 0, packed.rows, null);
      at = packed.next;
    }
    if (at < block.length) addAt(receiver, block[at], firstIndex + at);
  }
}

/** A count that could overflow is left to `add`, whose error names the value. */
function bulkOf(receiver: Receiver, rows: number): ReturnType<Receiver["bulk"]> {
  const bulk = receiver.bulk();
  return bulk && bulk.state.count + rows <= Number.MAX_SAFE_INTEGER ? bulk : undefined;
}

function addAt(receiver: Receiver, value: unknown, index: number): void {
  try {
    receiver.add(value);
  } catch (error) {
    throw located(error, `Index ${index}`);
  }
}
