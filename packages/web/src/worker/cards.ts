// What the library found, as the text and numbers of a card.

import { type Datum, type SqlType, typeName } from "@ballpark/core";
import type { Answer, Chart, ColumnProfile } from "@ballpark/query";
import {
  counted,
  describeError,
  figuresOf,
  formatShare,
  frequentItems,
  isFewValues,
  percentileName,
  readableValue,
  withCommas,
} from "@ballpark/query/readable";
import type { Bin, Card, Item } from "../protocol.js";

const MOST_ITEMS = 6;
const LONGEST_LABEL = 300;

function labelOf(type: SqlType, value: Datum): string {
  const text = readableValue(type, value);
  if (text.length > LONGEST_LABEL) return `${text.slice(0, LONGEST_LABEL)}…`;
  return text.trim() === "" ? `"${text}"` : text;
}

/** `120`, or `118 to 124`. */
function rangeOf(lower: Datum, upper: Datum): string {
  const [from, to] = [lower, upper].map((count) => withCommas(count as number | bigint));
  return from === to ? from : `${from} to ${to}`;
}

function binOf(type: SqlType, from: Datum, to: Datum, count: Datum): Bin {
  return { label: `${labelOf(type, from)} to ${labelOf(type, to)}`, count: Number(count) };
}

export function cardOfColumn(column: ColumnProfile): Card {
  const { name, reference, type, count, nulls, distinct, histogram, rankError } = column;
  const hasHistogram = histogram.length > 1 && !isFewValues(column);
  const top = hasHistogram ? [] : frequentItems(column).slice(0, MOST_ITEMS);
  const items = top.map(
    ({ item, count: own, lower, upper }): Item => ({
      label: labelOf(type, item),
      count: rangeOf(lower, upper),
      // Counts that are lost in their error get short bars, even when they are the largest.
      length: lower / Math.max(top[0].upper, own),
      filter: column.condition(item),
    }),
  );
  const empty = nulls > 0 ? [`${formatShare(nulls / (count + nulls))} NULL`] : [];
  const facts = [counted(count, "value"), `${rangeOf(distinct.lower, distinct.upper)} distinct`, ...empty];
  const countError = Math.max(0, ...top.map(({ lower, upper }) => upper - lower));
  const kind = hasHistogram ? "percentile" : "top-k";
  return {
    name,
    type: typeName(type),
    facts: count > 0 ? facts.join(" · ") : "No values",
    items,
    bins: hasHistogram ? histogram.map(({ from, to, count }) => binOf(type, from, to, count)) : [],
    figures: hasHistogram ? figuresOf(column).map(({ name, value }) => [name, labelOf(type, value)]) : [],
    bound: count > 0 ? describeError({ kind, error: hasHistogram ? rankError : countError }) : "",
    sketch: count > 0 ? { command: kind, flags: { column: reference }, file: `${name}.sketch` } : undefined,
  };
}

type Content = Partial<Pick<Card, "items" | "figures">>;

const CONTENTS: Partial<Record<Chart, (answer: Answer) => Content>> = {
  items: ({ rows, fields }) => ({
    items: rows.map(([item, , lower, upper]) => ({
      label: labelOf(fields[0].type, item),
      count: rangeOf(lower, upper),
      length: Number(lower) / Number(rows[0][3]),
    })),
  }),
  percentiles: ({ rows, fields }) => ({
    figures: rows.map(([percentage, value]) => [
      percentileName(percentage as number),
      labelOf(fields[1].type, value),
    ]),
  }),
  counts: ({ rows }) => ({ figures: rows.map(([, lower, upper]) => ["distinct", rangeOf(lower, upper)]) }),
};

/** Of an answer without groups, and its histogram if it has one. */
export function contentOfAnswer(
  answer: Answer,
  bins?: Answer,
): Pick<Card, "items" | "bins" | "figures" | "bound"> {
  return {
    items: [],
    figures: [],
    ...CONTENTS[answer.chart]?.(answer),
    bins: bins?.rows.map(([from, to, count]) => binOf(bins.fields[0].type, from, to, count)) ?? [],
    bound: describeError(answer),
  };
}
