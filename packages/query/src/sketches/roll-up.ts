import type { Limits } from "@ballpark/core";
import type { SketchSet } from "./sketch-set.js";

/** Applies `MERGE_OPTIONS`, of which there are none yet. */
export function rollUp(set: SketchSet, _request: object, _limits?: Limits): SketchSet {
  return set;
}
