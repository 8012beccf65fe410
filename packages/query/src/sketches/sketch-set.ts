import {
  BallparkError,
  checkKllK,
  checkPercentileAccuracy,
  checkTopKAccuracy,
  type Datum,
  DigestState,
  type Field,
  isQuantitative,
  KllState,
  type SqlType,
  sameType,
  TopKState,
  typeName,
} from "@ballpark/core";

export const SKETCH_KINDS = ["top-k", "percentile", "kll"] as const;

export type SketchKind = (typeof SKETCH_KINDS)[number];

/** One column's sketches, a state for each group: what a sketch file holds. */
export interface SketchSet {
  readonly kind: SketchKind;
  readonly itemType: SqlType;
  /** The accuracy, or a KLL sketch's k. */
  readonly size: number;
  /** The name of the column that was sketched, for people. */
  readonly column?: string;
  readonly groupBy: readonly Field[];
  /** In ascending order of their keys. */
  readonly groups: readonly SketchGroup[];
}

/** States stay as bytes, which are smaller, and are opened one at a time. */
export interface SketchGroup {
  readonly key: readonly Datum[];
  readonly bytes: Uint8Array;
}

export type DigestOrKll = DigestState | KllState;

export type AnyState = TopKState | DigestOrKll;

type Shape = Pick<SketchSet, "kind" | "itemType" | "size">;

export function sizeName(kind: SketchKind): "accuracy" | "k" {
  return kind === "kll" ? "k" : "accuracy";
}

/** For a shape that was read from storage. */
export function checkShape({ kind, itemType, size }: Shape): void {
  ({ "top-k": checkTopKAccuracy, percentile: checkPercentileAccuracy, kll: checkKllK })[kind](size);
  const isKllType = ["bigint", "float", "double"].includes(itemType.kind);
  if (
    { "top-k": true, percentile: isQuantitative(itemType) || itemType.kind === "null", kll: isKllType }[kind]
  )
    return;
  throw new BallparkError(
    "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
    `No ${kind} sketch holds ${typeName(itemType)}.`,
  );
}

export function emptyState({ kind, itemType, size }: Shape): AnyState {
  return new { "top-k": TopKState, percentile: DigestState, kll: KllState }[kind](itemType, size);
}

export function openState({ kind, itemType, size }: Shape, bytes: Uint8Array): AnyState {
  if (kind === "top-k") return TopKState.fromBytes(bytes, itemType, size);
  if (kind === "kll") return KllState.fromBytes(bytes, itemType);
  const digest = DigestState.fromBytes(bytes);
  if (sameType(digest.type, itemType)) return digest;
  throw new BallparkError(
    "INVALID_SKETCH_BUFFER",
    `A percentile state of ${typeName(digest.type)} stands among states of ${typeName(itemType)}.`,
  );
}
