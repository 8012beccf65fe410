import {
  BallparkError,
  checkIterable,
  checkOptions,
  fromRow,
  quote,
  typeName,
  type Value,
  wrongType,
} from "@ballpark/core";
import {
  type Answer,
  estimate,
  inspect,
  loadSketches,
  mergeSketches as mergeSets,
  type SketchKind,
  type SketchSet,
  writeSketchFile,
} from "@ballpark/query";

/** One of these at a time. With none, top-k sketches give their top 5, and the others p50, p90 and p99. */
export interface EstimateOptions {
  /** Rows of `{ item, count, lower, upper }`. */
  readonly k?: number | bigint;
  /** Rows of `{ percentage, value }`. */
  readonly percentages?: readonly number[];
  /** For each of these values, a row of `{ value, rank }`. */
  readonly rank?: readonly (number | bigint | Date | string)[];
  /** At most this many bins of equal width, as rows of `{ from, to, count, share }`. */
  readonly histogram?: number;
}

/** One column's sketches, a sketch for each group: what a sketch file holds. It never changes. */
export interface Sketches {
  readonly kind: SketchKind;
  /** The SQL type of the items. */
  readonly type: string;
  /** The columns that each row of an answer starts with. */
  readonly groupBy: readonly string[];
  /** Answers a question for every group. Counts are numbers. */
  estimate(options?: EstimateOptions): Record<string, Value>[];
  /** A row for each group: its count, its size and its error. */
  inspect(): Record<string, Value>[];
  /** The sketch file. */
  toBytes(): Promise<Uint8Array>;
}

const sets = /* @__PURE__ */ new WeakMap<object, SketchSet>();

export function sketchesOf(set: SketchSet): Sketches {
  const sketches: Sketches = {
    kind: set.kind,
    type: typeName(set.itemType),
    groupBy: set.groupBy.map((field) => field.name),
    estimate: (options = {}) =>
      rowsOf(estimate(set, checkOptions(options, ["k", "percentages", "rank", "histogram"]))),
    inspect: () => rowsOf(inspect(set)),
    toBytes: () => writeSketchFile(set),
  };
  sets.set(sketches, set);
  return sketches;
}

export function setOf(sketches: Sketches): SketchSet {
  const set = sets.get(sketches);
  if (set) return set;
  throw new BallparkError(
    "INVALID_ARGUMENT",
    `Expected sketches from sketch() or readSketches(); found ${quote(sketches)}.`,
  );
}

/** All the values of several, group by group. They must be of one kind, item type and grouping. */
export function mergeSketches(all: Iterable<Sketches>): Sketches {
  const named = Array.from(checkIterable("sketches", all), (one, i) => ({
    name: `Index ${i}`,
    set: setOf(one),
  }));
  return sketchesOf(mergeSets(named));
}

/** Reads a sketch file, or a bare DataSketches KLL or frequent-items image, whose item `type` must be given. */
export async function readSketches(
  bytes: Uint8Array,
  options: { readonly type?: string } = {},
): Promise<Sketches> {
  if (!(bytes instanceof Uint8Array)) throw wrongType("bytes", "a Uint8Array", bytes);
  return sketchesOf(mergeSets(await loadSketches(bytes, "The bytes", checkOptions(options, ["type"]).type)));
}

function rowsOf({ fields, rows }: Answer): Record<string, Value>[] {
  const counts = fields.filter(({ isCount }) => isCount);
  return rows.map((datums) => {
    const row = fromRow(fields, datums);
    for (const { name } of counts) row[name] = Number(row[name]);
    return row;
  });
}
