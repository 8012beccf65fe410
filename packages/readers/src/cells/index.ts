export type { Cells } from "./cells.js";
export { ColumnDecoder } from "./column-decoder.js";
export { cellType, type InferredColumn, inferColumns } from "./infer.js";
export { isMissing, misfit, readCell, type Spelling } from "./read-cell.js";
export { Rejects } from "./rejects.js";
export { previewText } from "./utf8.js";
