// The library: plain functions where a call is on one bare column, and otherwise DataFrames.

import type * as BallparkNode from "@ballpark/library/src/node.js";
import type * as BallparkSql from "@ballpark/library/src/sql.js";
import { hasColumn, namesOf, rowsOf } from "../cases/inputs.js";
import { type Call, type Frontend, type Json, type Question, Refusal, type Row } from "../frontend.js";
import { parseType } from "../types.js";
import { inFolder } from "./folder.js";
import { callPlain, combinePlain, type Plain, valuesOf } from "./library-plain.js";
import { argumentOf, bigintJson, toJson } from "./library-values.js";
import { importBuilt } from "./package.js";

type Sketches = BallparkSql.Sketches;

/** The columns of an answer that hold items. */
const ITEM_COLUMNS = ["item", "value", "from", "to", "min", "max"];

export async function libraryFrontend(): Promise<Frontend> {
  const plain = await importBuilt<Plain>("ballpark");
  const { sql, table, readSketches, mergeSketches } = await importBuilt<typeof BallparkSql>("ballpark/sql");
  const node = await importBuilt<typeof BallparkNode>("ballpark/node");

  function refusing<Args extends unknown[], Result>(
    work: (...args: Args) => Result | Promise<Result>,
  ): (...args: Args) => Promise<Result> {
    return async (...args) => {
      try {
        return await work(...args);
      } catch (error) {
        throw error instanceof plain.BallparkError ? new Refusal(error.code, error.message) : error;
      }
    };
  }

  function sketch({ function: kind, input, k, accuracy, limits }: Call): Promise<Sketches> {
    const { column, type, groupBy, weight, where } = "text" in input ? input : namesOf(input);
    const frame =
      "text" in input
        ? table(new TextEncoder().encode(input.text), { format: input.format })
        : table(rowsOf(input, valuesOf(plain, input)));
    const sizes = { k: argumentOf(k) as number, accuracy: argumentOf(accuracy) as number };
    const options = { ...sizes, type, groupBy: groupBy?.split(","), weight, limits };
    return (where ? frame.where(where) : frame).sketch(kind, column as string, options);
  }

  async function read(files: readonly Uint8Array[], type?: string): Promise<Sketches> {
    return mergeSketches(await Promise.all(files.map((file) => readSketches(file, { type }))));
  }

  return {
    name: "library",
    query: refusing(async ({ sql: text, tables, files, limits }) => {
      const { columns, rows } = await (files
        ? inFolder(files, (folder) =>
            node.sql(text.replaceAll("FOLDER", folder.replaceAll("\\", "/")), tables).run({ limits }),
          )
        : sql(text, tables).run({ limits }));
      const parts = columns.map(({ name, type }) => ({ name, ...parseType(type) }));
      return { columns, rows: rows.map((row) => toJson({ kind: "STRUCT", text: "row", parts }, row) as Row) };
    }),
    surface: {
      summarize: refusing(async (call) => {
        if (hasColumn(call) && !call.input.keys && !call.input.weights) return callPlain(plain, call);
        return estimate(
          await sketch(call),
          call.function === "top-k" ? { k: call.k } : { percentages: call.percentages },
        );
      }),
      combine: refusing((parts) => combinePlain(plain, parts)),
      save: refusing(async (call) => (await sketch(call)).toBytes()),
      merge: refusing(async (files) => (await read(files)).toBytes()),
      estimate: refusing(async (files, { type, ...question }) => estimate(await read(files, type), question)),
      inspect: refusing(async (file) => {
        const sketches = await read([file]);
        return rowsJson(sketches, sketches.inspect());
      }),
    },
  };
}

function estimate(sketches: Sketches, { percentages, ...rest }: Question): Row[] {
  const question = { ...rest, percentages: percentages === undefined ? undefined : [percentages].flat() };
  const options = Object.fromEntries(
    Object.entries(question).map(([name, value]) => [name, argumentOf(value)]),
  );
  return rowsJson(sketches, sketches.estimate(options));
}

function rowsJson(sketches: Sketches, rows: readonly Record<string, unknown>[]): Row[] {
  const itemType = parseType(sketches.type);
  const cellJson = (name: string, value: unknown): Json => {
    if (ITEM_COLUMNS.includes(name)) return toJson(itemType, value);
    return typeof value === "bigint" && sketches.groupBy.includes(name) ? bigintJson(value) : (value as Json);
  };
  return rows.map((row) =>
    Object.fromEntries(Object.entries(row).map(([name, value]) => [name, cellJson(name, value)])),
  );
}
