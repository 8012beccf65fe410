export { type DigestValue, TDigest, type TDigestOptions } from "./digest.js";
export { checkPercentage, checkPercentileAccuracy, DEFAULT_PERCENTILE_ACCURACY } from "./parameters.js";
export { DigestState } from "./state.js";
