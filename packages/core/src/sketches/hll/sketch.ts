import { BallparkError } from "../../error.js";
import { inferType, unifyInferred } from "../../values/infer-type.js";
import { toDatum } from "../../values/javascript.js";
import { isDatetime, isNumeric, NULL, type SqlType, typeName } from "../../values/types.js";
import { addAll } from "../common/add-all.js";
import { checkItemType, checkOptions, mismatchedSketch, wrongType } from "../common/arguments.js";
import { showInConsole } from "../common/inspect.js";
import { fromSketchJson, type SketchJson, toSketchJson } from "../common/json.js";
import { checkWeight } from "../common/state.js";
import { ITEM_PACKERS } from "../common/text-packing.js";
import { checkHllLgK, DEFAULT_HLL_LG_K } from "./parameters.js";
import { HllState } from "./state.js";

/** How an `HllSketch` is made. */
export interface HllOptions {
  /** From 4 to 21, and 12 by default. The sketch takes up to 2^lgK bytes, and each step of 2 halves its error. */
  readonly lgK?: number;
  /**
   * The values' SQL type, such as `"int"` or `"decimal(10,2)"`. Without it the first value decides, and numbers
   * and bigints may be mixed.
   */
  readonly type?: string;
  /** Whether an empty string or `Uint8Array` is a value. By default it is skipped, as by Spark's `hll_sketch_agg`. */
  readonly countEmpty?: boolean;
}

/**
 * How many distinct values a stream has, in 4 kB however long it is. The true count is within `bounds()` with 99%
 * confidence, which is 4.4% either way at the default lgK. Up to 384 values are counted one by one.
 *
 * The answer and the bytes depend only on the set of values: not on their order, their repeats, or how they were
 * split and merged. Values compare by value, so 5 and 5n are one, as are 0 and -0. `null` and `undefined` are skipped.
 *
 * This is HyperLogLog with the hash and the bytes of Apache DataSketches, which Spark's `hll_*` functions read and
 * write. An integer, a string or bytes that both Spark and this sketch have seen count once when the two merge.
 *
 * @example
 * const visitors = new HllSketch<string>();
 * visitors.addAll(["ann", "bob", "ann"]);
 * visitors.estimate(); // 2
 */
export class HllSketch<T = unknown> {
  #state: HllState;
  #type: SqlType;
  #isInferred: boolean;
  readonly #countEmpty: boolean;

  static {
    showInConsole(HllSketch.prototype, "HllSketch", (sketch) => {
      const { type, lgK } = sketch;
      return { type, lgK, estimate: sketch.estimate(), ...sketch.bounds() };
    });
  }

  /** An empty sketch. */
  constructor(options: HllOptions = {}) {
    const {
      lgK = DEFAULT_HLL_LG_K,
      type,
      countEmpty = false,
    } = checkOptions(options, ["lgK", "type", "countEmpty"]);
    if (typeof countEmpty !== "boolean") throw wrongType("countEmpty", "true or false", countEmpty);
    this.#state = new HllState(NULL, checkHllLgK(lgK), countEmpty);
    this.#type = type === undefined ? NULL : checkItemType(type);
    this.#isInferred = this.#type.kind === "null";
    this.#countEmpty = countEmpty;
  }

  /**
   * Reads the bytes of `toBytes`, Spark or DataSketches, of any kind and mode. They record lgK but no type, and the
   * options matter only to values that are added later. Until then, the estimate is the one that Spark gives.
   */
  static fromBytes<T = unknown>(bytes: Uint8Array, options: Omit<HllOptions, "lgK"> = {}): HllSketch<T> {
    const sketch = new HllSketch<T>(checkOptions(options, ["type", "countEmpty"]));
    sketch.#state = HllState.fromBytes(bytes, NULL, sketch.#countEmpty);
    return sketch;
  }

  /** Reads what `toJSON` gave, as an object or as text. */
  static fromJSON<T = unknown>(json: SketchJson | string): HllSketch<T> {
    const { bytes, type, inferred, countEmpty } = fromSketchJson("distinct", json);
    const sketch = HllSketch.fromBytes<T>(bytes, { type, countEmpty });
    if (inferred) sketch.#isInferred = true;
    return sketch;
  }

  /** The lgK asked for, or that of the coarsest sketch merged in. */
  get lgK(): number {
    return this.#state.lgK;
  }

  /** The values' SQL type. VOID until the options, a value or a merge give one. */
  get type(): string {
    return typeName(this.#type);
  }

  /** Whether no value has been counted. */
  get isEmpty(): boolean {
    return this.#state.isEmpty;
  }

  /** How far `bounds()` lie from the estimate at most, as a share of it; 0 while they meet. */
  get relativeError(): number {
    return this.#state.relativeError;
  }

  /** Counts a value, unless `weight`, a non-negative integer, is 0. If this throws, nothing has changed. */
  add(value: T | null | undefined, weight: number | bigint = 1): void {
    const times = weight === 1 ? 1 : Math.min(checkWeight(weight), 1);
    if (value === null || value === undefined) return;
    const type = this.#type;
    // These two need no inference or conversion, and a string is checked as it is encoded.
    if (
      typeof value === "number" ? type.kind === "double" : typeof value === "string" && type.kind === "string"
    ) {
      this.#state.add(value as number | string, times, type);
    } else if (this.#isInferred) {
      const own = inferType(value);
      const unified = unifyInferred(type, own);
      this.#state.add(toDatum(own, value), times, own);
      this.#type = unified;
    } else this.#state.add(toDatum(type, value), times, type);
  }

  /**
   * The same as `add` on each value, and several times faster on an array. An error names the value's index, and
   * the values before it stay counted.
   */
  addAll(values: Iterable<T | null | undefined>): void {
    const bulk = () => (this.#type.kind === "null" ? undefined : { type: this.#type, state: this.#state });
    addAll("values", values, { add: (value) => this.add(value as T), bulk }, ITEM_PACKERS);
  }

  /**
   * Takes in all that `other` has counted, and its lgK if that is lower. `other` is left as it was, and so is this
   * sketch if their values cannot be compared, as numbers and strings cannot. One without a type merges with any.
   */
  merge(other: HllSketch<T>): void {
    if (!(other instanceof HllSketch)) throw mismatchedSketch("HllSketch", other);
    if (this.#type.kind === "null") {
      this.#type = other.#type;
      this.#isInferred = other.#isInferred;
    } else if (other.#type.kind !== "null" && sortOf(this.#type) !== sortOf(other.#type)) {
      throw new BallparkError(
        "SKETCH_MISMATCH",
        `An HLL sketch of ${other.type} cannot merge into one of ${this.type}. Build both on one type.`,
      );
    }
    this.#state.merge(other.#state);
  }

  /** The number of distinct values, as a whole number. */
  estimate(): number {
    return this.#state.estimate().count;
  }

  /** The true number is from `lower` to `upper`, with 99% confidence. */
  bounds(): { lower: number; upper: number } {
    const { lower, upper } = this.#state.estimate();
    return { lower, upper };
  }

  /** The DataSketches image that Spark stores: updatable, with 8 bits a register. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return this.#state.toBytes();
  }

  /** The bytes with the type and the options, for `JSON.stringify` and `fromJSON`. */
  toJSON(): SketchJson {
    const { type } = this;
    return toSketchJson(
      { kind: "distinct", type, inferred: this.#isInferred, countEmpty: this.#countEmpty },
      this.toBytes(),
    );
  }
}

/** Types of one sort give equal values equal coupons. */
function sortOf(type: SqlType): string {
  return isNumeric(type)
    ? "number"
    : isDatetime(type)
      ? "time"
      : type.kind === "binary"
        ? "string"
        : type.kind;
}
