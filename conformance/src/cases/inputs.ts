// From what a case says to the data that an adapter gets.

import { fromBase64 } from "../bytes.js";
import type { Call, Column, Row, TextFile } from "../frontend.js";
import { generate } from "./generators.js";
import type { CallCase, QueryCase } from "./schema.js";

export function callOf({ call, input, limits }: Pick<CallCase, "call" | "input" | "limits">): Call {
  if (!("generate" in input)) return { ...call, input, limits };
  const numbers = generate(input.generate);
  const values = input.type === "string" ? numbers.map((number) => `item-${number}`) : numbers;
  return { ...call, input: { type: input.type, values }, limits };
}

export function tablesOf({ tables = {} }: QueryCase): Record<string, Row[]> {
  return Object.fromEntries(
    Object.entries(tables).map(([name, table]) => [
      name,
      "generate" in table
        ? generate(table.generate).map((value) => ({ [table.column]: value }))
        : table.rows.map((row) => Object.fromEntries(table.columns.map((column, i) => [column, row[i]]))),
    ]),
  );
}

export function hasColumn(call: Call): call is Call<Column> {
  return "values" in call.input;
}

/** The same call on each stretch of its input. */
export function split(call: Call<Column>, parts: number | readonly number[]): Call<Column>[] {
  const { type, values, keys, weights } = call.input;
  const evenEnd = (i: number): number => Math.ceil((values.length * i) / Number(parts));
  const sizes =
    typeof parts === "number" ? Array.from({ length: parts }, (_, i) => evenEnd(i + 1) - evenEnd(i)) : parts;
  let end = 0;
  const calls = sizes.map((size) => {
    end += size;
    const cut = [end - size, end];
    const input = {
      type,
      values: values.slice(...cut),
      keys: keys?.slice(...cut),
      weights: weights?.slice(...cut),
    };
    return { ...call, input };
  });
  if (end !== values.length) throw new Error(`The parts hold ${end} values of ${values.length}.`);
  return calls;
}

/** A column as rows of `x`, and of `key` and `weight` where it has them. */
export function rowsOf<Value>(
  { keys, weights }: Column,
  values: readonly Value[],
): Record<string, unknown>[] {
  return values.map((x, i) => ({ x, ...(keys && { key: keys[i] }), ...(weights && { weight: weights[i] }) }));
}

/** The options that name the columns of `rowsOf`. */
export function namesOf({ type, keys, weights }: Column): Omit<TextFile, "text" | "format"> {
  return { column: "x", type, groupBy: keys && "key", weight: weights && "weight" };
}

export function fileOf(input: Column | TextFile): TextFile {
  return "text" in input
    ? input
    : { format: "ndjson", text: ndjson(rowsOf(input, input.values)), ...namesOf(input) };
}

export function bytesOfFile({ text, base64 }: TextFile): Uint8Array<ArrayBuffer> {
  return base64 ? fromBase64(text) : new TextEncoder().encode(text);
}

export function ndjson(rows: readonly object[]): string {
  return rows.map((row) => `${JSON.stringify(row)}\n`).join("");
}
