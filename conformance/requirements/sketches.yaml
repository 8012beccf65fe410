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

distinct:
  count: The result is the number of different values, as a BIGINT. NULL is not counted.
  empty: No rows, or only NULLs, give 0.
  empty-string: approx_count_distinct and the command count the empty string. hll_sketch_agg skips it, as in Spark.
  any-type: approx_count_distinct and the command take every type. 0 and -0 are one value, and so are all NaNs.
  small-sets: A small set is counted value by value.
  bounds: The true count lies between the lower and the upper bound, with 99% confidence, also after merges.
  set-alone: The count and the bytes depend on the set of values alone, and not on its order or its parts.
  relative-sd: relativeSD is a constant number above 0 and at most 0.39. It never gives a sketch coarser than lgK 12.
  lg-k: lgK is a constant INT from 4 to 21, and 12 unless given.
  image: A sketch is BINARY, in the layout of Apache DataSketches, with the hashes that Spark gives the same values.
  sketch-types: hll_sketch_agg takes INT, BIGINT, STRING and BINARY, and no other type.
  union: A union counts a value of both sides once. hll_union of a NULL is NULL, and hll_union_agg skips it.
  union-sizes: Sketches of unequal lgK merge in SQL only if that is allowed. The result has the smaller.
  foreign: Any valid image is read, whoever wrote it.
  invalid: Bytes that are not a whole, consistent image are refused.
