export { type FileOptions, filesSource, pathOpener } from "./files.js";
export { checkSavePath, loadSketchFiles, saveSketchFile } from "./sketch-files.js";
