export { type SparkEngine, sparkEngine } from "./engine.js";
