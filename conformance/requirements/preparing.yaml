prepare:
  choices: CASE, if, coalesce and nullif choose a value, and compute only the one that is chosen.
  try-cast: try_cast gives NULL for a value that does not fit.
  filter: FILTER and count_if aggregate only the rows that meet a condition.
  with: WITH names a query for those after it.
  explode: explode gives a row for each element of an array, or each entry of a map.
  text: The functions of text count characters, and work as in Spark.
  patterns: Regular expressions are Java's. One that cannot be followed is refused, and none runs for ever.
  urls: parse_url takes a URL apart as Java does.
  numbers: abs, round, floor and ceil have Spark's types and rounding.
  times: The functions of dates and timestamps work in UTC.
  names: A keyword of these constructs can still name a column or an alias.
  estimates: An exact median, percentile, mode or distinct count is refused with the way to estimate it.

limits:
  columns: A result with more columns than maxColumns is refused by that name.
  plan: A query that spells out to more parts than maxPlanSize is refused by that name.
  work: A run that takes more steps than maxWork is refused by that name.
  values: A computed value longer than maxRecordBytes is refused by that name.
  once: No operand is computed twice, so nesting does not multiply the work.
