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
