// A comparison gives a loose column the meaning that it has everywhere else: `"9.5"` in JSON is less than 60, and
// the word `timeout` among numbers is equal to none of them.

import {
  BIGINT,
  DOUBLE,
  isDatetime,
  isIntegral,
  isNumeric,
  isQuantitative,
  MICROS_PER_DAY,
  type SqlType,
  STRING,
  TIMESTAMP,
} from "@ballpark/core";
import { type SourceField, spelledValue } from "@ballpark/readers";
import { fromSqlText } from "../expressions/sql-text.js";
import { call, literal } from "../plan/expressions.js";
import type { Call, Expression, Literal } from "../plan/plan.js";
import { isLoose, quantityOf, type Reading, readingAs, readingFor } from "./readings.js";

/** What a comparison is bound with. */
export interface Binder {
  /** Undefined unless the expression is a column, or a field inside one. */
  fieldOf(expression: Expression): SourceField | undefined;
  read(column: Expression, reading: Reading): Expression;
  bind(expression: Expression, need?: "order" | "quantity"): Expression;
  /** Notes that the query tests the column for a word, which is then no error where a number is needed. */
  expectWord(column: Expression, word: string): void;
}

const EQUALITIES = ["=", "!=", "<=>", "in"];
const ORDERINGS = ["<", "<=", ">", ">=", "between"];

/** `isGuarded`: another condition may keep rows from it. Undefined for a call that is no comparison. */
export function bindComparison(test: Call, binder: Binder, isGuarded: boolean): Expression | undefined {
  if (ORDERINGS.includes(test.name)) return ordering(test, binder, isGuarded);
  if (!EQUALITIES.includes(test.name)) return undefined;
  const [x, ...others] =
    test.args[0].kind === "literal" && test.name !== "in" ? test.args.toReversed() : test.args;
  const field = binder.fieldOf(x);
  if (field && isLoose(field) && others.every(isLiteral))
    return withConstants(test.name, x, field, others, binder);
  const fields = test.args.map((arg) => binder.fieldOf(arg));
  const types = fields.map((one) => one && one.spells !== "codes" && quantityOf(one));
  const areAlike = [isNumeric, isDatetime].some((isKind) => types.every((type) => type && isKind(type)));
  const hasNumber = test.args.some((arg) => isLiteral(arg) && isQuantitative(arg.type));
  const args = test.args.map((arg, i) =>
    areAlike
      ? binder.read(arg, readingAs(types[i] as SqlType, { use: "identity" }))
      : binder.bind(arg, hasNumber ? needBeside(test.args, fields[i]) : undefined),
  );
  return { ...test, args };
}

/** Beside a number, text would be cast to one, so reading the column as text is no cure for a word. */
function needBeside(args: readonly Expression[], field: SourceField | undefined): "order" | "quantity" {
  return field && isLoose(field) && args.some((arg) => isLiteral(arg) && isNumeric(arg.type))
    ? "quantity"
    : "order";
}

function isLiteral(expression: Expression): expression is Literal {
  return expression.kind === "literal";
}

function isText({ type, value }: Literal): boolean {
  return type.kind === "string" && value !== null;
}

/** The constant as a value of the column's kind, if it is one or spells one. */
function asValue(constant: Literal, type: SqlType): Literal | undefined {
  if (!isText(constant)) return constant;
  const text = constant.value as string;
  for (const candidate of isNumeric(type) ? [type, DOUBLE] : [type]) {
    const value =
      fromSqlText(candidate, text) ?? (isNumeric(type) ? undefined : spelledValue(text, candidate));
    if (value !== undefined) return literal(candidate, value);
  }
  return undefined;
}

function ordering(test: Call, binder: Binder, isGuarded: boolean): Expression {
  const fields = test.args.map((arg) => binder.fieldOf(arg));
  const [type] = fields.flatMap((field) => (field && quantityOf(field)) ?? []);
  const args = test.args.map((arg) => {
    // A column of dates may widen, and must then meet the time of day that the text names.
    const time = isLiteral(arg) && type?.kind === "date" && isText(arg) ? asValue(arg, TIMESTAMP) : undefined;
    if (time && (time.value as bigint) % MICROS_PER_DAY !== 0n) return time;
    return isLiteral(arg) && type ? (asValue(arg, type) ?? arg) : arg;
  });
  // Beside text that spells no value, text is compared as text.
  const hasText = args.some((arg, i) =>
    isLiteral(arg)
      ? isText(arg)
      : fields[i]?.type.kind === "string" && !fields[i].undecided && !quantityOf(fields[i]),
  );
  const bound = args.map((arg, i): Expression => {
    const field = fields[i];
    if (hasText && !field?.undecided) return binder.bind(test.args[i]);
    // A cast fails only on the rows that reach it, where the reader would fail on any.
    const waits = isGuarded && field?.spells === "mixed" && !field.skipsInvalid && isLoose(field);
    if (!waits) return binder.bind(arg, needBeside(args, field));
    const quantity = field.quantityType as SqlType;
    return { kind: "cast", operand: binder.bind(arg), type: isNumeric(quantity) ? DOUBLE : quantity };
  });
  return { ...test, args: bound };
}

/** Values are compared with the column's values, and words with its text. */
function withConstants(
  name: string,
  x: Expression,
  field: SourceField,
  constants: readonly Literal[],
  binder: Binder,
): Expression {
  const type = valueTypeFor(field, constants);
  const values = constants.map((constant) =>
    type && !keepsText(field, constant, type) ? asValue(constant, type) : undefined,
  );
  const words = constants.filter((_, i) => values[i] === undefined);
  for (const word of words.filter(isText)) {
    if (!type || !asValue(word, type)) binder.expectWord(x, word.value as string);
  }
  const tests: Expression[] = [];
  if (type && words.length < constants.length) {
    const column = binder.read(x, readingAs(type, { use: "identity" }));
    tests.push(call(name, [column, ...values.filter((value) => value !== undefined)]));
  }
  if (words.length > 0) {
    // A slip in a date is more likely than a word with digits among dates, and SQL's cast reports it.
    const mayBeSlip = isDatetime(field.type) && words.some(({ value }) => /\d/.test(String(value)));
    const asText = words.every(isText) && !mayBeSlip;
    tests.push(
      call(name, [binder.read(x, asText ? readingAs(STRING) : readingFor(field, undefined)), ...words]),
    );
  }
  return tests.length === 1 ? tests[0] : call("or", tests);
}

/** The type in which the column meets the constants that are values. Undefined if only text can be compared. */
function valueTypeFor(field: SourceField, constants: readonly Literal[]): SqlType | undefined {
  const allSpell = (type: SqlType): boolean => constants.every((constant) => asValue(constant, type));
  if (field.type.kind === "boolean") return allSpell(field.type) ? field.type : undefined;
  const own = field.undecided ? undefined : (quantityOf(field) ?? field.quantityType);
  const given = constants.map(({ type }) => type).find(isQuantitative);
  if (own !== undefined) return own.kind === "date" && given && isDatetime(given) ? given : own;
  if (given !== undefined)
    return isIntegral(given) ? BIGINT : isNumeric(given) ? DOUBLE : isDatetime(given) ? TIMESTAMP : given;
  // A year alone would spell a time too.
  return field.undecided && allSpell(TIMESTAMP) && !allSpell(DOUBLE) ? TIMESTAMP : undefined;
}

/** `'1.10'` names a spelling where the column's numbers keep theirs. A time has many spellings and one meaning. */
function keepsText(field: SourceField, constant: Literal, type: SqlType): boolean {
  return (
    isText(constant) &&
    field.type.kind === "string" &&
    (isNumeric(type) || (field.spells !== "quantities" && !field.undecided))
  );
}
