// The matchers for answers that may be approximate. Each gives the first fault that it finds.

import type { Json, Row } from "../frontend.js";
import { compareItems, exactCounts, exactRanks, targetRank } from "./oracle.js";

/**
 * Each value must be one of the input's, at most `slack` ranks from its percentage's, and no smaller than the
 * value at any lower percentage. 0 and 1 allow no slack.
 */
export function rankFault(
  input: readonly number[],
  percentages: readonly number[],
  values: readonly Json[],
  slack: number,
): string | undefined {
  if (values.length !== percentages.length)
    return `${values.length} values for ${percentages.length} percentages`;
  const ranks = exactRanks(input);
  const answers = percentages.map((p, i) => ({ p, value: values[i] as number })).sort((a, b) => a.p - b.p);
  for (const [i, { p, value }] of answers.entries()) {
    const held = ranks.get(value);
    if (held === undefined) return `${JSON.stringify(value)}, at ${p}, is not in the input`;
    const target = targetRank(p, input.length);
    const miss = Math.max(held.first - target, target - held.last);
    const allowed = p === 0 || p === 1 ? 0 : slack;
    if (miss > allowed) return `${value}, at ${p}, is ${miss} ranks off; ${allowed} are allowed`;
    if (i > 0 && value < answers[i - 1].value)
      return `the value falls from ${answers[i - 1].value} to ${value} at ${p}`;
  }
  return undefined;
}

interface Listed extends Row {
  item: Json;
  count: number;
}

/**
 * The list must hold min(k, distinct) different items of the input, in order, with counts at most `slack` off.
 * No item that it leaves out may exceed the last count by more than `slack`.
 */
export function countFault(
  input: readonly Json[],
  k: number,
  rows: readonly Row[],
  slack: number,
): string | undefined {
  const unlisted = exactCounts(input);
  const length = Math.min(k, unlisted.size);
  if (rows.length !== length) return `${rows.length} items are listed instead of ${length}`;
  const listed = rows as readonly Listed[];
  for (const [i, row] of listed.entries()) {
    const fault = itemFault(row, unlisted.get(row.item), slack) ?? orderFault(listed[i - 1], row);
    if (fault) return `${JSON.stringify(row.item)} ${fault}`;
    unlisted.delete(row.item);
  }
  const least = listed.at(-1)?.count ?? Infinity;
  const missed = [...unlisted].find(([, count]) => count > least + slack);
  return (
    missed &&
    `${JSON.stringify(missed[0])} occurs ${missed[1]} times, and is left out for a count of ${least}`
  );
}

function itemFault(row: Listed, truth: number | undefined, slack: number): string | undefined {
  if (truth === undefined) return "is listed twice, or is not in the input";
  if (!(Number.isInteger(row.count) && Math.abs(row.count - truth) <= slack)) {
    return `has the count ${row.count} and occurs ${truth} times; ${slack} off is allowed`;
  }
  if (!("lower" in row)) return undefined;
  const [lower, upper] = [row.lower as number, row.upper as number];
  if (!(lower <= truth && truth <= upper)) return `occurs ${truth} times, outside ${lower} to ${upper}`;
  if (upper - lower > slack) return `has bounds ${upper - lower} apart; ${slack} is allowed`;
  const reported = lower >= upper - lower ? upper : lower;
  return row.count === reported
    ? undefined
    : `has the count ${row.count}, where ${lower} to ${upper} calls for ${reported}`;
}

function orderFault(before: Listed | undefined, row: Listed): string | undefined {
  const isInOrder = !before || (before.count - row.count || compareItems(row.item, before.item)) > 0;
  return isInOrder ? undefined : "is out of order";
}

/** The one row's count must be off by at most `share` of the truth, and any bounds must hold and be as close. */
export function distinctFault(
  input: readonly Json[],
  rows: readonly Row[],
  share: number,
): string | undefined {
  if (rows.length !== 1) return `${rows.length} rows instead of one`;
  const truth = exactCounts(input).size;
  const { count, lower, upper } = rows[0] as { count: number; lower?: number; upper?: number };
  if (!(Number.isInteger(count) && Math.abs(count - truth) <= share * truth))
    return `the count is ${count} for ${truth} different values; a share of ${share} off is allowed`;
  if (lower === undefined || upper === undefined) return undefined;
  if (!(lower <= truth && truth <= upper))
    return `there are ${truth} different values, outside ${lower} to ${upper}`;
  return upper - lower <= 2 * share * truth
    ? undefined
    : `the bounds ${lower} and ${upper} are too far apart`;
}
