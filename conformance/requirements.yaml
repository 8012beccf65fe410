# What Ballpark promises on every frontend. A requirement's id is its section and its name: top-k.nulls.

top-k:
  result: The result lists the k most frequent items, each in the input's type and with a BIGINT count.
  order: Items come by falling count, and ties by rising item. Strings compare by code point.
  nulls: NULL is never counted or listed.
  empty: No rows, or only NULLs, give an empty list.
  default-k: k is 5 unless given.
  small-k: A k of zero or less gives an empty list.
  null-k: A NULL k gives NULL.
  large-k: k may be any BIGINT. One above the number of distinct items gives them all.
  integer-arguments: k and accuracy are integers. Nothing is rounded or parsed to become one.
  constant-arguments: In an aggregate, k and accuracy are constants.
  accuracy-range: The accuracy is from 1 to 1,000,000, and not NULL.
  exact: Counts are exact up to as many distinct items as the accuracy, which is 10,000 unless given.
  bounds: >-
    Past that, an item's true count lies between its lower and upper bounds, which are at most
    3 n / accuracy apart.
  reported-count: >-
    The count is the upper bound if the lower one reaches the sketch's error, and otherwise the lower bound.
    So an item that occurs once is reported once.
  full-list: The list has min(k, distinct) different items, however low the accuracy and however flat the data.
  numbers: Items may be of any integer, floating-point or decimal type, and keep every digit.
  scalars: Items may be strings, booleans, binary values, dates, timestamps or intervals.
  nested: Items may be arrays, structs or maps, and are compared by value.
  zero-and-nan: 0 and -0 are one item, and so are all NaNs.
  merge: An item's counts in several parts add up.

top-k-state:
  layout: A state is Spark's struct of four fields, and its bytes are Spark's.
  estimate: approx_top_k_estimate lists a state's most frequent items, 5 unless k is given.
  null-state: A NULL state gives NULL.
  null-k: A NULL k gives NULL.
  small-k: A k of zero or less gives an empty list.
  large-k: A k above the number of items in the state, or above its accuracy, gives them all.
  empty: A state without items gives an empty list.
  k-types: k may be of any integer type, and of no other.
  k-column: k may differ from row to row.
  combine-nothing: Combining skips NULL and empty states. With none left, the result is an empty state.
  combine-sizes: States of unequal accuracy combine only if the accuracy to keep is given.
  combine-types: States of different item types do not combine.
  null-count: The count of NULLs in a state from Spark is carried through and written back, but never listed.
  from-json: A state read back from JSON works without a cast, with its bytes in base64 and no itemDataType.
  invalid: Anything that is not a whole, consistent state is refused.

percentile:
  definition: The percentile at p is the smallest value whose rank reaches the ceiling of p n. It never interpolates.
  decimal-p: p counts as the decimal that was typed, not as the nearest double.
  extremes: 0 gives the minimum and 1 the maximum.
  array: An array of percentages gives an array in the same order. An empty one gives NULL.
  alias: approx_percentile is another name for percentile_approx.
  nulls: NULLs are skipped.
  empty: No rows, or only NULLs, give NULL.
  exact: Results are exact up to as many values as the accuracy, which is 10,000 unless given.
  bound: Past that, a result is a value of the input at most n / accuracy ranks off, also after merges.
  monotone: The result never falls as p rises.
  memory: The state stays small as the input grows.
  percentage-range: A percentage is a number from 0 to 1, and neither NULL nor NaN.
  accuracy-range: The accuracy is an integer from 1 to 2^31 - 1, and not NULL.
  constant-arguments: The percentage and the accuracy are constants.
  numbers: The input may be of any integer, floating-point or decimal type, and the result has that type.
  times: The input may be dates, timestamps or intervals of either kind, and the result has that type.
  other-types: Any other input type is refused.
  through-doubles: Values pass through doubles, and saturate on the way back to their type.
  nan: NaN is counted, and sorts last.
  infinities: Infinities are ordinary values.
  merge: Merging states loses no value, in any order.
  state: A state is BINARY and records its input type. A NULL or empty state gives NULL.
  invalid: Anything that is not a whole, consistent state is refused.

kll:
  image: A sketch is BINARY, in the layout of Apache DataSketches.
  integers: The BIGINT sketch takes TINYINT, SMALLINT, INT and BIGINT, and keeps all 64 bits.
  floats: The FLOAT sketch takes FLOAT, and the DOUBLE sketch FLOAT or DOUBLE.
  other-types: Any other input type is refused. Nothing is cast to fit.
  nulls: NULLs leave the sketch as it was.
  nan: NaN is skipped, and not counted.
  infinities: Infinities are ordinary values.
  empty: No rows, or only NULLs, give the empty image and not NULL. Its quantiles and ranks are NULL.
  k-range: k is an integer from 8 to 65,535, and not NULL. It is 200 unless given.
  constant-arguments: k, a percentage and a value to rank are constants.
  percentage-range: A percentage is a number from 0 to 1.
  quantile: Up to k values, the quantile at p is the smallest value whose rank reaches p n.
  rank: A value's rank is the share of the input at or below it.
  count: A sketch knows exactly how many values it has seen.
  describe: A sketch describes itself in text.
  null-arguments: A function of a NULL sketch, or with a NULL argument, gives NULL.
  bound: Past k values, a rank is off by at most 2.296 / k^0.9723 of n, with 99% confidence, also after merges.
  memory: The sketch stays small as the input grows.
  merge: Merging loses no value, in any order. NULL and empty sketches add nothing.
  merge-k: Sketches of unequal k merge. The result has the k that is given, or else the first sketch's.
  foreign: Any valid image is read, whoever wrote it.
  invalid: Bytes that are not a whole, consistent image of the stated type are refused, also in a merge.

calls:
  groups: Each group gets a sketch of its own. NULL is a group.
  weights: A value may count any whole number of times, zero included. Counts are exact to 2^53 - 1.
  invalid-weights: A negative or fractional weight is refused, and so is a total past 2^53 - 1.
  where: A condition picks the rows to summarize.
  defaults: Without percentages, a command gives those at 0.5, 0.9 and 0.99.
  only-column: A table of one column needs no column name.
  lines: Plain text is one item a line, with no header.
  numbers-in-text: Numbers in a text file are compared as numbers.
  any-name: A name that JavaScript objects inherit works like any other, as an item, a key or a column.
  any-order: Sorted, reversed and shuffled input all keep the bounds.
  repeatable: The same input and the same merges give the same bytes, every time and on every frontend.

files:
  exchange: A sketch file that one frontend saves gives the same answers on any other.
  ask-later: A saved sketch answers any k, percentage, rank or histogram that suits its kind.
  inspect: A sketch file says what it holds, and keeps its total and its error through merges.
  damage: A file that is cut short, changed, of a later version or not a sketch file is refused.
  mismatch: Files of different kinds, item types or groupings do not merge. The error names both.
  bare-images: A bare DataSketches image is read if its item type is given.

values:
  bigint: In JSON a BIGINT is a number up to 2^53 - 1 in size, and a string of digits beyond.
  floats: In JSON, NaN and the infinities are strings.
  decimal: A DECIMAL is a string with as many decimals as its scale.
  time: Dates and timestamps are ISO 8601 in UTC, whatever the machine's zone, and keep their microseconds.
  intervals: Intervals are ISO 8601 durations.
  binary: In JSON a BINARY value is base64.

errors:
  names-argument: An error about an argument names it.
  names-place: An error in a file gives the line, the column and what was found.
  exit-status: The CLI ends with 1 for bad data, and 2 for bad usage.

limits:
  record: A record longer than maxRecordBytes is refused by that name.
  nesting: SQL or JSON nested deeper than maxNesting is refused by that name.
  sql: A SQL text longer than maxSqlBytes is refused by that name.
  groups: More groups than maxGroups are refused by that name.
  stream: An input longer than maxStreamedBytes is refused by that name.
  state: States that together need more than maxStateBytes are refused by that name.

sql:
  examples: The usual queries of a Spark user run as they are written.
  select: SELECT takes expressions, aliases and *, with or without FROM.
  from: FROM takes a named table, VALUES or a subquery.
  paths: FROM takes a quoted path or glob, where there are files.
  where: WHERE keeps the rows whose condition is true, and not those where it is NULL.
  group-by: GROUP BY takes expressions, aliases and ordinals. Every other column must be aggregated.
  having: HAVING filters groups.
  order-by: ORDER BY sorts either way. NULL is the least value unless the query says otherwise.
  limit: LIMIT keeps the first rows.
  union-all: UNION ALL appends rows of equal width, in their common types.
  arithmetic: Arithmetic follows Spark's ANSI mode, so overflow and division by zero are errors.
  comparisons: Comparisons, IS NULL, IN, BETWEEN and LIKE work as in Spark.
  logic: AND, OR and NOT have three values.
  cast: CAST converts as in Spark's ANSI mode, so a value that does not fit is an error.
  literals: Literals may be typed numbers, binary values, dates, timestamps and intervals.
  fields: A dot reaches a struct's field, or that field of each struct in an array.
  spelling: Comments, a closing semicolon, backquotes and any letter case are accepted.
  aggregates: count, sum, avg, min and max skip NULLs.
  companions: array, named_struct, map, inline, date_trunc, length, base64, unbase64, hex and unhex work as in Spark.
  out-of-scope: A join or a window is refused by name.
  syntax-errors: A syntax error gives its place.
  unknown-names: An unknown table, column or function is refused, and the nearest name is suggested.
  argument-count: A call with too few or too many arguments is refused.
