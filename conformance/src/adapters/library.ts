// The library: plain functions where a call is on one bare column, and otherwise DataFrames.

import type * as BallparkSql from "@ballpark/library/src/sql.js";
import { bytesOfFile, hasColumn, namesOf, rowsOf } from "../cases/inputs.js";
import { FAMILIES } from "../families.js";
import {
  type Call,
  type Frontend,
  type Json,
  NotApplicable,
  type Query,
  type Question,
  Refusal,
  type RollUp,
  type Row,
  type Table,
  type TextFile,
} from "../frontend.js";
import { parseType, splitAtCommas } from "../types.js";
import { callPlain, combinePlain, type Plain, valuesOf } from "./library-plain.js";
import { argumentOf, bigintJson, toJson } from "./library-values.js";

type Sketches = BallparkSql.Sketches;

/** The package's entries. This module imports nothing of Node's, so that it also runs in a browser. */
export interface Library {
  readonly plain: Plain;
  readonly sql: typeof BallparkSql;
  /** Where there are files: runs a query that names some. */
  queryFiles?(query: Query): Promise<BallparkSql.Result>;
}

/** A call's frame, and the arguments of its `sketch` or `summarize`. */
interface Sketching {
  readonly frame: BallparkSql.DataFrame;
  readonly kind: BallparkSql.SketchKind;
  readonly column: string;
  readonly options: BallparkSql.SketchOptions;
}

/** The columns of an answer that hold items, and those that hold counts, which are numbers. */
const ITEM_COLUMNS = ["item", "value", "from", "to", "min", "max"];
const COUNT_COLUMNS = ["count", "lower", "upper"];

export function libraryFrontend({ plain, sql: entry, queryFiles }: Library): Frontend {
  const { sql, table, readSketches, mergeSketches } = entry;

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

  function frameOf(file: TextFile): BallparkSql.DataFrame {
    const { format, read, where } = file;
    const frame = table(bytesOfFile(file), { format, ...read });
    return where ? frame.where(where) : frame;
  }

  function sketching({ function: kind, input, k, accuracy, lgK, limits }: Call): Sketching {
    const { column, type, groupBy, every, time, weight } = "text" in input ? input : namesOf(input);
    const frame = "text" in input ? frameOf(input) : table(rowsOf(input, valuesOf(plain, input)));
    const options = { ...argumentsOf({ k, accuracy, lgK, groupBy }), type, every, time, weight, limits };
    return { frame, kind, column: column as string, options };
  }

  async function read(files: readonly Uint8Array[], type?: string, rollUp: RollUp = {}): Promise<Sketches> {
    const all = await Promise.all(files.map((file) => readSketches(file, { type })));
    return mergeSketches(all, argumentsOf(rollUp));
  }

  return {
    name: "library",
    query: refusing(async (query) => {
      if (!query.files) return tableOf(await sql(query.sql, query.tables).run({ limits: query.limits }));
      if (queryFiles) return tableOf(await queryFiles(query));
      throw new NotApplicable("A browser has no paths.");
    }),
    surface: {
      summarize: refusing(async (call) => {
        if (hasColumn(call) && !call.input.keys && !call.input.weights)
          return { rows: callPlain(plain, call) };
        const { frame, kind, column, options } = sketching(call);
        const question = argumentsOf(FAMILIES[kind].question(call));
        const { columns, ...result } = await frame.summarize(kind, column, { ...options, ...question });
        const forms = columns.map((one) =>
          COUNT_COLUMNS.includes(one.name) ? { ...one, type: "INT" } : one,
        );
        return { ...tableOf({ ...result, columns: forms }), columns };
      }),
      describe: refusing(async (file) => tableOf(await frameOf(file).describe().run())),
      combine: refusing((parts) => combinePlain(plain, parts)),
      save: refusing(async (call) => {
        const { frame, kind, column, options } = sketching(call);
        return (await frame.sketch(kind, column, options)).toBytes();
      }),
      merge: refusing(async (files, rollUp) => (await read(files, undefined, rollUp)).toBytes()),
      estimate: refusing(async (files, { type, groupBy, every, time, where, ...question }) => {
        const rollUp = { groupBy, every, time, where };
        // One file is rolled up as it is asked, and several as they are merged.
        const [before, after] = files.length > 1 ? [rollUp, {}] : [{}, rollUp];
        const sketches = await read(files, type, before);
        return rowsJson(sketches, sketches.estimate(argumentsOf({ ...question, ...after })));
      }),
      inspect: refusing(async (file) => {
        const sketches = await read([file]);
        return rowsJson(sketches, sketches.inspect());
      }),
    },
  };
}

function tableOf({ columns, rows, report }: BallparkSql.Result): Table {
  const parts = columns.map(({ name, type }) => ({ name, ...parseType(type) }));
  const rowType = { kind: "STRUCT", text: "row", parts };
  return { columns, rows: rows.map((row) => toJson(rowType, row) as Row), notices: report.notices };
}

/** The library takes arrays where the other frontends take lists with commas. */
function argumentsOf({
  groupBy,
  percentages,
  every,
  time,
  where,
  ...numbers
}: Question & Partial<Call>): object {
  const given = {
    ...Object.fromEntries(Object.entries(numbers).map(([name, value]) => [name, argumentOf(value as never)])),
    ...{ every, time, where },
    groupBy: groupBy === undefined ? undefined : splitAtCommas(groupBy, "(", ")"),
    percentages: percentages === undefined ? undefined : argumentOf([percentages].flat()),
  };
  return Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
}

function rowsJson(sketches: Sketches, rows: readonly Record<string, unknown>[]): Row[] {
  const itemType = parseType(sketches.type);
  const cellJson = (name: string, value: unknown): Json => {
    if (ITEM_COLUMNS.includes(name)) return toJson(itemType, value);
    if (value instanceof Date) return toJson(parseType("timestamp"), value);
    return typeof value === "bigint" && !COUNT_COLUMNS.includes(name) ? bigintJson(value) : (value as Json);
  };
  return rows.map((row) =>
    Object.fromEntries(Object.entries(row).map(([name, value]) => [name, cellJson(name, value)])),
  );
}
