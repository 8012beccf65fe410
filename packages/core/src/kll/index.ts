export { checkKllK, checkKllPercentage, DEFAULT_KLL_K } from "./parameters.js";
export { KllState } from "./state.js";
