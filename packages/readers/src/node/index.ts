export { openFiles } from "./open-files.js";
export { expandPaths } from "./paths.js";
export { scanSplit } from "./scan-split.js";
export type { Bookmark, Extent, FileSource, Split } from "./split.js";
