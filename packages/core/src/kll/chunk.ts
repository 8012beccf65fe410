import { copyKey } from "../sort/keys.js";
import { type FlatVector, int64Words } from "../values/vector.js";

/** Rows are taken this many at a time, which stay in the processor's nearest cache. */
export const CHUNK = 2048;

/** Values on their way into a sketch, 64 bits each: doubles or integers, as the sketch's type has it. */
export const chunkDoubles = /* @__PURE__ */ new Float64Array(CHUNK);
export const chunkWords = /* @__PURE__ */ int64Words(chunkDoubles);
/** The row that each came from. */
export const chunkRows = /* @__PURE__ */ new Int32Array(CHUNK);

/** Fills the chunk with the rows that are neither NULL nor NaN. Returns how many there are. */
export function readChunk(vector: FlatVector, start: number, end: number): number {
  const { valid } = vector;
  const words = chunkWords;
  const rows = chunkRows;
  let count = 0;
  if (vector.layout === "int32") {
    const { values } = vector;
    for (let row = start; row < end; row++) {
      if (valid !== null && valid[row] === 0) continue;
      words[2 * count] = values[row];
      words[2 * count + 1] = values[row] >> 31;
      rows[count++] = row;
    }
  } else if (vector.layout === "int64") {
    const source = int64Words(vector.values);
    for (let row = start; row < end; row++) {
      if (valid !== null && valid[row] === 0) continue;
      copyKey(source, row, words, count);
      rows[count++] = row;
    }
  } else if (vector.layout === "float64") {
    const { values } = vector;
    for (let row = start; row < end; row++) {
      if ((valid !== null && valid[row] === 0) || Number.isNaN(values[row])) continue;
      chunkDoubles[count] = values[row];
      rows[count++] = row;
    }
  }
  return count;
}
