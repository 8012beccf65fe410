// AssemblyScript. Reads the plainly written cells of one column into 64-bit values, for any text format: a
// scanner's entry re-exports this file. Each loop starts at `row`, and returns the first row that it leaves to
// src/cells/read-cell.ts, which defines what a cell means. Sixteen bytes past any cell can be read.

export { nullCount, selectCells, selectMissingWord } from "./column";
export { readDoubles, readIntegers } from "./numbers";
export { readTimestamps } from "./times";
export { isUtf8 } from "./utf8";
