import { BallparkError, DEFAULT_LIMITS, encodeUtf8, type Limits, limitExceeded, quote } from "@ballpark/core";
import { checkParts } from "../expressions/size.js";
import type { Expression, NamedExpression, Relation, Star } from "../plan/plan.js";
import { measurePlan } from "../plan/size.js";
import { PlanBuilder } from "./builder.js";
import { type Expectation, SyntaxError as GrammarError, parse } from "./parser.generated.js";

export function parseQuery(text: string, limits: Limits = DEFAULT_LIMITS): Relation {
  const plan = parseRule("Statement", text, limits) as Relation;
  // WITH can make a plan deep without brackets. A SELECT in brackets is up to three relations, one in another.
  if (measurePlan(plan, limits).depth > 3 * (limits.maxNesting + 1))
    throw limitExceeded(limits, "maxNesting", "The query's depth");
  return plan;
}

/** An entry of a SELECT list: an expression, perhaps with an alias, or a star. */
export function parseItem(text: string, limits: Limits = DEFAULT_LIMITS): NamedExpression | Star {
  return parseRule("Item", text, limits) as NamedExpression | Star;
}

export function parseExpression(text: string, limits: Limits = DEFAULT_LIMITS): Expression {
  return parseRule("Condition", text, limits) as Expression;
}

/** The parts of a name such as ``request.`user agent` ``. Text without backquotes needs no parsing. */
export function parseName(text: string): readonly string[] {
  return text.includes("`") ? (parseRule("Name", text, DEFAULT_LIMITS) as string[]) : [text];
}

function parseRule(
  startRule: "Statement" | "Item" | "Condition" | "Name",
  text: string,
  limits: Limits,
): unknown {
  if (typeof text !== "string") {
    throw new BallparkError("INVALID_ARGUMENT", `SQL must be a string; found ${quote(text)}.`);
  }
  if (text.length > limits.maxSqlBytes || encodeUtf8(text).length > limits.maxSqlBytes) {
    throw limitExceeded(limits, "maxSqlBytes", "The SQL text");
  }
  checkSize(text, limits);
  const builder = new PlanBuilder(text, limits);
  try {
    return parse(text, { startRule, builder });
  } catch (error) {
    // Only type parameters, CASE or a raised limit can nest deeply enough to exhaust the stack.
    if (error instanceof RangeError) throw limitExceeded(limits, "maxNesting", "The SQL text's depth");
    if (!(error instanceof GrammarError)) throw error;
    const [found] = /^\w+|./su.exec(text.slice(error.location.start.offset)) ?? [];
    const instead = found === undefined ? "the text ends" : `found ${quote(found)}`;
    return builder.fail(`Expected ${describe(error.expected)}, but ${instead}.`, error.location);
  }
}

/** An unclosed string or comment runs to the end, so that no text is scanned twice. */
const TOKENS =
  /[rR]'[^']*'?|[rR]"[^"]*"?|'(?:[^'\\]+|\\.)*'?|"(?:[^"\\]+|\\.)*"?|`[^`]*`?|--[^\r\n]*|\/\*.*?(?:\*\/|$)|\w+|\S/gs;

/** The parser recurses at each bracket and builds on each token, so both are counted before it starts. */
function checkSize(text: string, limits: Limits): void {
  let [depth, tokens] = [0, 0];
  for (const [token] of text.matchAll(TOKENS)) {
    if (token === "(" || token === "[") depth++;
    else if (token === ")" || token === "]") depth--;
    if (depth > limits.maxNesting) throw limitExceeded(limits, "maxNesting", "The SQL text's depth");
    checkParts(++tokens, limits, "The query's size");
  }
}

function describe(expectations: readonly Expectation[]): string {
  const names = new Set(expectations.map(nameOf));
  // An expression can start with any of these, and an operator with NOT.
  if (names.has("an expression")) for (const start of ["a name", '"*"', "ALL"]) names.delete(start);
  if (names.has("an expression") || names.has("an operator")) names.delete("NOT");
  for (const noise of ['"!"', '";"', "nothing", ""]) names.delete(noise);
  const list = [...names];
  return list.length > 1
    ? `${list.slice(0, -1).join(", ")} or ${list.at(-1)}`
    : (list[0] ?? "something else");
}

function nameOf(expectation: Expectation): string {
  if (expectation.type === "other") return expectation.description;
  if (expectation.type === "end") return "the end";
  return expectation.type === "literal" && !/^\w/.test(expectation.text) ? quote(expectation.text) : "";
}
