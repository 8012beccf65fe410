// What becomes of groups when the data shows that a column's type is wider than it seemed.

import { datumAt, sameType, vectorOf } from "@ballpark/core";
import { keyConverter } from "../expressions/cast.js";
import type { Typing } from "../expressions/compile.js";
import type { Accumulator } from "../functions/definition.js";
import type { Groups } from "./groups.js";

/** Moves every group of `narrow` into `wide`, converting its key and its states. */
export function mergeWidened(narrow: Groups, wide: Groups): void {
  const { keys, states } = narrow.release();
  const vectors = wide.code.keys.map(({ type }, k) => {
    const widen = keyConverter(narrow.code.keys[k].type, type);
    return vectorOf(
      type,
      states.map((_, i) => widen(datumAt(keys[k], i))),
    );
  });
  const widenings = wide.code.aggregators.map((aggregator, a) => {
    const { type } = narrow.code.aggregators[a].input;
    return (state: Accumulator): Accumulator =>
      sameType(type, aggregator.input.type) ? state : aggregator.widen(state, type);
  });
  wide.merge({ keys: vectors, states: states.map((own) => own?.map((state, a) => widenings[a](state))) });
}

/** Whether a part of the data was read with all the types that the whole has by now. */
export function sameTyping(part: Typing, whole: Typing): boolean {
  const agree = (types: Typing["items"], others: Typing["items"]): boolean =>
    types.every((type, i) => type === undefined || (others[i] !== undefined && sameType(type, others[i])));
  return agree(whole.slots, part.slots) && agree(whole.items, part.items);
}
