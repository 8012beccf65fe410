import type { DictionaryVector } from "../../values/vector.js";

export interface CodeCounts {
  /** The codes that occur, in order of first appearance. */
  readonly codes: Int32Array;
  /** How often each occurs, by code. */
  readonly occurrences: Int32Array;
}

export function countCodes({ codes, valid, size }: DictionaryVector, start: number, end: number): CodeCounts {
  const both = new Int32Array(2 * size);
  let distinct = 0;
  for (let row = start; row < end; row++) {
    if (valid !== null && valid[row] === 0) continue;
    const code = codes[row];
    if (both[code]++ === 0) both[size + distinct++] = code;
  }
  return { codes: both.subarray(size, size + distinct), occurrences: both };
}
