// Every function and operator, by name.

import { BallparkError, quote } from "@ballpark/core";
import { nearestName } from "../analysis/names.js";
import type { Compiled } from "../expressions/compiled.js";
import { SKETCH_FUNCTIONS } from "../sketches/functions.js";
import { ARITHMETIC } from "./arithmetic.js";
import type { AggregateFunction, Aggregator, CallSite, SqlFunction } from "./definition.js";
import { EXACT_AGGREGATES } from "./exact-aggregates.js";
import { LOGIC } from "./logic.js";
import { NESTED_FUNCTIONS } from "./nested.js";
import { TEXT_FUNCTIONS } from "./text.js";
import { DATE_TRUNC } from "./time.js";

/** Operators and inner functions too. */
export const ENTRIES: readonly SqlFunction[] = [
  ...SKETCH_FUNCTIONS,
  ...EXACT_AGGREGATES,
  ...NESTED_FUNCTIONS,
  DATE_TRUNC,
  ...TEXT_FUNCTIONS,
  ...ARITHMETIC,
  ...LOGIC,
];

const BY_NAME = new Map(ENTRIES.map((entry) => [entry.name, entry]));

/** Those that SQL calls by name. */
export const FUNCTIONS: readonly SqlFunction[] = ENTRIES.filter((entry) => entry.summary !== undefined);

export function functionNamed(name: string): SqlFunction {
  const entry = BY_NAME.get(name);
  if (entry) return entry;
  const nearest = nearestName(
    name,
    FUNCTIONS.map((other) => other.name),
  );
  const advice = nearest
    ? `Did you mean ${nearest}?`
    : "Ballpark has the sketch functions and a few companions.";
  throw new BallparkError("UNRESOLVED_ROUTINE", `There is no function ${quote(name)}. ${advice}`);
}

export function signatureOf({ name, parameters }: SqlFunction): string {
  return `${name}(${parameters.join(", ")})`;
}

function checkArgumentCount(entry: SqlFunction, count: number): void {
  const { parameters } = entry;
  const least = parameters.filter((parameter) => /^\w+$/.test(parameter)).length;
  if (count >= least && (count <= parameters.length || parameters.includes("..."))) return;
  const found = count === 1 ? "1 argument" : `${count} arguments`;
  throw new BallparkError("WRONG_NUM_ARGS", `Expected ${signatureOf(entry)}; found ${found}.`);
}

export function bindScalar(args: readonly Compiled[], site: CallSite): Compiled {
  const entry = checked(args, site);
  if (entry.kind === "scalar") return entry.bind(args, site);
  throw new BallparkError(
    "MISPLACED_AGGREGATE",
    `${entry.name} cannot stand in WHERE, GROUP BY, VALUES or another aggregate. Use HAVING or a subquery.`,
  );
}

export function bindAggregate(args: readonly Compiled[], site: CallSite): Aggregator {
  return (checked(args, site) as AggregateFunction).bind(args, site);
}

function checked(args: readonly Compiled[], { name }: CallSite): SqlFunction {
  const entry = functionNamed(name);
  checkArgumentCount(entry, args.length);
  return entry;
}
