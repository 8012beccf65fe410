// A sketch that was given no type takes it from its items, and widens it as they reveal more: `[]` says
// nothing of its elements, nor `{ a: null }` of its field.

import { BallparkError } from "../../error.js";
import { inferType, unifyInferred } from "../../values/infer-type.js";
import { fromDatum, toDatum } from "../../values/javascript.js";
import { isNested, type SqlType, sameType } from "../../values/types.js";
import type { TopKState } from "./state.js";

/** The state itself if its type holds the item, or else a copy whose type does. */
export function widenedForItem(state: TopKState, item: unknown): TopKState {
  if (state.type.kind === "bigint" && Number.isSafeInteger(item)) return state;
  return retyped(state, unifyInferred(state.type, inferType(item)));
}

/** Both states in one type, if they are nested and have one. Any other pair is for `merge` to judge. */
export function widenedForMerge(a: TopKState, b: TopKState): [TopKState, TopKState] {
  if (!isNested(a.type)) return [a, b];
  try {
    const type = unifyInferred(a.type, b.type);
    return [retyped(a, type), retyped(b, type)];
  } catch (error) {
    if (error instanceof BallparkError) return [a, b];
    throw error;
  }
}

function retyped(state: TopKState, type: SqlType): TopKState {
  if (sameType(state.type, type)) return state;
  return state.converted(type, (item) => toDatum(type, fromDatum(state.type, item)));
}
