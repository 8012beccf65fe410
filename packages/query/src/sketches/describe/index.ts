// `describe`: every column of a table at a glance, from one pass.
//
// The plan is an ordinary aggregation without keys, with two aggregates for each column (measuring.ts and
// profile.ts), so it streams and runs on threads like any other. The more columns there are, the smaller each
// one's sketches, which keeps the memory flat.

import {
  advise,
  arrayType,
  BallparkError,
  type Datum,
  INT,
  isNested,
  isNumeric,
  type Limits,
  option,
  resolveLimits,
  type SqlType,
  STRING,
  say,
  structType,
  toHex,
  toText,
  typeName,
} from "@ballpark/core";
import type { Schema } from "../../analysis/scope.js";
import type { Engine, ResultTable, RunOptions, RunReport } from "../../engine.js";
import { call, fieldsOf, literal, slot } from "../../plan/expressions.js";
import type { Expression, Select } from "../../plan/plan.js";
import { type Leaf, leavesOf } from "../leaves.js";
import { type JobOption, WHERE_OPTION } from "../options.js";
import { conditionOf, type Selection } from "../selection.js";
import { isPlainName } from "../terms.js";
import { COLUMN_MEASURES } from "./measuring.js";
import { COLUMN_DISTINCT, PROFILE_FIELDS, PROFILE_ROW, type Profile, profileOf, rowOf } from "./profile.js";

export const DESCRIBE_OPTIONS: readonly JobOption[] = [WHERE_OPTION];

export type DescribeRequest = Pick<Selection, "from" | "where">;

/** A row for each column, and beside the rows all that a chart of them needs. */
export interface Description extends ResultTable {
  readonly columns: readonly ColumnProfile[];
  /** The rows that passed `where`. */
  readonly rowsKept: number;
  readonly report: RunReport;
}

export interface ColumnProfile extends Profile {
  /** The column's name as SQL. */
  readonly reference: string;
  /** The SQL condition that keeps an item's rows. Undefined for an array or a map. */
  condition(item: Datum): string | undefined;
}

export async function describe(
  request: DescribeRequest,
  engine: Engine,
  options: RunOptions = {},
): Promise<Description> {
  checkDescribes(engine);
  let leaves: readonly Leaf[] = [];
  const plan = planOf(request, resolveLimits(options.limits), (columns) => {
    leaves = columns.map(({ leaf }) => leaf);
    return [call("count", [literal(INT, 1)]), ...columns.flatMap(({ aggregates }) => aggregates)];
  });
  const { fields, rows, report } = await engine.run(plan, options);
  const [rowsKept, ...results] = rows[0];
  const columns = leaves.map(({ name, path }, i): ColumnProfile => {
    const profile = profileOf(name, fields[2 * i + 1].type, results[2 * i], results[2 * i + 1]);
    const reference = path.map((part) => (isPlainName(part) ? part : backquoted(part))).join(".");
    return { ...profile, reference, condition: (item) => conditionOn(reference, profile.type, item) };
  });
  return { fields: PROFILE_FIELDS, rows: columns.map(rowOf), columns, rowsKept: Number(rowsKept), report };
}

/** The rows alone, as a plan that other steps can build on. */
export function descriptionPlan(request: DescribeRequest, engine: Engine, limits: Limits): Select {
  checkDescribes(engine);
  return planOf(request, limits, (columns) => {
    const rows = columns.map(({ leaf, aggregates }) =>
      call(PROFILE_ROW.name, [literal(STRING, leaf.name), ...aggregates]),
    );
    return [
      call("inline", [
        rows.length > 0 ? call("array", rows) : literal(arrayType(structType(PROFILE_FIELDS)), []),
      ]),
    ];
  });
}

function checkDescribes(engine: Engine): void {
  if (!engine.lacksPercentileStates) return;
  throw new BallparkError(
    "UNSUPPORTED_FEATURE",
    advise(
      say`describe does not run on Spark, so not with ${option("remote")}.`,
      "describe a local copy of some of the files",
    ),
  );
}

/** Counters for top items, shared out among the columns. */
const ALL_ITEMS = 500_000;
const [FEWEST_ITEMS, MOST_ITEMS] = [150, 10_000];
/** A rank is then within 0.1% at worst, a tenth of what lies above p99. */
const [LEAST_ACCURACY, MOST_ACCURACY] = [1000, 10_000];

type Measured = { readonly leaf: Leaf; readonly aggregates: readonly Expression[] };

function planOf(
  { from, where: written }: DescribeRequest,
  limits: Limits,
  outputsOf: (columns: Measured[]) => Expression[],
): Select {
  const where = conditionOf(written, limits);
  function tailor({ fields }: Schema): Omit<Select, "kind" | "from"> {
    // By position, since two columns may have one name.
    const found = fields.flatMap((field, i) =>
      leavesOf([field]).map((leaf) => ({ leaf, x: fieldsOf(slot(i), leaf.path.slice(1)) })),
    );
    const share = Math.floor(ALL_ITEMS / found.length);
    const sizes = [
      literal(INT, Math.min(Math.max(share, FEWEST_ITEMS), MOST_ITEMS)),
      literal(INT, Math.min(Math.max(share, LEAST_ACCURACY), MOST_ACCURACY)),
    ];
    const columns = found.map(({ leaf, x }) => ({
      leaf,
      aggregates: [call(COLUMN_MEASURES.name, [x, ...sizes]), call(COLUMN_DISTINCT.name, [x])],
    }));
    return {
      items: outputsOf(columns).map((expression, i) => ({ expression, alias: `#${i}` })),
      where,
      groupBy: [],
    };
  }
  return { kind: "select", from, items: [{ star: [] }], where, tailor };
}

function backquoted(name: string): string {
  return `\`${name.replaceAll("`", "``")}\``;
}

function conditionOn(reference: string, type: SqlType, item: Datum): string | undefined {
  if (item === null) return `${reference} IS NULL`;
  if (isNested(type)) return undefined;
  if (item instanceof Uint8Array) return `${reference} = X'${toHex(item)}'`;
  const text = toText(type, item);
  const isBare =
    type.kind === "boolean" || (isNumeric(type) && type.kind !== "float" && /^-?[\d.]+$/.test(text));
  if (isBare) return `${reference} = ${text}`;
  const quoted = `'${text.replace(/['\\]/g, "\\$&")}'`;
  return `${reference} = ${type.kind === "string" ? quoted : `CAST(${quoted} AS ${typeName(type)})`}`;
}
