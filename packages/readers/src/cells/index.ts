// From the text of cells to typed vectors, for every text format.
//
// infer.ts types a column from a sample. A `ColumnDecoder` then reads its batches: a quick loop, in WebAssembly
// where it can be, takes the cells that are written as programs write them, and leaves each other one to a
// `CellReader`. That gives it the meaning that read-cell.ts defines, widens the column if it must, and leaves
// remarks, which verdicts.ts turns into notices once all the splits have been read.

export type { Cells } from "./cells.js";
export { ColumnDecoder } from "./column-decoder.js";
export { misfit } from "./faults.js";
export { cellType, type InferredColumn, inferColumns } from "./infer.js";
export { isMissing, readCell, type Spelling } from "./read-cell.js";
export { Rejects } from "./rejects.js";
export { previewText } from "./utf8.js";
