export * from "../kernels/index.js";
export { KeyIndex } from "./key-index.js";
