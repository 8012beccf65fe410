import { type BytesVector, type FlatVector, type Float64Vector, flatten, type Vector } from "@ballpark/core";

/** The first `length` rows of a vector. */
interface Stretch {
  readonly vector: Vector;
  readonly length: number;
}

/** Below this many bytes, a loop is quicker than making a view to copy from. */
const SHORT_BYTES = 48;

/** Stretches of one type, whose layout is not "datums", as one vector that shares no memory with them. */
export function concatVectors(stretches: readonly Stretch[]): FlatVector {
  const parts = stretches.map(({ vector, length }) => flatten(vector, length));
  const offsets = [0];
  for (const [i, { length }] of stretches.entries()) offsets.push(offsets[i] + length);
  const total = offsets[stretches.length];
  const valid = parts.some((part) => part.valid) ? new Uint8Array(total).fill(1) : null;
  for (const [i, part] of parts.entries()) {
    if (part.valid) valid?.set(part.valid.subarray(0, stretches[i].length), offsets[i]);
  }
  const [first] = parts;
  if (first.layout === "bytes") return { ...first, valid, ...concatRanges(parts as BytesVector[], offsets) };
  // The three classes of array agree in all that is used here.
  const arrays = parts.map((part) => (part as Float64Vector).values);
  const values = new (arrays[0].constructor as Float64ArrayConstructor)(total);
  for (const [i, array] of arrays.entries()) values.set(array.subarray(0, stretches[i].length), offsets[i]);
  return { ...first, valid, values } as FlatVector;
}

/** About the memory that a stretch takes in the result of `concatVectors`. */
export function concatenatedBytes({ vector, length }: Stretch): number {
  const flat = flatten(vector, length);
  if (flat.layout !== "bytes") return 8 * length;
  const { starts, ends, valid } = flat;
  let bytes = 4 * length;
  for (let row = 0; row < length; row++)
    if (valid === null || valid[row] !== 0) bytes += ends[row] - starts[row];
  return bytes;
}

function concatRanges(
  parts: readonly BytesVector[],
  offsets: readonly number[],
): Pick<BytesVector, "bytes" | "starts" | "ends"> {
  const bounds = new Int32Array(offsets[parts.length] + 1);
  for (const [i, { starts, ends, valid }] of parts.entries()) {
    for (let row = 0, to = offsets[i]; to < offsets[i + 1]; row++, to++) {
      bounds[to + 1] = bounds[to] + (valid === null || valid[row] !== 0 ? ends[row] - starts[row] : 0);
    }
  }
  const bytes = new Uint8Array(bounds[bounds.length - 1]);
  for (const [i, part] of parts.entries())
    copyRanges(part, bytes, bounds.subarray(offsets[i], offsets[i + 1] + 1));
  return { bytes, starts: bounds, ends: bounds.subarray(1) };
}

function copyRanges({ bytes, starts }: BytesVector, into: Uint8Array, bounds: Int32Array): void {
  for (let row = 0; row < bounds.length - 1; row++) {
    const from = starts[row];
    const to = bounds[row];
    const length = bounds[row + 1] - to;
    if (length < SHORT_BYTES) for (let i = 0; i < length; i++) into[to + i] = bytes[from + i];
    else into.set(bytes.subarray(from, from + length), to);
  }
}
