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
  bare-images: A bare DataSketches image is read if its item type is given. One of distinct counts needs none.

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

questions:
  expressions: The column, a key and the weight may each be a SQL expression, with AS and a name if wanted.
  names-first: A column with that very name comes before any reading of the text as SQL.
  every: A step of time groups the rows, aligned in UTC. Its key comes first, and is named after the time column.
  time-column: The time column is the only one of timestamps, or else it must be named.
  epochs: Seconds, milliseconds, microseconds and nanoseconds since 1970 are told apart by size, with a notice.
  percentages: A percentage may be written as p99 or 99.9%. A bare 99 is refused, with those spellings.
  durations: Durations such as 12ms have percentiles, which are intervals.
  wrong-type: A column of the wrong type is refused by its name, with one of its values.

roll-ups:
  keys: Saved groups merge by some of their keys, or by none.
  every: Saved steps of time merge into any multiple of the step, and into no other.
  where: A condition on the keys picks the saved groups.
  unlike-files: Files that differ in their keys or their step merge once they are rolled up to the same.

describe:
  rows: Each column has a row of its type, count, NULLs, distinct count, least, p50, p99, greatest and top three items.
  not-applicable: A measure that does not apply to a column's type is NULL.
  nested: Each field of a nested record is a column, named by its path.
  mixed: A column of mixed content is described as text.
  where: A condition picks the rows to describe.
  logs: A log is described by its fields.
