// `ballpark`: the sketches, and Spark's functions on plain values.

export {
  BallparkError,
  type DigestValue,
  type ErrorCode,
  type Frequency,
  type FrequentItem,
  type HllOptions,
  HllSketch,
  type KllOptions,
  KllSketch,
  type KllType,
  MicrosecondDate,
  type SketchJson,
  TDigest,
  type TDigestOptions,
  type TopKOptions,
  TopKSketch,
  type TopKStruct,
  type Value,
} from "@ballpark/core";
export * from "./plain/distinct.js";
export * from "./plain/kll.js";
export * from "./plain/percentile.js";
export * from "./plain/top-k.js";
