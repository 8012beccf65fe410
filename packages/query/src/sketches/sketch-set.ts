import { BallparkError, type Datum, type Field, type SqlType, sameType, typeName } from "@ballpark/core";
import type { FamilyState, StateShape } from "./families/family.js";
import { FAMILIES, familyOf, type SketchKind } from "./families/index.js";

export interface SetShape extends StateShape {
  readonly kind: SketchKind;
}

/** One column's sketches, a state for each group: what a sketch file holds. */
export interface SketchSet extends SetShape {
  /** The name of the column that was sketched, for people. */
  readonly column?: string;
  readonly groupBy: readonly KeyField[];
  /** In ascending order of their keys. */
  readonly groups: readonly SketchGroup[];
}

export interface KeyField extends Field {
  /** For a key that `every` made: the step of time that each of its values starts, in microseconds. */
  readonly step?: bigint;
}

/** States stay as bytes, which are smaller, and are opened one at a time. */
export interface SketchGroup {
  readonly key: readonly Datum[];
  readonly bytes: Uint8Array;
}

/** For a shape that was read from storage. */
export function checkShape({ kind, itemType, size }: SetShape): void {
  const family = familyOf(kind);
  family.size.check(size);
  const isTaken = itemType.kind === "null" || family.column.accepts(itemType);
  if (isTaken && sameType(family.column.itemType(itemType), itemType)) return;
  throw new BallparkError(
    "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
    `No ${kind} sketch holds ${typeName(itemType)}.`,
  );
}

/** Whether sketches of another item type may join a set. */
export function takesType({ kind, itemType }: SetShape, other: SqlType): boolean {
  return sameType(itemType, other) || FAMILIES[kind].column.alike?.(itemType, other) === true;
}

export function openState(shape: SetShape, bytes: Uint8Array): FamilyState {
  return FAMILIES[shape.kind].open(bytes, shape);
}
