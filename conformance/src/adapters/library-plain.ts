// Calls on one column, through the plain functions of `ballpark`.

import type * as Ballpark from "@ballpark/library/src/index.js";
import { FAMILIES, type Steps } from "../families.js";
import type { Answer, Call, Column } from "../frontend.js";
import { parseType } from "../types.js";
import { argumentOf, toJavaScript, toJson } from "./library-values.js";

export type Plain = typeof Ballpark;

export function valuesOf(plain: Plain, { type, values }: Column): unknown[] {
  const parsed = parseType(type);
  return values.map((value) => toJavaScript(parsed, value, (micros) => new plain.MicrosecondDate(micros)));
}

export function callPlain(plain: Plain, call: Call<Column>): Answer {
  return answerOf(call, functionsOf(plain, call).whole(valuesOf(plain, call.input)));
}

export function combinePlain(plain: Plain, parts: readonly Call<Column>[]): Answer {
  const { state, fromStates } = functionsOf(plain, parts[0]);
  return answerOf(parts[0], fromStates(parts.map(({ input }) => state(valuesOf(plain, input)))));
}

function functionsOf(plain: Plain, call: Call<Column>): Steps<unknown[], unknown> {
  const [k, accuracy, lgK, percentages] = [call.k, call.accuracy, call.lgK, call.percentages].map(argumentOf);
  return FAMILIES[call.function].plain(plain as never, { k, accuracy, lgK, percentages }, call.input.type);
}

function answerOf(call: Call<Column>, result: unknown): Answer {
  const { itemType, rows } = FAMILIES[call.function];
  const type = parseType(itemType(call.input.type));
  return rows(result, call, (value) => toJson(type, value));
}
