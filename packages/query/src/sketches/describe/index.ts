// `describe`: every column of a table at a glance, from one pass.
//
// The plan is an ordinary aggregation without keys, with one aggregate for each column (measuring.ts),
// so it streams and runs on threads like any other. The more columns there are, the smaller each
// one's sketches, which keeps the memory flat.

import {
  advise,
  arrayType,
  BallparkError,
  BOOLEAN,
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
import { readingFor } from "../../analysis/readings.js";
import type { Engine, ResultTable, RunOptions, RunReport } from "../../engine.js";
import { call, fieldsOf, literal, slot } from "../../plan/expressions.js";
import type { Expression, Select } from "../../plan/plan.js";
import { type Leaf, leavesOf } from "../leaves.js";
import { type JobOption, WHERE_OPTION } from "../options.js";
import { conditionOf, type Selection } from "../selection.js";
import { isPlainName } from "../terms.js";
import { COLUMN_MEASURES } from "./measuring.js";
import { PROFILE_FIELDS, PROFILE_ROW, type Profile, profileOf, rowOf } from "./profile.js";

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
    return [call("count", [literal(INT, 1)]), ...columns.map(({ measures }) => measures)];
  });
  const { fields, rows, report } = await engine.run(plan, options);
  const [rowsKept, ...results] = rows[0];
  const columns = leaves.map(({ name, path }, i): ColumnProfile => {
    const profile = profileOf(name, fields[i + 1].type, results[i]);
    const reference = path.map((part) => (isPlainName(part) ? part : backquoted(part))).join(".");
    return { ...profile, reference, condition: (item) => conditionOn(reference, profile.type, item) };
  });
  return { fields: PROFILE_FIELDS, rows: columns.map(rowOf), columns, rowsKept: Number(rowsKept), report };
}

/** The rows alone, as a plan that other steps can build on. */
export function descriptionPlan(request: DescribeRequest, engine: Engine, limits: Limits): Select {
  checkDescribes(engine);
  return planOf(request, limits, (columns) => {
    const rows = columns.map(({ leaf, measures }) =>
      call(PROFILE_ROW.name, [literal(STRING, leaf.name), measures]),
    );
    return [
      call("inline", [
        rows.length > 0 ? call("array", rows) : literal(arrayType(structType(PROFILE_FIELDS)), []),
      ]),
    ];
  });
}

function checkDescribes(engine: Engine): void {
  if (!engine.isRemote) return;
  throw new BallparkError(
    "UNSUPPORTED_FEATURE",
    advise(
      say`describe does not run on Spark, so not with ${option("remote")}.`,
      "describe a local copy of some of the files",
    ),
  );
}

/** What the columns share, and the least and the most that one of them gets. */
const SHARES = [
  // Values that are counted exactly.
  { total: 2_000_000, least: 256, most: 131_072 },
  // Counters for the top items among the rest.
  { total: 500_000, least: 150, most: 10_000 },
  // The percentiles' accuracy. At the least, a rank is within a tenth of what lies above p99.
  { total: 500_000, least: 1000, most: 10_000 },
];
/** About what the totals take in memory. Under a lower limit they shrink with it. */
const FULL_BYTES = 1_000_000_000;

interface Measured {
  readonly leaf: Leaf;
  readonly measures: Expression;
}

function planOf(
  { from, where: written }: DescribeRequest,
  limits: Limits,
  outputsOf: (columns: Measured[]) => Expression[],
): Select {
  const where = conditionOf(written, limits);
  const tailor: Select["tailor"] = ({ fields, open }, notices) => {
    if (open)
      notices.push(
        "The columns are those of the first records. A key that comes only later is not described.",
      );
    // By position, since two columns may have one name.
    const found = fields.flatMap((field, i) =>
      leavesOf([field]).map((leaf) => ({ leaf, x: fieldsOf(slot(i), leaf.path.slice(1)) })),
    );
    const portion = Math.min(limits.maxStateBytes / FULL_BYTES, 1) / found.length;
    const sizes = SHARES.map(({ total, least, most }) =>
      literal(INT, Math.min(Math.max(Math.floor(total * portion), least), most)),
    );
    const columns = found.map(({ leaf, x }) => {
      const startsAsText = literal(BOOLEAN, readingFor(leaf.field, "any item").type.kind === "string");
      return { leaf, measures: call(COLUMN_MEASURES.name, [x, startsAsText, ...sizes]) };
    });
    const items = outputsOf(columns).map((expression, i) => ({ expression, alias: `#${i}` }));
    return { items, where, groupBy: [] };
  };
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
