import {
  BallparkError,
  checkIterable,
  checkOptions,
  fromRow,
  isBytes,
  quote,
  typeName,
  type Value,
  wrongType,
} from "@ballpark/core";
import {
  type Answer,
  ESTIMATE_OPTIONS,
  estimate,
  inspect,
  loadSketches,
  MERGE_OPTIONS,
  mergeSketches as mergeSets,
  type RunReport,
  type SketchKind,
  type SketchSet,
  writeSketchFile,
} from "@ballpark/query";

/** How saved groups are merged into coarser ones. */
export interface RollUpOptions {
  /** The keys to keep: all by default, and none for `[]`. */
  readonly groupBy?: readonly string[];
  /** A longer step of time, such as `"1d"`. It must be a multiple of the step that was saved. */
  readonly every?: string;
  /** The key that `every` goes by, if several are times. */
  readonly time?: string;
  /** A SQL condition on the keys, which a group must pass. */
  readonly where?: string;
}

export const ROLL_UP_OPTIONS: readonly string[] = /* @__PURE__ */ MERGE_OPTIONS.map(({ name }) => name);

/**
 * One question at a time. With none, top-k sketches give their top 5, distinct-count sketches rows of
 * `{ count, lower, upper }`, and the others p50, p90 and p99.
 */
export interface EstimateOptions extends RollUpOptions {
  /** Rows of `{ item, count, lower, upper }`. */
  readonly k?: number | bigint;
  /** Rows of `{ percentage, value }`. A percentage is written as `0.99`, `"p99"` or `"99%"`. */
  readonly percentages?: readonly (number | string)[];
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
  /** From `sketch()`: what was read, and the guesses that were made. */
  readonly report?: RunReport;
  /** Answers a question for every group. Counts are numbers. */
  estimate(options?: EstimateOptions): Record<string, Value>[];
  /** A row for each group: its count, its size and its error. */
  inspect(): Record<string, Value>[];
  /** The sketch file. */
  toBytes(): Promise<Uint8Array<ArrayBuffer>>;
}

const sets = /* @__PURE__ */ new WeakMap<object, SketchSet>();

export function sketchesOf(set: SketchSet, report?: RunReport): Sketches {
  const sketches: Sketches = {
    kind: set.kind,
    type: typeName(set.itemType),
    groupBy: set.groupBy.map((field) => field.name),
    ...(report && { report }),
    estimate(options = {}) {
      checkOptions(
        options,
        ESTIMATE_OPTIONS.map(({ name }) => name),
      );
      return rowsOf(estimate(mergeSets([{ name: "The sketches", set }], options), options));
    },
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

/** All the values of several, group by group. They must be of one kind and item type, and once rolled up of one grouping. */
export function mergeSketches(all: Iterable<Sketches>, options: RollUpOptions = {}): Sketches {
  const named = Array.from(checkIterable("sketches", all), (one, i) => ({
    name: `Index ${i}`,
    set: setOf(one),
  }));
  return sketchesOf(mergeSets(named, checkOptions(options, ROLL_UP_OPTIONS)));
}

/** Reads a sketch file, or one sketch's own bytes. Those of a KLL or frequent-items sketch need their item `type`. */
export async function readSketches(
  bytes: Uint8Array,
  options: { readonly type?: string } = {},
): Promise<Sketches> {
  if (!isBytes(bytes)) throw wrongType("bytes", "a Uint8Array", bytes);
  return sketchesOf(mergeSets(await loadSketches(bytes, "The bytes", checkOptions(options, ["type"]).type)));
}

export function rowsOf({ fields, eachRow }: Answer): Record<string, Value>[] {
  const counts = fields.filter(({ isCount }) => isCount);
  return Array.from(eachRow(), (datums) => {
    const row = fromRow(fields, datums);
    for (const { name } of counts) row[name] = Number(row[name]);
    return row;
  });
}
