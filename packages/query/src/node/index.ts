export { type FileOptions, filesSource, pathOpener } from "./files.js";
export { guardHeap } from "./heap.js";
export { checkSavePath, loadSketchFiles, saveSketchFile } from "./sketch-files.js";
