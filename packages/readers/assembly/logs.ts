// Splits the plain lines of a log into fields. It never reports an error: it marks each line that it cannot take,
// and leaves that one to src/logs/scan. The caller puts a line feed after the text, which ends every search.

export * from "./cells/index";
export { copyUnescaped, cutTargets, findInCells, findUnready } from "./logs/cells";
export { configureLines, listLines } from "./logs/lines";
export { splitPairs } from "./logs/pairs";
export { splitByTemplate, takeInnerFields, takeLastFields } from "./logs/template";
