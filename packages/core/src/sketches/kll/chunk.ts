import { bufferOf, pin, pinned } from "../../sort/scratch.js";
import type { FlatVector, Vector } from "../../values/vector.js";
import { wordsOf } from "../common/views.js";

/** Rows are taken this many at a time, which stay in the processor's nearest cache. */
export const CHUNK = 2048;

/** Values on their way into a sketch, 64 bits each: doubles or integers, as the sketch's type has it. */
export const chunkDoubles = /* @__PURE__ */ pinned(Float64Array, CHUNK);
export const chunkWords = /* @__PURE__ */ pin(
  /* @__PURE__ */ new Int32Array(/* @__PURE__ */ bufferOf(chunkDoubles)),
);
/** The row that each came from. */
export const chunkRows = /* @__PURE__ */ pinned(Int32Array, CHUNK);

/** The vector that holds the values: itself, or its dictionary. */
export function valuesOf(vector: Vector): FlatVector {
  return vector.layout === "dictionary" ? vector.dictionary : vector;
}

/** Fills the chunk with the rows that are neither NULL nor NaN. Returns how many there are. */
export function readChunk(vector: Vector, start: number, end: number): number {
  const { valid } = vector;
  const source = valuesOf(vector);
  const codes = vector.layout === "dictionary" ? vector.codes : null;
  const words = chunkWords();
  const doubles = chunkDoubles();
  const rows = chunkRows();
  let count = 0;
  if (source.layout === "int32") {
    const { values } = source;
    for (let row = start; row < end; row++) {
      if (valid !== null && valid[row] === 0) continue;
      const value = values[codes === null ? row : codes[row]];
      words[2 * count] = value;
      words[2 * count + 1] = value >> 31;
      rows[count++] = row;
    }
  } else if (source.layout === "int64") {
    const values = wordsOf(source.values);
    for (let row = start; row < end; row++) {
      if (valid !== null && valid[row] === 0) continue;
      const at = 2 * (codes === null ? row : codes[row]);
      const high = values[at + 1];
      words[2 * count] = values[at];
      words[2 * count + 1] = high;
      rows[count++] = row;
    }
  } else if (source.layout === "float64") {
    const { values } = source;
    for (let row = start; row < end; row++) {
      if (valid !== null && valid[row] === 0) continue;
      const value = values[codes === null ? row : codes[row]];
      if (Number.isNaN(value)) continue;
      doubles[count] = value;
      rows[count++] = row;
    }
  }
  return count;
}
