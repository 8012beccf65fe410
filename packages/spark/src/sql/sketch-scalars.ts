const KLL_VERBS = ["merge", "get_quantile", "get_rank", "get_n", "to_string"];
const KLL_TYPES = ["bigint", "float", "double"];

/** The scalar functions that read a sketch. They run here, on the states that come back, and so answer as in a local run. */
export const SKETCH_SCALARS: readonly string[] = [
  "approx_top_k_estimate",
  "approx_percentile_estimate",
  "hll_sketch_estimate",
  "hll_union",
  ...KLL_VERBS.flatMap((verb) => KLL_TYPES.map((type) => `kll_sketch_${verb}_${type}`)),
];
