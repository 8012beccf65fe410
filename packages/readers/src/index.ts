export { CODE } from "./cells/number-text.js";
export { MISSING } from "./cells/read-cell.js";
export { checkReadOptions } from "./check-options.js";
export { holdBytes } from "./hold-bytes.js";
export type { ByteInput } from "./input/byte-stream.js";
export { parseJson } from "./json/parse.js";
export { nameKey } from "./names.js";
export { openBytes } from "./open-bytes.js";
export {
  delimiterOf,
  INPUT_FORMATS,
  type InputFormat,
  type ReadOptions,
  type ReadSettings,
  type Tuning,
} from "./options.js";
export { openColumns, openRows } from "./rows/index.js";
export type { Batch, ColumnRequest, Source, SourceField, Tally } from "./source.js";
