export { nearestName, suggest } from "./analysis/names.js";
export type { Engine, Progress, QueryResult, ResultTable, RunOptions, RunReport } from "./engine.js";
export { callAggregate, callScalar } from "./execution/direct.js";
export { describePlan, localEngine } from "./execution/local-engine.js";
export type { Catalog } from "./execution/open.js";
export { type Compiled, constant } from "./expressions/compiled.js";
export { checkHllItems, DISTINCT_OF_ANY_TYPE, hllLgK, lgKOfRelativeSd } from "./functions/distinct.js";
export { COUNT_OF_QUANTITIES } from "./functions/exact-aggregates.js";
export { KLL_OF_ANY_TYPE, kllK } from "./functions/kll.js";
export { percentileAccuracy, percentilePercentages } from "./functions/percentile.js";
export { FUNCTIONS, functionNamed } from "./functions/registry.js";
export { topKAccuracy, topKCount } from "./functions/top-k.js";
export * from "./plan/expressions.js";
export type * from "./plan/plan.js";
export { findTable, replaceTables } from "./plan/tables.js";
export { toJsonTable } from "./results.js";
export type { Answer } from "./sketches/answer.js";
export {
  type ColumnProfile,
  DESCRIBE_OPTIONS,
  type Description,
  describe,
  descriptionPlan,
} from "./sketches/describe/index.js";
export { ESTIMATE_OPTIONS, estimate, inspect, overview } from "./sketches/estimate.js";
export type { Chart } from "./sketches/families/family.js";
export { FAMILIES, SKETCH_KINDS, type SketchKind } from "./sketches/families/index.js";
export { writeSketchFile } from "./sketches/file.js";
export { INNER_LOCAL_FUNCTIONS } from "./sketches/functions.js";
export { isSketchBytes, loadSketches } from "./sketches/load.js";
export { mergeSketches, type NamedSketches } from "./sketches/merge.js";
export { ITEM_TYPE_OPTION, type JobOption, MERGE_OPTIONS } from "./sketches/options.js";
export type { SketchSet } from "./sketches/sketch-set.js";
export { parseDuration } from "./sketches/steps.js";
export { type Summary, summarize, summaryOptions } from "./sketches/summarize.js";
export { parseExpression, parseItem, parseName, parseQuery } from "./sql/parse.js";
export { sourceOf, type TableData } from "./tables.js";
