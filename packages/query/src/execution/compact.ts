// Vectors that own their memory and waste none: the form in which rows wait. No layout here is "datums".

import {
  type BytesVector,
  dataViewOf,
  type FlatVector,
  type Float64Vector,
  flatten,
  type Vector,
} from "@ballpark/core";

/** Some rows of a compact vector, and the place of each in a vector that is being put together. */
export interface Scattering {
  readonly vector: FlatVector;
  readonly places: Int32Array;
}

/** From this many bytes on, making a view to copy from is quicker than a loop. */
const LONG_BYTES = 96;

/** A copy of the first `length` rows. Its strings lie end to end, so `starts` has one entry more. */
export function compacted(vector: Vector, length: number): FlatVector {
  const flat = flatten(vector, length);
  const valid = flat.valid?.slice(0, length) ?? null;
  if (flat.layout !== "bytes") return { ...flat, valid, values: flat.values.slice(0, length) } as FlatVector;
  const copy = stringsAt(flat, valid, boundsOf(flat.starts, flat.ends, valid, length));
  copyStrings(dataViewOf(flat.bytes), flat.starts, dataViewOf(copy.bytes), copy.starts);
  return copy;
}

/** A copy of some rows of a compact vector. */
export function sliced(vector: FlatVector, start: number, end: number): FlatVector {
  const valid = vector.valid?.slice(start, end) ?? null;
  if (vector.layout !== "bytes")
    return { ...vector, valid, values: vector.values.slice(start, end) } as FlatVector;
  const { bytes, starts } = vector;
  const copy = stringsAt(vector, valid, fromZero(starts.slice(start, end + 1)));
  copy.bytes.set(bytes.subarray(starts[start], starts[end]));
  return copy;
}

/** The memory that `compacted` would take. */
export function compactBytes(vector: Vector, length: number): number {
  const isText = (vector.layout === "dictionary" ? vector.dictionary : vector).layout === "bytes";
  if (!isText) return 8 * length;
  const { starts, ends, valid } = flatten(vector, length) as BytesVector;
  let bytes = 4 * length;
  for (let row = 0; row < length; row++)
    if (valid === null || valid[row] !== 0) bytes += ends[row] - starts[row];
  return bytes;
}

/** The compact vector of `length` rows that the parts fill between them. */
export function assembled(parts: readonly Scattering[], length: number): FlatVector {
  const [{ vector: first }] = parts;
  const valid = parts.some(({ vector }) => vector.valid) ? new Uint8Array(length).fill(1) : null;
  for (const { vector, places } of parts)
    if (valid && vector.valid) scatterBytes(vector.valid, places, valid);
  if (first.layout === "bytes") return assembledStrings(parts, valid, length);
  const size = (first as Float64Vector).values.BYTES_PER_ELEMENT;
  const words = new Int32Array((size / 4) * length);
  for (const { vector, places } of parts) {
    const { buffer, byteOffset, byteLength } = (vector as Float64Vector).values;
    (size === 4 ? scatterWords : scatterPairs)(
      new Int32Array(buffer, byteOffset, byteLength / 4),
      places,
      words,
    );
  }
  // The three classes of array agree in all that is used here.
  const values = new (first.values.constructor as Float64ArrayConstructor)(words.buffer);
  return { ...first, valid, values } as FlatVector;
}

function assembledStrings(
  parts: readonly Scattering[],
  valid: Uint8Array | null,
  length: number,
): BytesVector {
  const bounds = new Int32Array(length + 1);
  for (const { vector, places } of parts) scatterLengths((vector as BytesVector).starts, places, bounds);
  const whole = stringsAt(parts[0].vector as BytesVector, valid, runningSums(bounds));
  for (const { vector, places } of parts) scatterStrings(vector as BytesVector, places, whole);
  return whole;
}

function stringsAt({ type }: BytesVector, valid: Uint8Array | null, bounds: Int32Array): BytesVector {
  const bytes = new Uint8Array(bounds[bounds.length - 1]);
  return { layout: "bytes", type, valid, bytes, starts: bounds, ends: bounds.subarray(1) };
}

// One loop for each function and class of array: V8 runs anything else several times slower.

function boundsOf(
  starts: Int32Array,
  ends: Int32Array,
  valid: Uint8Array | null,
  length: number,
): Int32Array {
  const bounds = new Int32Array(length + 1);
  for (let row = 0; row < length; row++) {
    bounds[row + 1] = bounds[row] + (valid === null || valid[row] !== 0 ? ends[row] - starts[row] : 0);
  }
  return bounds;
}

export function fromZero(bounds: Int32Array): Int32Array {
  for (let i = bounds.length - 1; i >= 0; i--) bounds[i] -= bounds[0];
  return bounds;
}

function runningSums(numbers: Int32Array): Int32Array {
  for (let i = 1; i < numbers.length; i++) numbers[i] += numbers[i - 1];
  return numbers;
}

function copyStrings(from: DataView, starts: Int32Array, to: DataView, bounds: Int32Array): void {
  for (let row = 0; row < bounds.length - 1; row++)
    copyBytes(from, starts[row], to, bounds[row], bounds[row + 1]);
}

function scatterBytes(values: Uint8Array, places: Int32Array, into: Uint8Array): void {
  for (let i = 0; i < places.length; i++) into[places[i]] = values[i];
}

function scatterWords(words: Int32Array, places: Int32Array, into: Int32Array): void {
  for (let i = 0; i < places.length; i++) into[places[i]] = words[i];
}

function scatterPairs(words: Int32Array, places: Int32Array, into: Int32Array): void {
  for (let i = 0; i < places.length; i++) {
    into[2 * places[i]] = words[2 * i];
    into[2 * places[i] + 1] = words[2 * i + 1];
  }
}

function scatterLengths(starts: Int32Array, places: Int32Array, bounds: Int32Array): void {
  for (let i = 0; i < places.length; i++) bounds[places[i] + 1] = starts[i + 1] - starts[i];
}

function scatterStrings({ bytes, starts }: BytesVector, places: Int32Array, into: BytesVector): void {
  const [from, to, bounds] = [dataViewOf(bytes), dataViewOf(into.bytes), into.starts];
  for (let i = 0; i < places.length; i++) {
    const start = bounds[places[i]];
    copyBytes(from, starts[i], to, start, start + starts[i + 1] - starts[i]);
  }
}

/** Fills `to` from `start` up to `end` with the bytes at `offset`. */
function copyBytes(from: DataView, offset: number, to: DataView, start: number, end: number): void {
  const length = end - start;
  if (length < 4) {
    for (let i = 0; i < length; i++) to.setUint8(start + i, from.getUint8(offset + i));
  } else if (length < LONG_BYTES) {
    for (let i = 0; i < length - 4; i += 4) to.setInt32(start + i, from.getInt32(offset + i, true), true);
    to.setInt32(end - 4, from.getInt32(offset + length - 4, true), true);
  } else {
    new Uint8Array(to.buffer).set(new Uint8Array(from.buffer, from.byteOffset + offset, length), start);
  }
}
