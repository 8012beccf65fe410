// The distinct-count sketch: HyperLogLog (Flajolet et al., 2007), with the hash and the bytes of Apache
// DataSketches, so that a value seen both here and in Spark counts once.
//
// A value is hashed (murmur.ts) to a coupon of 32 bits: a 26-bit address, and above it a rank, which is r with
// probability 2^-r. coupons.ts says which bytes of each type are hashed, and vector-coupons.ts does the same for
// a column, in a kernel. A small set keeps its coupons (coupon-set.ts), and their number is its count. A larger
// one keeps 2^lgK registers (registers.ts), each with the highest rank among the coupons whose address ends in
// its index, and estimate.ts infers the count from those.
//
// Neither form can tell in what order or how often values came, so the bytes (image.ts) and the answer depend on
// the set alone. state.ts joins the parts, and sketch.ts is the public class around it.

export type { DistinctCount } from "./estimate.js";
export { isHllImage } from "./image.js";
export { checkHllLgK, DEFAULT_HLL_LG_K, lgKForRelativeSd, MAX_HLL_LG_K, MIN_HLL_LG_K } from "./parameters.js";
export { type HllOptions, HllSketch } from "./sketch.js";
export { HllState } from "./state.js";
