// The table of sketch families. Nothing outside a family's own files branches on its kind.

import { BallparkError, quote } from "@ballpark/core";
import { DISTINCT } from "./distinct.js";
import type { Family } from "./family.js";
import { KLL } from "./kll.js";
import { PERCENTILE } from "./percentile.js";
import { TOP_K } from "./top-k.js";

export type SketchKind = "top-k" | "percentile" | "kll" | "distinct";

export const FAMILIES: Readonly<Record<SketchKind, Family>> = {
  "top-k": TOP_K,
  percentile: PERCENTILE,
  kll: KLL,
  distinct: DISTINCT,
};

export const SKETCH_KINDS = /* @__PURE__ */ Object.keys(FAMILIES) as readonly SketchKind[];

/** For a kind that a program or a file has named. */
export function familyOf(kind: SketchKind): Family {
  if (SKETCH_KINDS.includes(kind)) return FAMILIES[kind];
  throw new BallparkError(
    "INVALID_ARGUMENT",
    `kind must be one of ${SKETCH_KINDS.join(", ")}; found ${quote(kind)}.`,
  );
}
