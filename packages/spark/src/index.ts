export { type SparkEngine, sparkEngine } from "./engine.js";
export { tableReader } from "./plan/sources.js";
