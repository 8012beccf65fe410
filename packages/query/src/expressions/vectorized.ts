// From a loop over flat operands to an expression: constants, NULLs, dictionaries and errors are seen to here.

import {
  BallparkError,
  type Datum,
  type DictionaryVector,
  errorCategory,
  type FlatVector,
  flatten,
  gather,
  layoutOf,
  type SqlType,
  type Vector,
  vectorOf,
} from "@ballpark/core";
import { STEPS } from "../execution/budget.js";
import type { Compiled } from "./compiled.js";
import type { Meter } from "./meter.js";
import { atRow, type Selection } from "./selection.js";
import { batchBytes, datumBytes } from "./size.js";

/** A row's value is at `row & mask`: the mask of a constant, which has one value, is 0, and any other is -1. */
export type Operand<V extends FlatVector = FlatVector> = V & { readonly mask: number };

/** The rows that a loop runs over. */
export interface Span {
  readonly length: number;
  /** 0 for a row whose result is NULL, because an operand is. It may be an operand's, so copy it to change it. */
  readonly valid: Uint8Array | null;
  readonly meter: Meter;
  /** A loop sets it before a step that may fail, so that the error names the row. */
  row: number;
}

export type Loop = (operands: readonly Operand[], span: Span) => FlatVector;

/** A function that is NULL when any argument is. */
export function vectorized(type: SqlType, args: readonly Compiled[], loop: Loop): Compiled {
  const nulls = args.filter((arg) => arg.constant === null || arg.type.kind === "null");
  if (nulls.length === 0) return build(type, args, loop, true);
  // A call on stored states is VOID until it has run and found their item type, so it must still run.
  return build(type, nulls, (_, { length }) => nullVector(type, length), false);
}

/** A function that looks at NULLs itself. */
export function overValues(type: SqlType, args: readonly Compiled[], loop: Loop): Compiled {
  return build(type, args, loop, false);
}

function build(type: SqlType, args: readonly Compiled[], loop: Loop, isStrict: boolean): Compiled {
  const varying = args.filter((arg) => arg.constant === undefined);
  const isFixedWidth = !["bytes", "datums"].includes(layoutOf(type));
  let constants: readonly (Operand | undefined)[] | undefined;

  function run(
    vectors: readonly FlatVector[],
    rows: Pick<Selection, "length" | "meter" | "locate">,
  ): FlatVector {
    const { length, meter } = rows;
    constants ??= args.map((arg) =>
      arg.constant === undefined ? undefined : { ...vectorOf(arg.type, [arg.constant]), mask: 0 },
    );
    let next = 0;
    const operands: Operand[] = constants.map((operand) => operand ?? { ...vectors[next++], mask: -1 });
    const span = { length, meter, valid: isStrict ? allValid(vectors, length) : null, row: -1 };
    if (meter.countsWork)
      meter.spend(operands.reduce<number>((steps, one) => steps + stepsOn(one, span), STEPS.call));
    try {
      return loop(operands, span);
    } catch (error) {
      throw span.row < 0 ? error : atRow(error, rows, span.row);
    }
  }

  const byEntry = isStrict && varying.length === 1 ? dictionaryCache(run) : undefined;
  return {
    type,
    vector(rows) {
      const { length, meter } = rows;
      if (length === 0) return nullVector(type, 0);
      meter.hold(batchBytes(length, 1));
      const { held } = meter;
      const vectors = varying.map((arg) => arg.vector(rows));
      const [first] = vectors;
      const result =
        (first?.layout === "dictionary" && byEntry?.(first, rows)) ||
        run(
          vectors.map((vector) => flatten(vector, length)),
          rows,
        );
      if (isFixedWidth) meter.held = held;
      return result;
    },
  };
}

/** A dictionary is computed whole once this share of its size has gone by in rows. Before that it may not pay. */
const WORTHWHILE_SHARE = 0.25;

/** Keeps the results for the entries of the latest dictionary. Undefined leaves a vector to be computed by rows. */
function dictionaryCache(
  run: (vectors: FlatVector[], rows: Pick<Selection, "length" | "meter" | "locate">) => FlatVector,
): (vector: DictionaryVector, rows: Selection) => Vector | undefined {
  let latest: { dictionary: FlatVector; size: number; rows: number; results?: FlatVector } | undefined;
  return ({ dictionary, size, codes, valid }, { length, meter }) => {
    if (latest?.dictionary !== dictionary || latest.size !== size) latest = { dictionary, size, rows: 0 };
    latest.rows += length;
    if (latest.results === undefined) {
      if (latest.rows < size * WORTHWHILE_SHARE) return undefined;
      try {
        latest.results = run([dictionary], { length: size, meter, locate: () => "" });
      } catch (error) {
        if (error instanceof BallparkError && !isFaultOfValue(error)) throw error;
        // No row that is kept need have the entry that failed, or that showed an item type.
        latest.rows = -Infinity;
        return undefined;
      }
    }
    const { results } = latest;
    if (results.valid === null)
      return { layout: "dictionary", type: results.type, valid, codes, dictionary: results, size };
    const spelled = gather(results, codes.subarray(0, length));
    return { ...spelled, valid: allValid([spelled, { valid }], length) };
  };
}

/** Whether an error is that of one value, as opposed to a limit or the end of the run. */
export function isFaultOfValue(error: unknown): boolean {
  return error instanceof BallparkError && ["data", "usage"].includes(errorCategory(error.code));
}

function allValid(vectors: readonly Pick<Vector, "valid">[], length: number): Uint8Array | null {
  const masks = vectors.flatMap(({ valid }) => (valid ? [valid] : []));
  if (masks.length < 2) return masks[0] ?? null;
  const all = new Uint8Array(length).fill(1);
  for (const mask of masks) for (let row = 0; row < length; row++) all[row] &= +(mask[row] !== 0);
  return all;
}

/** The work of one pass over some values. Text and nested values take as long as they are large. */
export function stepsOn(operand: Operand, { length, valid }: Pick<Span, "length" | "valid">): number {
  const { mask } = operand;
  let bytes = 0;
  if (operand.layout === "bytes") {
    const { starts, ends } = operand;
    for (let row = 0; row < length; row++)
      if (valid === null || valid[row] !== 0) bytes += Math.max(ends[row & mask] - starts[row & mask], 0);
  } else if (operand.layout === "datums") {
    // Rows often share one large value, which is measured once.
    const sizes = new Map<Datum, number>();
    for (let row = 0; row < length; row++) {
      const datum = operand.values[row & mask] ?? null;
      const size = sizes.get(datum) ?? datumBytes(datum);
      if (size > SMALL_DATUM_BYTES) sizes.set(datum, size);
      bytes += size;
    }
  }
  return length * STEPS.value + bytes * STEPS.byte;
}

const SMALL_DATUM_BYTES = 1024;

export function nullVector(type: SqlType, length: number): FlatVector {
  const valid = new Uint8Array(length);
  const layout = layoutOf(type);
  switch (layout) {
    case "int32":
      return { layout, type, valid, values: new Int32Array(length) };
    case "int64":
      return { layout, type, valid, values: new BigInt64Array(length) };
    case "float64":
      return { layout, type, valid, values: new Float64Array(length) };
    case "bytes": {
      const [starts, ends] = [new Int32Array(length), new Int32Array(length)];
      return { layout, type, valid, bytes: new Uint8Array(0), starts, ends };
    }
    case "datums":
      return { layout, type, valid, values: new Array(length).fill(null) };
  }
}
