export type { FileFilter } from "./folders/choose-files.js";
export { expandPaths } from "./folders/paths.js";
export { openFiles } from "./open-files.js";
export { scanSplit } from "./scan-split.js";
export type { Bookmark, Extent, FileSource, Split } from "./split.js";
