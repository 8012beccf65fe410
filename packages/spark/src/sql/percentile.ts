// Spark's percentile_approx, held to Ballpark's definition of a percentile.

import { arrayType, type DecimalType, DOUBLE, isFloating, powerOfTen, type SqlType } from "@ballpark/core";
import { type Compiled, percentileAccuracy, percentilePercentages } from "@ballpark/query";
import type { AggregateCall, RemoteAggregate } from "./remote-aggregate.js";
import { literalSql, typeSql } from "./text.js";

const MAX_ACCURACY = 2 ** 31 - 1;

/** Spark rounds p·n up in doubles, where 0.07 · 100 is above 7. A few units in the last place undo that. */
const JUST_BELOW_ONE = 1 - 2 ** -51;

export function percentile({ name, x, args, bind }: AggregateCall): RemoteAggregate {
  const { type } = bind();
  return { sql: percentileSql(x, args, name, type), type };
}

function percentileSql(
  x: string,
  [{ type: input }, percentage, accuracy]: readonly Compiled[],
  name: string,
  type: SqlType,
): string {
  const asked = percentilePercentages(percentage, name).values ?? [];
  if (input.kind === "null" || asked.length === 0) return literalSql(type, null);
  const shares = literalSql(
    arrayType(DOUBLE),
    asked.map((p) => p * JUST_BELOW_ONE),
  );
  // Spark is exact only up to half its accuracy.
  const doubled = Math.min(2 * percentileAccuracy(accuracy, name), MAX_ACCURACY);
  const percentilesOf = (values: string): string => `percentile_approx(${values}, ${shares}, ${doubled})`;
  let all = percentilesOf(x);
  if (input.kind === "decimal") all = saturating(percentilesOf(`double(${x})`), input);
  if (isFloating(input))
    all = withNaNs(percentilesOf(`nanvl(${x}, ${literalSql(input, Infinity)})`), shares, x, input);
  return type.kind === "array" ? all : `${all}[0]`;
}

/** The largest decimals of a type round to a double beyond it, for which Spark would give NULL. */
function saturating(doubles: string, type: DecimalType): string {
  const [least, largest] = [-1n, 1n].map((sign) =>
    literalSql(type, sign * (powerOfTen(type.precision) - 1n)),
  );
  return `transform(${doubles}, v -> coalesce(try_cast(v AS ${typeSql(type)}), IF(v < 0, ${least}, ${largest})))`;
}

/** NaN upsets the order inside Spark's summary. So it goes in as Infinity, and comes out by its exact rank. */
function withNaNs(values: string, shares: string, x: string, type: SqlType): string {
  const fallsOnNaN = `greatest(ceil(p * count(${x})), 1) > count(${x}) - count_if(isnan(${x}))`;
  const number = `least(v, max(IF(isnan(${x}), NULL, ${x})))`;
  return `zip_with(${values}, ${shares}, (v, p) -> IF(${fallsOnNaN}, ${literalSql(type, NaN)}, ${number}))`;
}
