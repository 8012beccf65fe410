// What can be asked of a sketch, and the rows that answer it.

import {
  BallparkError,
  BIGINT,
  checkKllPercentage,
  type Datum,
  DOUBLE,
  type Field,
  floorDivide,
  isIntegral,
  parseDecimal,
  powerOfTen,
  quote,
  type SqlType,
  type TopKState,
  toDatum,
  typeName,
} from "@ballpark/core";
import { fromSqlText } from "../expressions/sql-text.js";
import { integerConstant, notNull, percentagesOf } from "../functions/arguments.js";
import { percentilePercentages } from "../functions/percentile.js";
import { topKCount } from "../functions/top-k.js";
import { type Argument, type ArgumentList, constantFrom, elementsOf, numbersFrom } from "./arguments.js";
import { histogram } from "./histogram.js";
import type { AnyState, DigestOrKll, SketchKind } from "./sketch-set.js";

export const DEFAULT_PERCENTAGES: readonly number[] = [0.5, 0.9, 0.99];
const MOST_BINS = 10_000;

/** At most one of these. With none, a top-k sketch gives its top 5, and the others `DEFAULT_PERCENTAGES`. */
export interface EstimateRequest {
  readonly k?: Argument;
  readonly percentages?: ArgumentList;
  /** Values whose ranks are wanted. */
  readonly rank?: ArgumentList;
  /** The number of bins. */
  readonly histogram?: Argument;
}

export interface Question {
  fields(itemType: SqlType): Field[];
  rows(state: AnyState): Datum[][];
  /** The most rows that a state can give, where that may be a great many. */
  mostRows?(state: AnyState): number;
}

/** Checks a request before any data is read. */
export function questionFor(kind: SketchKind, request: EstimateRequest): Question {
  const given = (["k", "percentages", "rank", "histogram"] as const).filter(
    (name) => request[name] !== undefined,
  );
  if (given.length > 1)
    throw new BallparkError("INVALID_ARGUMENT", `Ask for one thing at a time; found ${given.join(" and ")}.`);
  if (given.length === 1 && (given[0] === "k") !== (kind === "top-k")) {
    const choices = kind === "top-k" ? "k" : "percentages, rank or histogram";
    throw new BallparkError(
      "INVALID_ARGUMENT",
      `A ${kind} sketch has no ${given[0]} to give. Ask it for ${choices}.`,
    );
  }
  if (kind === "top-k") return topItems(countFrom(request.k));
  if (request.rank !== undefined) return ranks(elementsOf(request.rank));
  if (request.histogram !== undefined) return bins(binsFrom(request.histogram));
  return quantiles(percentagesFrom(kind, request.percentages));
}

/** Rows cannot be NULL as an array can, so here a NULL k is refused. */
export function countFrom(k: Argument | undefined): number {
  return notNull(topKCount(k === undefined ? k : constantFrom(k), "top-k"), { of: "top-k", name: "k" });
}

export function percentagesFrom(
  kind: SketchKind,
  list: ArgumentList = DEFAULT_PERCENTAGES,
): readonly number[] {
  const numbers = numbersFrom(list);
  return (
    (kind === "kll" ? percentagesOf(numbers, kind, checkKllPercentage) : percentilePercentages(numbers, kind))
      .values ?? []
  );
}

export function quantileFields(itemType: SqlType): Field[] {
  return fieldsOf({ percentage: DOUBLE, value: itemType });
}

function binsFrom(argument: Argument): number {
  const count = Number(
    integerConstant(constantFrom(argument), { of: "a histogram", name: "the number of bins" }),
  );
  if (count >= 1 && count <= MOST_BINS) return count;
  throw new BallparkError("INVALID_ARGUMENT", `A histogram has 1 to 10,000 bins; found ${quote(argument)}.`);
}

export function fieldsOf(types: Readonly<Record<string, SqlType>>): Field[] {
  return Object.entries(types).map(([name, type]) => ({ name, type }));
}

function topItems(k: number): Question {
  return {
    fields: (item) => fieldsOf({ item, count: BIGINT, lower: BIGINT, upper: BIGINT }),
    mostRows: (state) => Math.min(Math.max(k, 0), state.retained),
    rows: (state: TopKState) =>
      state.top(k).map(({ item, count, lower, upper }) => {
        // The count is one of its bounds. Each bigint is an object, and there may be millions of rows.
        const least = BigInt(lower);
        const most = upper === lower ? least : BigInt(upper);
        return [item, count === lower ? least : most, least, most];
      }),
  };
}

function quantiles(percentages: readonly number[]): Question {
  return {
    fields: quantileFields,
    rows: (state: DigestOrKll) => state.quantiles(percentages).map((value, i) => [percentages[i], value]),
  };
}

function ranks(asked: readonly unknown[]): Question {
  // A sketch that never saw a value may have no type.
  const typeOf = (itemType: SqlType): SqlType => (itemType.kind === "null" ? DOUBLE : itemType);
  return {
    fields: (itemType) => fieldsOf({ value: typeOf(itemType), rank: DOUBLE }),
    rows(state: DigestOrKll) {
      const values = asked.map((value) => rankedValue(typeOf(state.type), value));
      const found = state.count > 0 ? state.ranks(values) : [];
      return values.map((value, i) => [value, found[i] ?? null]);
    },
  };
}

/** Among integers, the rank of 2.5 is that of 2. */
function rankedValue(type: SqlType, value: unknown): Datum {
  notNull(value ?? null, { of: "rank", name: "a value" });
  const decimal =
    isIntegral(type) && typeof value !== "object" ? parseDecimal(String(value).trim()) : undefined;
  if (decimal) {
    const { unscaled, scale } = decimal;
    return toDatum(
      type,
      scale > 0 ? floorDivide(unscaled, powerOfTen(scale)) : unscaled * powerOfTen(-scale),
    );
  }
  const datum = typeof value === "string" ? fromSqlText(type, value) : toDatum(type, value);
  if (datum !== undefined) return datum;
  throw new BallparkError(
    "INVALID_ARGUMENT",
    `The sketch holds ${typeName(type)} values, and ${quote(value)} is not one.`,
  );
}

export function bins(count: number, tails = 0): Question {
  return {
    fields: (type) => fieldsOf({ from: type, to: type, count: BIGINT, share: DOUBLE }),
    rows: (state: DigestOrKll) =>
      histogram(state, count, tails).map((bin) => [
        bin.from,
        bin.to,
        BigInt(bin.count),
        bin.count / state.count,
      ]),
  };
}
