// Arrow arrays as vectors. flechette's own columns need the whole table in memory, give a JavaScript value a
// row, and decompress every column of a batch to give one. Measured on the flights, they take two to four
// times as long and twice the memory, which then grows with the file.

import {
  type Datum,
  datumAt,
  type FlatVector,
  flatten,
  gather,
  type MapEntry,
  type Vector,
  vectorOf,
} from "@ballpark/core";
import type { Conversion } from "../columnar/conversion.js";
import { type Allowance, check, isSize } from "../columnar/damage.js";
import { bitsIn, integers, SHORT } from "../columnar/stored.js";
import type { ArrowArray } from "./arrays.js";
import { narrow, OUTSIDE, readIntegers, readOffsets, readScalars } from "./scalars.js";

export interface Dictionary {
  readonly values: FlatVector;
  readonly size: number;
}

export interface Reading {
  readonly allowance: Allowance;
  readonly conversion: Conversion;
  dictionary(array: ArrowArray): Promise<Dictionary>;
}

/** The last of `path`, where each is a field of the struct before it. */
export async function readField(
  path: readonly ArrowArray[],
  reading: Reading,
  outer: Uint8Array | null = null,
): Promise<Vector> {
  const [array, ...inner] = path;
  const { length, nullCount, children, type } = array;
  const { storage, meaning } = array.column;
  const convert = (stored: FlatVector): FlatVector => reading.conversion.convert(meaning, stored, length);
  // An array of NULLs or of runs has no buffer that bounds its length.
  reading.allowance.hold(length);
  if (storage.kind === "none" || storage.kind === "union") return convert(integers(new Int32Array(0)));
  if (storage.kind === "runs") return readRuns(array, reading, outer);

  const [bitmap, ...buffers] = await array.buffers();
  const valid = both(outer, nullCount === 0 ? null : bitsIn(bitmap, length));
  switch (storage.kind) {
    case "struct": {
      check(
        children.every((child) => child.length === length),
        SHORT,
      );
      if (inner.length > 0) return readField(inner, reading, valid);
      const fields: Vector[] = [];
      for (const child of children) fields.push(await readField([child], reading, valid));
      return perRow(array, valid, (row) => fields.map((field) => datumAt(field, row)));
    }
    case "list":
    case "list views":
    case "fixed list":
      return readLists(array, buffers, valid, reading);
    case "dictionary": {
      const codes = narrow(readScalars(storage.codes, buffers, length, valid), length);
      return encoded(codes, valid, await reading.dictionary(array));
    }
    default:
      return { ...convert({ ...readScalars(storage, buffers, length, valid), valid }), type };
  }
}

export async function readDictionary(array: ArrowArray, reading: Reading): Promise<Dictionary> {
  return { values: flatten(await readField([array], reading), array.length), size: array.length };
}

function both(a: Uint8Array | null, b: Uint8Array | null): Uint8Array | null {
  return a && b ? a.map((bit, row) => bit & b[row]) : (a ?? b);
}

function perRow(
  { type, length }: ArrowArray,
  valid: Uint8Array | null,
  read: (row: number) => Datum,
): Vector {
  return vectorOf(
    type,
    Array.from({ length }, (_, row) => (valid?.[row] === 0 ? null : read(row))),
  );
}

async function readLists(
  array: ArrowArray,
  buffers: readonly Uint8Array[],
  valid: Uint8Array | null,
  reading: Reading,
): Promise<Vector> {
  const { type, children } = array;
  const elements = await readField(children, reading);
  const bounds = listBounds(array, buffers);
  return perRow(array, valid, (row) => {
    const [start, size] = bounds(row);
    check(isSize(start) && isSize(size, children[0].length - start), OUTSIDE);
    reading.allowance.checkRecord(size);
    reading.allowance.spend(size);
    const datums = Array.from({ length: size }, (_, i) => datumAt(elements, start + i));
    if (type.kind !== "map") return datums;
    check(!datums.includes(null), "a map has a NULL entry");
    return reading.conversion.map(type, datums as unknown as MapEntry[]);
  });
}

function listBounds(
  { column: { storage }, length, children }: ArrowArray,
  buffers: readonly Uint8Array[],
): (row: number) => [start: number, size: number] {
  if (storage.kind === "fixed list") return (row) => [row * storage.size, storage.size];
  const { width } = storage as { width: number };
  if (storage.kind === "list views") {
    const [starts, sizes] = buffers.map((buffer) => readIntegers(buffer, length, width));
    return (row) => [starts[row], sizes[row]];
  }
  const offsets = readOffsets(buffers[0], length, width, children[0].length);
  return (row) => [offsets[row], offsets[row + 1] - offsets[row]];
}

/** The values of the runs serve as a dictionary. */
async function readRuns(array: ArrowArray, reading: Reading, valid: Uint8Array | null): Promise<Vector> {
  const [runEnds, runValues] = array.children;
  const ends = narrow((await readDictionary(runEnds, reading)).values, runEnds.length);
  check(array.length <= (ends.at(-1) ?? 0), SHORT);
  const codes = new Int32Array(array.length);
  for (let run = 0, start = 0; start < array.length; start = ends[run++]) {
    check(ends[run] > start, "its runs are out of order");
    codes.fill(run, start, ends[run]);
  }
  return encoded(codes, valid, await readDictionary(runValues, reading));
}

function encoded(stored: Int32Array, valid: Uint8Array | null, { values, size }: Dictionary): Vector {
  const { type } = values;
  // A code under a NULL may be anything, and `gather` would follow it.
  const codes = valid ? stored.map((code, row) => code * valid[row]) : stored;
  if (size === 0 && !(valid?.includes(1) ?? codes.length > 0)) return gather(vectorOf(type, [null]), codes);
  let margins = 0;
  for (let row = 0; row < codes.length; row++) margins |= codes[row] | (size - 1 - codes[row]);
  check(margins >= 0, "a dictionary code is out of range");
  if (values.valid === null) return { layout: "dictionary", type, valid, codes, dictionary: values, size };
  // The dictionary of a vector cannot hold NULL.
  const flat = gather(values, codes);
  return { ...flat, valid: both(valid, flat.valid) };
}
