import type { Datum } from "../../values/datum.js";
import { isRecord, toDatum, type Value } from "../../values/javascript.js";
import { NULL, typeName } from "../../values/types.js";
import { addAll } from "../common/add-all.js";
import { checkItemType, checkOptions, mismatchedSketch, wrongType } from "../common/arguments.js";
import { showInConsole } from "../common/inspect.js";
import { fromSketchJson, type SketchJson, toSketchJson } from "../common/json.js";
import { checkWeight } from "../common/state.js";
import { ITEM_PACKERS } from "../common/text-packing.js";
import { formOf, inForm, type ValueForm } from "../common/value-form.js";
import type { Frequency, FrequentItem } from "./frequency.js";
import { widenedForItem, widenedForMerge } from "./inference.js";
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
  /** That of the first item added. */
  #form: ValueForm | undefined;

  static {
    showInConsole(TopKSketch.prototype, "TopKSketch", (sketch) => {
      const { type, accuracy, count, maxError } = sketch;
      return {
        type,
        accuracy,
        count,
        maxError,
        top: sketch.top(3).map(({ item, count }) => ({ item, count })),
      };
    });
  }

  /** An empty sketch, by default of accuracy 10,000. */
  constructor(options: TopKOptions = {}) {
    const { accuracy = DEFAULT_TOP_K_ACCURACY, type } = checkOptions(options, OPTION_NAMES);
    this.#state = new TopKState(type === undefined ? NULL : checkItemType(type), checkTopKAccuracy(accuracy));
    this.#isInferred = this.#state.type.kind === "null";
  }

  /**
   * Reads `toBytes`, the `sketch` field of Spark's state, or a bare DataSketches image. None of them records
   * the item type. Without `accuracy`, it follows from the table size that they do record.
   */
  static fromBytes<T = Value>(bytes: Uint8Array, options: TopKOptions & { type: string }): TopKSketch<T> {
    const { accuracy, type } = checkOptions(options ?? {}, OPTION_NAMES);
    const checked = accuracy === undefined ? undefined : checkTopKAccuracy(accuracy);
    return TopKSketch.#holding(TopKState.fromImage(bytes, checkItemType(type), checked));
  }

  /** Reads the state that Spark or `toState` made, also as parsed from JSON. */
  static fromState<T = Value>(state: TopKStruct<Uint8Array | string>): TopKSketch<T> {
    if (!isRecord(state)) throw wrongType("state", "an object with the fields of a top-k state", state);
    return TopKSketch.#holding(
      topKStateFromFields(state.sketch, state.maxItemsTracked, state.itemDataTypeDDL),
    );
  }

  /** Reads what `toJSON` gave, as an object or as text. */
  static fromJSON<T = Value>(json: SketchJson | string): TopKSketch<T> {
    const { bytes, type, accuracy, form, inferred } = fromSketchJson("top-k", json);
    const sketch = TopKSketch.fromBytes<T>(bytes, { type, accuracy });
    sketch.#form = form;
    if (inferred) sketch.#isInferred = true;
    return sketch;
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
    const times = weight === 1 ? 1 : checkWeight(weight);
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
    this.#form ??= formOf(item);
  }

  /**
   * The same as `add` on each item, and faster on an array. An error names the item's index, and the
   * items before it stay counted.
   */
  addAll(items: Iterable<T | null | undefined>): void {
    const bulk = () => this.#form && { type: this.#state.type, state: this.#state };
    addAll("items", items, { add: (item) => this.add(item as T), bulk }, ITEM_PACKERS);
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
    this.#form ??= other.#form;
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
      .map((row) => ({ ...row, item: inForm(this.#form, type, row.item) as T }));
  }

  /** Bounds that hold for any item, whether or not `top` lists it. */
  frequencyOf(item: T): Frequency {
    const state = this.#stateFor(item);
    const datum = toDatum(state.type, item);
    return datum === null ? { count: 0, lower: 0, upper: 0 } : state.frequencyOf(datum);
  }

  /** The `sketch` field of Spark's state: a DataSketches image, then the NULLs that Spark counted. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return this.#state.toBytes();
  }

  /** Spark's state, which unlike `toBytes` records the type and the accuracy. */
  toState(): TopKStruct<Uint8Array<ArrayBuffer>> {
    const [sketch, maxItemsTracked, itemDataType, itemDataTypeDDL] = topKStateToDatum(this.#state);
    return { sketch, maxItemsTracked, itemDataType, itemDataTypeDDL };
  }

  /** The bytes with the type and the accuracy, for `JSON.stringify` and `fromJSON`. */
  toJSON(): SketchJson {
    const { type, accuracy } = this;
    return toSketchJson(
      { kind: "top-k", type, form: this.#form, inferred: this.#isInferred, accuracy },
      this.toBytes(),
    );
  }

  #stateFor(item: unknown): TopKState {
    return this.#isInferred ? widenedForItem(this.#state, item) : this.#state;
  }
}
