export { typeForUse } from "./cells/column-decoder.js";
export { CODE } from "./cells/number-text.js";
export { isMissing, MISSING, spelledValue } from "./cells/read-cell.js";
export { rereadText } from "./cells/reread.js";
export {
  COMPRESSIONS,
  compressionOfBytes,
  FORMATS,
  formatOfMediaType,
  formatOfName,
  type InputFormat,
} from "./formats.js";
export { holdBytes } from "./hold-bytes.js";
export type { ByteInput } from "./input/byte-stream.js";
export { parseJson } from "./json/parse.js";
export { nameKey } from "./names.js";
export { openBlobs } from "./open-blobs.js";
export { openBytes } from "./open-bytes.js";
export {
  checkReadOptions,
  READ_OPTION_NAMES,
  READ_OPTIONS,
  type ReadOptionEntry,
  readOption,
  readOptionsOf,
} from "./option-table.js";
export { delimiterOf, type ReadOptions, type ReadSettings, type Tuning, WHITESPACE } from "./options.js";
export { addRemarks, judgeRemarks } from "./remarks.js";
export { openColumns, openRows } from "./rows/index.js";
export { declareTypes } from "./schemas/declared.js";
export { unite } from "./schemas/fields.js";
export type { Batch, ColumnRequest, Source, SourceField, Tally } from "./source.js";
