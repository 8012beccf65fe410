// Every function and operator, by name.

import { BallparkError, quote } from "@ballpark/core";
import { nearestName } from "../analysis/names.js";
import type { Compiled } from "../expressions/compiled.js";
import { SKETCH_FUNCTIONS } from "../sketches/functions.js";
import { ARITHMETIC } from "./arithmetic.js";
import { CONDITIONALS } from "./conditionals.js";
import type { AggregateFunction, Aggregator, CallSite, SqlFunction } from "./definition.js";
import { ENCODINGS } from "./encodings.js";
import { EPOCH_FUNCTIONS } from "./epochs.js";
import { EXACT_AGGREGATES } from "./exact-aggregates.js";
import { LIKE_OPERATORS } from "./like.js";
import { LOGIC } from "./logic.js";
import { NESTED_FUNCTIONS } from "./nested.js";
import { REGEX_FUNCTIONS } from "./regex/index.js";
import { ROUNDING } from "./rounding.js";
import { SUBSTRING_FUNCTIONS } from "./substrings.js";
import { TEXT_FUNCTIONS } from "./text.js";
import { TIME_FUNCTIONS } from "./time.js";
import { URL_FUNCTIONS } from "./url.js";

/** All but the sketches' functions, by their table in the manual. */
export const COMPANIONS = {
  aggregates: EXACT_AGGREGATES,
  conditions: [...CONDITIONALS, ...LOGIC],
  text: [...TEXT_FUNCTIONS, ...SUBSTRING_FUNCTIONS, ...LIKE_OPERATORS],
  patterns: REGEX_FUNCTIONS,
  urls: URL_FUNCTIONS,
  numbers: [...ROUNDING, ...ARITHMETIC],
  times: [...TIME_FUNCTIONS, ...EPOCH_FUNCTIONS],
  nested: NESTED_FUNCTIONS,
  bytes: ENCODINGS,
} as const;

/** Operators and inner functions too. */
export const ENTRIES: readonly SqlFunction[] = [...SKETCH_FUNCTIONS, ...Object.values(COMPANIONS).flat()];

const BY_NAME = new Map(ENTRIES.map((entry) => [entry.name, entry]));

/** Those that SQL calls by name. */
export const FUNCTIONS: readonly SqlFunction[] = ENTRIES.filter((entry) => entry.summary !== undefined);

export function functionNamed(name: string): SqlFunction {
  const entry = BY_NAME.get(name);
  if (entry === undefined) throw unknownFunction(name);
  return entry;
}

/** An inner function trusts the plan that calls it, so SQL text cannot name it, even in backquotes. */
export function isInner(name: string): boolean {
  return /[a-z]/.test(name) && !/^[ir]?like$/.test(name) && BY_NAME.has(name) && !BY_NAME.get(name)?.summary;
}

export function unknownFunction(name: string): BallparkError {
  const nearest = nearestName(
    name,
    FUNCTIONS.map((other) => other.name),
  );
  const advice = nearest
    ? `Did you mean ${nearest}?`
    : "Ballpark has the sketch functions and a few companions.";
  return new BallparkError("UNRESOLVED_ROUTINE", `There is no function ${quote(name)}. ${advice}`);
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
