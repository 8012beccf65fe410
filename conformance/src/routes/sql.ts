// A call, put to a frontend as SQL: whole, or as states that are combined.

import { rowsOf } from "../cases/inputs.js";
import {
  type Answer,
  type Argument,
  type Call,
  type Column,
  type Frontend,
  type Json,
  NotApplicable,
  type Row,
} from "../frontend.js";
import { kllFlavour, parseType } from "../types.js";
import { argumentSql, valueSql } from "./sql-literals.js";

/** Longer inputs travel as tables, as a command line has no room for them. */
const MOST_INLINE_VALUES = 50;

type Tables = Record<string, Row[]>;

export async function throughSql(frontend: Frontend, call: Call<Column>): Promise<Answer> {
  if (call.input.weights) throw new NotApplicable("The SQL functions take no weights.");
  const tables: Tables = {};
  return ask(frontend, call, functionsOf(call).whole, relation(call.input, tables), tables);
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
  const state = parts[0].function === "top-k" ? "state" : "unbase64(state)";
  return ask(frontend, parts[0], functionsOf(parts[0]).fromStates(state), "stored", { stored: rows });
}

function statesSql(parts: readonly Call<Column>[], tables: Tables): string {
  return parts
    .map((part) => select(part, `${functionsOf(part).state} AS state`, relation(part.input, tables)))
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
  if (call.function === "top-k" && rows[0]?.result === null) return null;
  return rows.flatMap(({ result, ...key }) => unnested(call, result).map((row) => ({ ...key, ...row })));
}

function unnested(call: Call, result: Json): Row[] {
  if (call.function === "top-k") return result as Row[];
  if (!Array.isArray(call.percentages)) return [{ value: result }];
  return ((result as Json[] | null) ?? call.percentages.map(() => null)).map((value) => ({ value }));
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

interface Functions {
  readonly whole: string;
  readonly state: string;
  fromStates(states: string): string;
}

function functionsOf(call: Call<Column>): Functions {
  const { k, accuracy, percentages } = call;
  switch (call.function) {
    case "top-k":
      return {
        whole: apply("approx_top_k", "x", k, accuracy),
        state: apply("approx_top_k_accumulate", "x", accuracy),
        fromStates: (states) => apply("approx_top_k_estimate", `approx_top_k_combine(${states})`, k),
      };
    case "percentile":
      return {
        whole: apply("percentile_approx", "x", percentages, accuracy),
        state: apply("approx_percentile_accumulate", "x", accuracy),
        fromStates: (states) =>
          apply("approx_percentile_estimate", `approx_percentile_combine(${states})`, percentages),
      };
    case "kll": {
      const flavour = kllFlavour(call.input.type);
      const quantile = (sketch: string): string =>
        apply(`kll_sketch_get_quantile_${flavour}`, sketch, percentages);
      const state = apply(`kll_sketch_agg_${flavour}`, "x", k);
      return {
        whole: quantile(state),
        state,
        fromStates: (states) => quantile(`kll_merge_agg_${flavour}(${states})`),
      };
    }
  }
}

function apply(name: string, subject: string, ...args: (Argument | Argument[] | undefined)[]): string {
  return `${name}(${[subject, ...args.filter((one) => one !== undefined).map(argumentSql)].join(", ")})`;
}
