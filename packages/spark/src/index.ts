export { type SparkEngine, sparkEngine } from "./engine.js";
export { pathReader } from "./plan/sources.js";
