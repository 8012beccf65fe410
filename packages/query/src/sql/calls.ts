// The ways to write a call that are more than a name and arguments.

import { BallparkError } from "@ballpark/core";
import { isInner, unknownFunction } from "../functions/registry.js";
import { call, filtered } from "../plan/expressions.js";
import type { Expression } from "../plan/plan.js";

/** `name(DISTINCT side args FROM from FOR length) FILTER (WHERE filter)`. An absent part is null. */
export interface WrittenCall {
  readonly isDistinct: boolean;
  readonly side: string | null;
  readonly args: readonly Expression[];
  readonly from: Expression | null;
  readonly length: Expression | null;
  readonly filter: Expression | null;
  /** Where the text between the brackets starts and ends. */
  readonly start: number;
  readonly end: number;
}

/** Spark's exact aggregates, which need all the values in memory, and how to ask for an estimate. */
const ESTIMATES: Readonly<Record<string, (args: string) => string>> = {
  median: (x) => `percentile_approx(${x}, 0.5)`,
  percentile: (args) => `percentile_approx(${args})`,
  mode: (x) => `approx_top_k(${x}, 1)[0].item`,
};

const TRIMS: Readonly<Record<string, string>> = { both: "trim", leading: "ltrim", trailing: "rtrim" };
const LONGEST_ARGUMENTS = 100;

/** `text` is the whole SQL text. */
export function plainCall(name: string, written: WrittenCall, text: string): Expression {
  refuseExact(name, written, text);
  if (isInner(name)) throw unknownFunction(name);
  const plain = withoutWords(name, written);
  return written.filter ? filtered(plain, written.filter) : plain;
}

function withoutWords(name: string, { side, args, from, length }: WrittenCall): Expression {
  if (!side && !from && !length) return call(name, args);
  if (from && name === "trim" && !length && args.length <= 1)
    return call(TRIMS[side?.toLowerCase() ?? "both"], [...args, from]);
  if (from && /^substr(ing)?$/.test(name) && !side && args.length === 1)
    return call(name, [...args, from, ...(length ? [length] : [])]);
  throw new BallparkError(
    "PARSE_SYNTAX_ERROR",
    "Expected arguments with commas between them. Only trim(BOTH 'x' FROM text) and substring(text FROM 1 FOR 2) take words.",
  );
}

function refuseExact(name: string, { isDistinct, args, start, end }: WrittenCall, text: string): void {
  if (!isDistinct && !Object.hasOwn(ESTIMATES, name)) return;
  const inside = end - start > LONGEST_ARGUMENTS ? "..." : text.slice(start, end).trim();
  const listed = (isDistinct ? inside.replace(/^distinct\s*/i, "") : inside) || "x";
  if (!isDistinct) {
    throw new BallparkError(
      "UNRESOLVED_ROUTINE",
      `Ballpark has no exact ${name}. For an estimate, write ${ESTIMATES[name](listed)}.`,
    );
  }
  const item = args.length > 1 ? "named_struct('a', x, 'b', y)" : listed;
  throw new BallparkError(
    "UNSUPPORTED_FEATURE",
    name === "count"
      ? `Ballpark has no exact count(DISTINCT x). For an estimate, write approx_count_distinct(${item}).`
      : "DISTINCT in a function is out of scope for Ballpark's SQL. GROUP BY in a subquery gives distinct rows.",
  );
}
