// The questions that a t-digest and a KLL sketch both answer.

import {
  arrayType,
  BallparkError,
  type Datum,
  DOUBLE,
  floorDivide,
  isIntegral,
  parseDecimal,
  powerOfTen,
  quote,
  type SqlType,
  toDatum,
  typeName,
} from "@ballpark/core";
import { spelledValue } from "@ballpark/readers";
import { fromSqlText } from "../../expressions/sql-text.js";
import { integerConstant, notNull, percentagesOf } from "../../functions/arguments.js";
import { literal } from "../../plan/expressions.js";
import { type ArgumentList, constantFrom, elementsOf, numbersFrom } from "../arguments.js";
import { jobOption } from "../options.js";
import { answerFields, type Family, type Question, type QuestionKind } from "./family.js";
import { type DigestOrKll, histogram } from "./histogram.js";

const DEFAULT_PERCENTAGES: readonly number[] = [0.5, 0.9, 0.99];
const MOST_BINS = 10_000;

const PERCENTAGES_OPTION = jobOption({
  name: "percentages",
  short: "p",
  value: "LIST",
  form: "list",
  help: "Percentages with commas between, each written as 0.99, p99 or 99%.",
  default: DEFAULT_PERCENTAGES.join(),
});

const RANKS: QuestionKind<DigestOrKll> = {
  option: {
    name: "rank",
    value: "LIST",
    form: "list",
    help: "Give the share of the data at or below each of these values.",
  },
  ask: (values) => ranks(elementsOf(values as ArgumentList)),
};

const HISTOGRAM: QuestionKind<DigestOrKll> = {
  option: jobOption({
    name: "histogram",
    value: "BINS",
    form: "integer",
    help: "Count the values in this many bins of equal width.",
    range: [1, MOST_BINS],
  }),
  ask: (count) => bins(binCountFrom(count)),
};

/** The families differ only in the code with which they refuse a percentage. */
export function quantileQuestions(
  kind: string,
  checkPercentage: (percentage: number) => unknown,
): QuestionKind<DigestOrKll>[] {
  function ask(list: unknown = DEFAULT_PERCENTAGES): Question<DigestOrKll> {
    const elements = elementsOf(list as ArgumentList);
    const check = (share: number): void =>
      checkShare(
        share,
        checkPercentage,
        elements.some((element) => Number(element) === share),
      );
    return quantiles(percentagesOf(numbersFrom(elements.map(asShare)), kind, check).values ?? []);
  }
  return [{ option: PERCENTAGES_OPTION, ask }, RANKS, HISTOGRAM];
}

/** `p99.9`, `p999` and `99.9%` are 0.999. The point is moved in the text, as 99.9 / 100 is not quite that. */
function asShare(percentage: unknown): unknown {
  if (typeof percentage !== "string") return percentage;
  const text = percentage.trim().replace(/^p99(9+)$/i, "p99.$1");
  const [, afterP, beforeSign] = /^p(\d+(?:\.\d+)?)$|^(\d+(?:\.\d+)?) ?%$/i.exec(text) ?? [];
  const hundredths = afterP ?? beforeSign;
  return hundredths === undefined ? percentage : Number(`${hundredths}e-2`);
}

/** A bare 99 is not taken for 99%, since 1 would then mean two things. */
function checkShare(share: number, check: (percentage: number) => unknown, isBare: boolean): void {
  try {
    check(share);
  } catch (error) {
    if (!(error instanceof BallparkError && isBare && share > 1 && share <= 100)) throw error;
    throw new BallparkError(
      error.code,
      `${error.message} Write p${share}, ${share}% or ${asShare(`${share}%`)}.`,
    );
  }
}

export const QUANTILE_DETAILS: Family<DigestOrKll>["details"] = {
  fields: (type) => answerFields({ rankError: DOUBLE, min: type, max: type }),
  addCells: (state, cells) => cells.push(state.rankError, state.min, state.max),
};

function quantiles(percentages: readonly number[]): Question<DigestOrKll> {
  return {
    chart: "percentiles",
    asked: literal(arrayType(DOUBLE), percentages),
    fields: (value) => answerFields({ percentage: DOUBLE, value }),
    addCells(state, cells) {
      const values = state.quantiles(percentages);
      for (let i = 0; i < values.length; i++) cells.push(percentages[i], values[i]);
    },
  };
}

function ranks(asked: readonly unknown[]): Question<DigestOrKll> {
  // A sketch that never saw a value may have no type.
  const typeOf = (itemType: SqlType): SqlType => (itemType.kind === "null" ? DOUBLE : itemType);
  return {
    chart: "ranks",
    fields: (itemType) => answerFields({ value: typeOf(itemType), rank: DOUBLE }),
    addCells(state, cells) {
      const values = asked.map((value) => rankedValue(typeOf(state.type), value));
      const found = state.count > 0 ? state.ranks(values) : [];
      for (const [i, value] of values.entries()) cells.push(value, found[i] ?? null);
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
  const datum =
    typeof value === "string"
      ? (fromSqlText(type, value) ?? spelledValue(value, type))
      : toDatum(type, value);
  if (datum !== undefined) return datum;
  throw new BallparkError(
    "INVALID_ARGUMENT",
    `The sketch holds ${typeName(type)} values, and ${quote(value)} is not one.`,
  );
}

function binCountFrom(argument: unknown): number {
  const count = Number(
    integerConstant(constantFrom(argument), { of: "a histogram", name: "the number of bins" }),
  );
  if (count >= 1 && count <= MOST_BINS) return count;
  throw new BallparkError("INVALID_ARGUMENT", `A histogram has 1 to 10,000 bins; found ${quote(argument)}.`);
}

/** `tails` is the share at each end that does not stretch the bins. */
export function bins(count: number, tails = 0): Question<DigestOrKll> {
  return {
    chart: "histogram",
    fields: (type) => answerFields({ from: type, to: type, count: "count", share: DOUBLE }),
    addCells(state, cells) {
      for (const bin of histogram(state, count, tails))
        cells.push(bin.from, bin.to, bin.count, bin.count / state.count);
    },
  };
}
