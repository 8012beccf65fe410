/**
 * Who can put an error right: the caller's arguments, the data, a configured limit, or something
 * outside Ballpark. Each frontend maps these to exit or HTTP statuses.
 */
export type ErrorCategory = "usage" | "data" | "limit" | "environment";

/** Every error code, with its category and cause. Where Spark has a class that fits, it is the code. */
export const ERROR_CODES = {
  INVALID_ARGUMENT: ["usage", "An option or flag is missing, unknown or has a value it cannot take."],
  APPROX_TOP_K_NULL_ARG: ["usage", "A top-k accuracy is NULL."],
  APPROX_TOP_K_NON_POSITIVE_ARG: ["usage", "A top-k accuracy is zero or negative."],
  APPROX_TOP_K_MAX_ITEMS_TRACKED_EXCEEDS_LIMIT: ["usage", "A top-k accuracy is above 1,000,000."],
  KLL_SKETCH_K_OUT_OF_RANGE: ["usage", "A KLL k is outside 8 to 65,535."],
  KLL_SKETCH_INVALID_QUANTILE_RANGE: ["usage", "A KLL percentage is outside 0 to 1."],
  HLL_INVALID_LG_K: ["usage", "An HLL lgK is NULL or outside 4 to 21."],
  HLL_K_MUST_BE_CONSTANT: ["usage", "An HLL lgK depends on the row."],
  "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE": ["usage", "An argument or value has a type that is not taken."],
  "DATATYPE_MISMATCH.NON_FOLDABLE_INPUT": ["usage", "An argument that must be a constant is not."],
  "DATATYPE_MISMATCH.UNEXPECTED_NULL": ["usage", "A percentage, percentile accuracy or KLL k is NULL."],
  "DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE": ["usage", "A percentile's percentage or accuracy is out of range."],
  "DATATYPE_MISMATCH.DATA_DIFF_TYPES": ["usage", "Values that must share a type have none in common."],
  "DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES": ["usage", "An operator does not apply to its operands' types."],
  "DATATYPE_MISMATCH.CAST_WITHOUT_SUGGESTION": ["usage", "There is no cast between the two types."],
  "DATATYPE_MISMATCH.FILTER_NOT_BOOLEAN": ["usage", "A WHERE or HAVING condition is not BOOLEAN."],
  PARSE_SYNTAX_ERROR: ["usage", "SQL text does not parse."],
  INVALID_TYPED_LITERAL: ["usage", "A date, timestamp, interval, binary or numeric literal is malformed."],
  "INVALID_PARAMETER_VALUE.PATTERN": ["usage", "A regular expression is malformed."],
  "INVALID_PARAMETER_VALUE.REGEX_GROUP_INDEX": ["usage", "A regular expression has no group of that number."],
  INVALID_REGEXP_REPLACE: ["usage", "A replacement has a stray $ or backslash, or names no group."],
  UNSUPPORTED_DATATYPE: [
    "usage",
    "A type name is unknown, or a file's column has a type with no equivalent.",
  ],
  UNSUPPORTED_FEATURE: ["usage", "The request needs something that Ballpark or the engine does not do."],
  TABLE_OR_VIEW_NOT_FOUND: ["usage", "No table has that name."],
  UNRESOLVED_COLUMN: ["usage", "No column has that name."],
  UNRESOLVED_ROUTINE: ["usage", "No function has that name."],
  FIELD_NOT_FOUND: ["usage", "A struct has no field of that name."],
  AMBIGUOUS_REFERENCE: ["usage", "A name matches several columns."],
  WRONG_NUM_ARGS: ["usage", "A function has too few or too many arguments."],
  NUM_COLUMNS_MISMATCH: ["usage", "Rows of VALUES, or sides of UNION ALL, differ in width."],
  MISSING_AGGREGATION: ["usage", "A column is neither grouped nor inside an aggregate."],
  MISPLACED_AGGREGATE: ["usage", "An aggregate stands in WHERE, in GROUP BY or inside another aggregate."],
  POSITION_OUT_OF_RANGE: ["usage", "An ordinal in GROUP BY or ORDER BY names no output column."],
  PATH_NOT_FOUND: ["usage", "A file, folder or glob matches nothing."],
  UNAUTHORIZED: ["usage", "The bearer token is missing or wrong."],
  ROUTE_NOT_FOUND: ["usage", "The service has no such route."],
  METHOD_NOT_ALLOWED: ["usage", "The route does not take that HTTP method."],
  REQUEST_TIMEOUT: ["usage", "A body arrived too slowly while other requests waited."],
  UNSUPPORTED_MEDIA_TYPE: [
    "usage",
    "The body's Content-Type or Content-Encoding is not one the route reads.",
  ],

  MALFORMED_INPUT: ["data", "The input breaks its format: a ragged row, an open quote, a damaged file."],
  INVALID_ENCODING: ["data", "Text is not valid in its encoding."],
  AMBIGUOUS_INPUT: [
    "data",
    "The input can be read in two ways; the message names the option that settles it.",
  ],
  CAST_INVALID_INPUT: ["data", "A value cannot be read as its type."],
  CAST_OVERFLOW: ["data", "A value does not fit its type."],
  NUMERIC_VALUE_OUT_OF_RANGE: ["data", "A value has too many digits for its DECIMAL type."],
  ARITHMETIC_OVERFLOW: ["data", "A result does not fit its type, or a count passes 2^53 - 1."],
  DIVIDE_BY_ZERO: ["data", "A divisor is zero."],
  INVALID_ARRAY_INDEX: ["data", "An index is outside its array."],
  INVALID_INDEX_OF_ZERO: ["data", "split_part is asked for part 0."],
  INVALID_URL: ["data", "parse_url is given text that is not a URL."],
  CANNOT_PARSE_TIMESTAMP: ["data", "Text does not fit the format given to to_date."],
  INVALID_MAP_KEY: ["data", "A map key is NULL or repeated."],
  INVALID_WEIGHT: ["data", "A weight is not a non-negative integer."],
  KLL_INVALID_INPUT_SKETCH_BUFFER: ["data", "Bytes are not a KLL sketch of the stated type."],
  HLL_INVALID_INPUT_SKETCH_BUFFER: ["data", "Bytes are not an HLL sketch."],
  INVALID_SKETCH_BUFFER: ["data", "Bytes are not a top-k or percentile state."],
  INVALID_SKETCH_FILE: ["data", "A sketch file is truncated, altered or from a later format version."],
  APPROX_TOP_K_SKETCH_SIZE_NOT_MATCH: ["data", "Top-k states of unequal accuracy are combined without one."],
  APPROX_TOP_K_SKETCH_TYPE_NOT_MATCH: ["data", "Top-k states of different item types are merged."],
  HLL_UNION_DIFFERENT_LG_K: ["data", "HLL sketches of unequal lgK are merged, and that was not allowed."],
  SKETCH_MISMATCH: ["data", "Sketches of different kinds, types or groupings are merged."],

  "LIMIT_EXCEEDED.RECORD_SIZE": ["limit", "One record is too long."],
  "LIMIT_EXCEEDED.NESTING": ["limit", "JSON, SQL or a value is nested too deeply."],
  "LIMIT_EXCEEDED.SQL_LENGTH": ["limit", "A SQL text is too long."],
  "LIMIT_EXCEEDED.PLAN_SIZE": ["limit", "A query has too many parts, once each * and WITH is spelled out."],
  "LIMIT_EXCEEDED.COLUMNS": ["limit", "A table or a result has too many columns."],
  "LIMIT_EXCEEDED.GROUPS": ["limit", "There are too many groups."],
  "LIMIT_EXCEEDED.BODY_SIZE": ["limit", "An input is too large to stream, or to hold."],
  "LIMIT_EXCEEDED.STATE_SIZE": ["limit", "A query's states and results need too much memory."],
  "LIMIT_EXCEEDED.WORK": ["limit", "A query takes too many steps of work."],
  "LIMIT_EXCEEDED.TIME": ["limit", "A request computed for longer than the service allows."],
  "LIMIT_EXCEEDED.MEMORY": ["limit", "A request's thread ran out of memory."],

  IO_ERROR: ["environment", "The system refused a read or a write."],
  CANCELLED: ["environment", "The caller stopped the run."],
  SERVICE_BUSY: ["environment", "The service has no room for the request now; send it again later."],
  REMOTE_UNAVAILABLE: ["environment", "The Spark server cannot be reached, or the connection was lost."],
  REMOTE_ERROR: ["environment", "Spark failed with an error that has no code here."],
  INTERNAL_ERROR: ["environment", "A fault in Ballpark."],
} as const satisfies Record<string, readonly [ErrorCategory, string]>;

/** The stable identifier of a `BallparkError`. */
export type ErrorCode = keyof typeof ERROR_CODES;

export function errorCategory(code: ErrorCode): ErrorCategory {
  return ERROR_CODES[code][0];
}
