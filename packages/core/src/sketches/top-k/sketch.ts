import { BallparkError, located, quote } from "../../error.js";
import type { Datum } from "../../values/datum.js";
import { isRecord, toDatum, type Value } from "../../values/javascript.js";
import { parseType } from "../../values/parse-type.js";
import { NULL, type SqlType, typeName } from "../../values/types.js";
import { checkIterable, checkOptions, mismatchedSketch, wrongType } from "../common/arguments.js";
import { asVector } from "../common/as-vector.js";
import { checkWeight } from "../common/state.js";
import { inFormOf } from "../common/value-form.js";
import type { Frequency, FrequentItem } from "./frequency.js";
import { widenedForItem, widenedForMerge } from "./inference.js";
import { PACKED_ROWS, pack } from "./packing.js";
import { checkTopKAccuracy, DEFAULT_TOP_K, DEFAULT_TOP_K_ACCURACY } from "./parameters.js";
import { TopKState } from "./state.js";
import { topKStateFromFields, topKStateToDatum } from "./struct.js";

/** How a `TopKSketch` is made or loaded. */
export interface TopKOptions {
  /** Spark's `maxItemsTracked`, from 1 to 1,000,000: counts are exact up to this many distinct items. */
  readonly accuracy?: number;
  /**
   * The items' SQL type, such as `"int"`, `"decimal(10,2)"` or `"array<string>"`. Without it the items
   * decide: a number is DOUBLE, a bigint BIGINT, a `Date` TIMESTAMP and a `Uint8Array` BINARY.
   */
  readonly type?: string;
}

const OPTION_NAMES = ["accuracy", "type"];

/** The state of Spark's `approx_top_k_accumulate`. In JSON, `sketch` is base64 text. */
export interface TopKStruct<Bytes = Uint8Array> {
  sketch: Bytes;
  maxItemsTracked: number;
  /** Always NULL: only its SQL type matters to Spark. */
  itemDataType?: null;
  itemDataTypeDDL: string;
}

/**
 * The most frequent items of a stream, with bounds that always hold: `lower` ≤ true count ≤ `upper` for
 * every item, after any merging, saving and loading.
 *
 * Counts are exact up to `accuracy` distinct items. Past that, the bounds lie `maxError` apart, which is at
 * most 3 × `count` / `accuracy` for the least accuracy merged in, and every item more frequent than
 * `maxError` is held. Memory grows with the distinct items, up to 2 × `accuracy` of them (6 at the least),
 * or as many as a loaded image allows.
 *
 * Items compare by value: 0 and -0 are one item, and so are all NaNs. `null` and `undefined` are skipped.
 * This is the frequent-items sketch of Apache DataSketches (Anderson et al., 2017), as Spark stores it.
 *
 * @example
 * const pages = new TopKSketch<string>();
 * pages.addAll(["/", "/about", "/"]);
 * pages.top(1); // [{ item: "/", count: 2, lower: 2, upper: 2 }]
 */
export class TopKSketch<T = unknown> {
  #state: TopKState;
  #isInferred: boolean;
  /** The first item added, whose JavaScript type results take. */
  #example: unknown;

  /** An empty sketch, by default of accuracy 10,000. */
  constructor(options: TopKOptions = {}) {
    const { accuracy = DEFAULT_TOP_K_ACCURACY, type } = checkOptions(options, OPTION_NAMES);
    this.#state = new TopKState(type === undefined ? NULL : checkType(type), checkTopKAccuracy(accuracy));
    this.#isInferred = this.#state.type.kind === "null";
  }

  /**
   * Reads `toBytes`, the `sketch` field of Spark's state, or a bare DataSketches image. None of them records
   * the item type. Without `accuracy`, it follows from the table size that they do record.
   */
  static fromBytes<T = Value>(bytes: Uint8Array, options: TopKOptions & { type: string }): TopKSketch<T> {
    const { accuracy, type } = checkOptions(options ?? {}, OPTION_NAMES);
    const checked = accuracy === undefined ? undefined : checkTopKAccuracy(accuracy);
    return TopKSketch.#holding(TopKState.fromImage(bytes, checkType(type), checked));
  }

  /** Reads the state that Spark or `toState` made, also as parsed from JSON. */
  static fromState<T = Value>(state: TopKStruct<Uint8Array | string>): TopKSketch<T> {
    if (!isRecord(state)) throw wrongType("state", "an object with the fields of a top-k state", state);
    return TopKSketch.#holding(
      topKStateFromFields(state.sketch, state.maxItemsTracked, state.itemDataTypeDDL),
    );
  }

  static #holding<T>(state: TopKState): TopKSketch<T> {
    const sketch = new TopKSketch<T>();
    sketch.#state = state;
    sketch.#isInferred = state.type.kind === "null";
    return sketch;
  }

  /** Counts are exact up to this many distinct items. */
  get accuracy(): number {
    return this.#state.accuracy;
  }

  /** The items' SQL type, as `fromBytes` needs it. VOID until the options or an item give one. */
  get type(): string {
    return typeName(this.#state.type);
  }

  /** The total weight added, which is always exact. */
  get count(): number {
    return this.#state.count;
  }

  /** The gap between every item's `lower` and `upper`: 0 while counts are exact. */
  get maxError(): number {
    return this.#state.maxError;
  }

  /** Counts an item `weight` times, a non-negative integer. If this throws, nothing has changed. */
  add(item: T | null | undefined, weight: number | bigint = 1): void {
    const times = checkWeight(weight);
    if (item === null || item === undefined) return;
    const { kind } = this.#state.type;
    // These two need no inference or conversion, and a string is checked as it is encoded.
    if (
      typeof item === "number"
        ? kind === "double"
        : typeof item === "string" && kind === "string" && times > 0
    ) {
      this.#state.add(item as Datum, times);
    } else {
      const state = this.#stateFor(item);
      state.add(toDatum(state.type, item), times);
      this.#state = state;
    }
    this.#example ??= item;
  }

  /**
   * The same as `add` on each item, and several times faster. An error names the item's index, and the
   * items before it stay counted.
   */
  addAll(items: Iterable<T | null | undefined>): void {
    checkIterable("items", items);
    if (Array.isArray(items) || ArrayBuffer.isView(items)) this.#addList(items as T[], 0);
    else this.#addIterable(items);
  }

  /**
   * Takes in all that `other` has counted, and keeps this accuracy. `other` is left as it was, and so is
   * this sketch if their item types differ. One without a type yet merges with any.
   */
  merge(other: TopKSketch<T>): void {
    if (!(other instanceof TopKSketch)) throw mismatchedSketch("TopKSketch", other);
    const takesOthersType = this.#state.type.kind === "null";
    const [mine, theirs] =
      this.#isInferred && other.#isInferred
        ? widenedForMerge(this.#state, other.#state)
        : [this.#state, other.#state];
    mine.merge(theirs);
    this.#state = mine;
    if (takesOthersType) this.#isInferred = other.#isInferred;
    this.#example ??= other.#example;
  }

  /**
   * The `k` most frequent items, by descending count and then ascending item. For `k` up to half the
   * least accuracy merged in, there are `k` rows, or one for each distinct item if those are fewer.
   *
   * Items have the JavaScript type of the first one added. Those of a sketch that was only loaded, and
   * the parts of nested items, have their SQL type's usual form.
   */
  top(k: number | bigint = DEFAULT_TOP_K): FrequentItem<T>[] {
    if (typeof k !== "bigint" && !Number.isInteger(k) && k !== Infinity)
      throw wrongType("k", "an integer", k);
    const { type } = this.#state;
    return this.#state
      .top(Number(k))
      .map((row) => ({ ...row, item: inFormOf(this.#example, type, row.item) as T }));
  }

  /** Bounds that hold for any item, whether or not `top` lists it. */
  frequencyOf(item: T): Frequency {
    const state = this.#stateFor(item);
    const datum = toDatum(state.type, item);
    return datum === null ? { count: 0, lower: 0, upper: 0 } : state.frequencyOf(datum);
  }

  /** The `sketch` field of Spark's state: a DataSketches image, then the NULLs that Spark counted. */
  toBytes(): Uint8Array {
    return this.#state.toBytes();
  }

  /** Spark's state, which unlike `toBytes` records the type and the accuracy. */
  toState(): TopKStruct {
    const [sketch, maxItemsTracked, itemDataType, itemDataTypeDDL] = topKStateToDatum(this.#state);
    return { sketch, maxItemsTracked, itemDataType, itemDataTypeDDL };
  }

  #stateFor(item: unknown): TopKState {
    return this.#isInferred ? widenedForItem(this.#state, item) : this.#state;
  }

  #addList(items: ArrayLike<T | null | undefined>, firstIndex: number): void {
    for (let at = 0; at < items.length; at++) {
      // One item of each block goes through `add`: the first, to settle the type, and any that stops `pack`.
      try {
        this.add(items[at]);
      } catch (error) {
        throw located(error, `Index ${firstIndex + at}`);
      }
      if (this.#example === undefined || this.count > Number.MAX_SAFE_INTEGER - items.length) continue;
      const whole = asVector(this.#state.type, items);
      if (whole !== undefined) {
        this.#state.addVector(whole, at + 1, items.length, null);
        return;
      }
      const packed = pack(this.#state.type, items, at + 1);
      if (packed === undefined) continue;
      this.#state.addVector(packed.vector, 0, packed.rows, null);
      at = packed.next - 1;
    }
  }

  #addIterable(items: Iterable<T | null | undefined>): void {
    let block: (T | null | undefined)[] = [];
    let index = 0;
    const flush = (): void => {
      const full = block;
      block = [];
      this.#addList(full, index);
      index += full.length;
    };
    try {
      for (const item of items) {
        // An object cannot wait: the iterator may reuse it for the next item.
        if (block.push(item) === PACKED_ROWS || (typeof item === "object" && item !== null)) flush();
      }
    } finally {
      flush();
    }
  }
}

function checkType(type: unknown): SqlType {
  if (typeof type === "string") return parseType(type);
  throw new BallparkError(
    "INVALID_ARGUMENT",
    `type must name the items' SQL type, such as "string" or "bigint"; found ${quote(type)}.`,
  );
}
