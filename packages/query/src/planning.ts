// The steps of analysis, for an engine that runs part of a plan elsewhere.

export { derivedField } from "./analysis/derived.js";
export { findName } from "./analysis/names.js";
export { quantityOf } from "./analysis/readings.js";
export { type Request, Requests, requestColumn } from "./analysis/requests.js";
export { type Schema, Scope } from "./analysis/scope.js";
export { type Grouping, type Output, type ResolvedSelect, resolveSelect } from "./analysis/select.js";
export type { SortKey } from "./execution/order.js";
export { batchesOf } from "./execution/rows.js";
export { Compiler } from "./expressions/compile.js";
export { typingOf } from "./expressions/retyping.js";
export type { Aggregator } from "./functions/definition.js";
export { ENTRIES } from "./functions/registry.js";
