// The percentile sketch: a t-digest (Dunning and Ertl, 2019) that carries the rank bounds of Greenwald and
// Khanna (2001), so that its error of count / accuracy ranks is an invariant and not only an observation.
//
// A digest is a sorted list of centroids. A centroid is a value of the input with two numbers: its weight, which
// counts the values since the previous centroid, and its doubt, which is how many values that were dropped may
// lie between it and the next. While nothing has been dropped, every doubt is 0 and answers are exact.
//
// A value goes this way:
//
// 1. It becomes a double (numbers.ts) and waits, unsorted, with other new values (unmerged.ts).
// 2. When enough have come, they become a sorted list of their own: by counting if they are integers close together
//    (runs.ts) or repeat much (repeats.ts), else by sorting. On a long steady stream most skip the sort, and are only
//    counted in the gap between two centroids (gaps.ts), which an index finds in about one step (places.ts).
// 3. The two lists are interleaved, and a long result drops centroids for as long as no doubt passes the
//    limit. Less doubt is allowed near the ends, which keeps p99.9 sharp (centroids.ts). Two digests merge by
//    this same step.
//
// state.ts decides when each step happens, and digest.ts is the public class around it. Questions are answered
// by sorted-view.ts, image.ts reads and writes the bytes, and parameters.ts checks the arguments.

export { type DigestValue, TDigest, type TDigestOptions } from "./digest.js";
export { checkPercentage, checkPercentileAccuracy, DEFAULT_PERCENTILE_ACCURACY } from "./parameters.js";
export { DigestState } from "./state.js";
