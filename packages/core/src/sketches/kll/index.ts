export { checkKllK, checkKllPercentage, DEFAULT_KLL_K, MAX_KLL_K } from "./parameters.js";
export { type KllOptions, KllSketch, type KllType } from "./sketch.js";
export { KllState } from "./state.js";
