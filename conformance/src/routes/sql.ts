// A call, put to a frontend as SQL: whole, or as states that are combined.

import { rowsOf } from "../cases/inputs.js";
import { FAMILIES, type Steps } from "../families.js";
import {
  type Answer,
  type Call,
  type Column,
  type Frontend,
  type Json,
  NotApplicable,
  type Row,
} from "../frontend.js";
import { parseType } from "../types.js";
import { valueSql } from "./sql-literals.js";

/** Longer inputs travel as tables, as a command line has no room for them. */
const MOST_INLINE_VALUES = 50;

type Tables = Record<string, Row[]>;

export async function throughSql(frontend: Frontend, call: Call<Column>): Promise<Answer> {
  if (call.input.weights) throw new NotApplicable("The SQL functions take no weights.");
  const tables: Tables = {};
  return ask(frontend, call, functionsOf(call).whole("x"), relation(call.input, tables), tables);
}

/** One query that accumulates each part, combines the states and estimates. */
export async function throughCombine(frontend: Frontend, parts: readonly Call<Column>[]): Promise<Answer> {
  const tables: Tables = {};
  const states = statesSql(parts, tables);
  return ask(frontend, parts[0], functionsOf(parts[0]).fromStates("state"), `(${states})`, tables);
}

/** As `throughCombine`, but the states leave as JSON and come back as the table of a second query. */
export async function throughStoredStates(
  frontend: Frontend,
  parts: readonly Call<Column>[],
): Promise<Answer> {
  const tables: Tables = {};
  const { rows } = await frontend.query({ sql: statesSql(parts, tables), tables });
  const state = FAMILIES[parts[0].function].isBinary ? "unbase64(state)" : "state";
  return ask(frontend, parts[0], functionsOf(parts[0]).fromStates(state), "stored", { stored: rows });
}

function statesSql(parts: readonly Call<Column>[], tables: Tables): string {
  return parts
    .map((part) => select(part, `${functionsOf(part).state("x")} AS state`, relation(part.input, tables)))
    .join(" UNION ALL ");
}

async function ask(
  frontend: Frontend,
  call: Call<Column>,
  result: string,
  from: string,
  tables: Tables,
): Promise<Answer> {
  const sql = `${select(call, `${result} AS result`, from)}${call.input.keys ? " ORDER BY key" : ""}`;
  const { rows } = await frontend.query({ sql, tables, limits: call.limits });
  const groups = rows.map(({ result, ...key }) =>
    FAMILIES[call.function].rows(result, call, (value) => value as Json)?.map((row) => ({ ...key, ...row })),
  );
  return groups.includes(undefined) ? null : (groups.flat() as Row[]);
}

function select({ input }: Call<Column>, item: string, from: string): string {
  return input.keys ? `SELECT key, ${item} FROM ${from} GROUP BY key` : `SELECT ${item} FROM ${from}`;
}

/** A relation of `x` and `key`. It may add to `tables`. */
function relation(input: Column, tables: Tables): string {
  const { values, keys } = input;
  if (values.length > MOST_INLINE_VALUES) {
    const name = `part${Object.keys(tables).length}`;
    tables[name] = rowsOf(input, values) as Row[];
    return `(SELECT CAST(x AS ${input.type}) AS x${keys ? ", key" : ""} FROM ${name})`;
  }
  const [type, keyType] = [parseType(input.type), parseType("string")];
  const row = (x: Json, i: number): string =>
    `(${valueSql(type, x)}${keys ? `, ${valueSql(keyType, keys[i] ?? null)}` : ""})`;
  const alias = keys ? "t(x, key)" : "t(x)";
  if (values.length === 0) return `(SELECT * FROM VALUES ${row(null, 0)} AS ${alias} WHERE false)`;
  return `VALUES ${values.map(row).join(", ")} AS ${alias}`;
}

function functionsOf(call: Call<Column>): Steps<string> {
  return FAMILIES[call.function].sql(call);
}
