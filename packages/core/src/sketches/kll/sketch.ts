import { BallparkError, quote } from "../../error.js";
import type { SqlType } from "../../values/types.js";
import { checkOptions, mismatchedSketch, wrongType } from "../common/arguments.js";
import { showInConsole } from "../common/inspect.js";
import { fromSketchJson, type SketchJson, toSketchJson } from "../common/json.js";
import { type Packers, packBigints, packFloats } from "../common/packing.js";
import { JavaScriptSketch } from "../quantiles/javascript-sketch.js";
import { checkKllK, checkKllPercentage, DEFAULT_KLL_K } from "./parameters.js";
import { KllState } from "./state.js";

const PACKERS: Packers = { bigint: packBigints, float: packFloats, double: packFloats };

/** The item types of Spark's KLL functions. */
export type KllType = "bigint" | "float" | "double";

/** The usual JavaScript type of an item. */
export type KllValue<Type extends KllType> = Type extends "bigint" ? bigint : number;

export interface KllOptions<Type extends KllType = KllType> {
  /** `"double"` by default. `"bigint"` keeps all 64 bits, and `"float"` rounds values to single precision. */
  readonly type?: Type;
  /** From 8 to 65,535, and 200 by default. Twice the k takes twice the space and about halves the error. */
  readonly k?: number;
  /** A safe integer that varies the coin tosses. The same seed and input always give the same bytes. */
  readonly seed?: number;
}

/**
 * Quantiles and ranks of a stream, each within `rankError` × `count` ranks of the truth with 99% confidence
 * (1.33% at the default k), after any merging, saving and loading. Answers are exact up to k values, and the
 * minimum and maximum always are.
 *
 * It saves about 3k values however long the stream is, as the bytes that Spark's `kll_sketch_*` functions and
 * Apache DataSketches read and write (Karnin, Lang and Liberty, 2016). `null`, `undefined` and NaN are skipped.
 *
 * Results have the JavaScript type of the first value added, so a `KllSketch<"bigint", number>` takes and
 * gives safe integers.
 *
 * @example
 * const sketch = new KllSketch({ type: "double" });
 * sketch.addAll([12, 7, 30, 9]);
 * sketch.quantile(0.5); // 9
 * sketch.rank(12); // 0.75
 */
export class KllSketch<Type extends KllType = "double", Value extends number | bigint = KllValue<Type>> {
  readonly #sketch: JavaScriptSketch<KllState, Value>;

  static {
    showInConsole(KllSketch.prototype, "KllSketch", (sketch) => ({
      type: sketch.type,
      k: sketch.k,
      ...sketch.#sketch.summary(),
    }));
  }

  /** An empty sketch. */
  constructor(options: KllOptions<Type> = {}) {
    const { type = "double", k = DEFAULT_KLL_K, seed = 0 } = checkOptions(options, ["type", "k", "seed"]);
    if (!Number.isSafeInteger(seed)) throw wrongType("seed", "a safe integer", seed);
    this.#sketch = new JavaScriptSketch(new KllState(checkType(type), checkKllK(k), seed));
  }

  /**
   * Reads the bytes of `toBytes`, Spark or DataSketches. They do not record the item type, and nothing can
   * tell those of `"bigint"` from those of `"double"`, so state it with care.
   */
  static fromBytes<Type extends KllType>(
    bytes: Uint8Array,
    options: { readonly type: Type; readonly seed?: number },
  ): KllSketch<Type> {
    const { type, seed } = checkOptions(options ?? {}, ["type", "seed"]);
    const sketch = new KllSketch({ type, seed });
    sketch.#sketch.state = KllState.fromBytes(bytes, checkType(type), seed);
    return sketch;
  }

  /** Reads what `toJSON` gave, as an object or as text. */
  static fromJSON<Type extends KllType = "double", Value extends number | bigint = KllValue<Type>>(
    json: SketchJson | string,
  ): KllSketch<Type, Value> {
    const { bytes, type, seed, form } = fromSketchJson("kll", json);
    const options = { type: type.toLowerCase() as Type, seed };
    const sketch = new KllSketch<Type, Value>(options);
    sketch.#sketch.state = KllState.fromBytes(bytes, checkType(options.type), seed);
    sketch.#sketch.form = form;
    return sketch;
  }

  /** The item type, as `fromBytes` needs it. */
  get type(): Type {
    return this.#sketch.state.type.kind as Type;
  }

  /** The size parameter, which merging never changes. */
  get k(): number {
    return this.#sketch.state.k;
  }

  /** The total weight added, which is always exact. */
  get count(): number {
    return this.#sketch.state.count;
  }

  /** The bound on the error of one quantile or rank, as a share of `count`; 0 while answers are exact. */
  get rankError(): number {
    return this.#sketch.state.rankError;
  }

  /** The same bound for a share of `histogram`: 1.65% at the default k. */
  get massError(): number {
    return this.#sketch.state.massError;
  }

  /** The smallest value added, or null while empty. */
  get min(): Value | null {
    return this.#sketch.valueOfDatum(this.#sketch.state.min);
  }

  /** The largest value added, or null while empty. */
  get max(): Value | null {
    return this.#sketch.valueOfDatum(this.#sketch.state.max);
  }

  /** Counts a value `weight` times, a non-negative integer. If this throws, nothing has changed. */
  add(value: Value | null | undefined, weight: number | bigint = 1): void {
    this.#sketch.add(value, weight);
  }

  /**
   * The same as `add` on each value, and fastest on a typed array. An error names the value's index, and the
   * values before it stay counted.
   */
  addAll(values: Iterable<Value | null | undefined>): void {
    this.#sketch.addAll(values, PACKERS);
  }

  /**
   * Takes in all that `other` has counted. This k is kept, but the error becomes that of the smallest k that
   * has compacted any value. `other` is left as it was, and so is this sketch if their types differ.
   */
  merge(other: KllSketch<Type, Value>): void {
    if (!(other instanceof KllSketch)) throw mismatchedSketch("KllSketch", other);
    this.#sketch.merge(other.#sketch);
  }

  /** The smallest value whose rank reaches `percentage`, from 0 to 1; null while empty. */
  quantile(percentage: number): Value | null {
    return this.quantiles([percentage])?.[0] ?? null;
  }

  /** The `quantile` of each percentage, in their order; null while empty. */
  quantiles(percentages: Iterable<number>): Value[] | null {
    return this.#sketch.quantiles(percentages, checkKllPercentage);
  }

  /** The share of the values that are at or below `value`; null while empty. */
  rank(value: Value | number): number | null {
    return this.#sketch.rank(value);
  }

  /** The `rank` of each split point, and then 1; null while empty. The points must ascend strictly. */
  cdf(splitPoints: Iterable<Value | number>): number[] | null {
    return this.#sketch.cdf(splitPoints);
  }

  /** The share of the values in each bin: up to and including each split point, then above the last. */
  histogram(splitPoints: Iterable<Value | number>): number[] | null {
    return this.#sketch.histogram(splitPoints);
  }

  /** The compact DataSketches image, which is what Spark stores. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return this.#sketch.state.toBytes();
  }

  /** The bytes with the type and the seed, for `JSON.stringify` and `fromJSON`. */
  toJSON(): SketchJson {
    const { state, form } = this.#sketch;
    return toSketchJson(
      { kind: "kll", type: this.type.toUpperCase(), form, seed: state.seed },
      this.toBytes(),
    );
  }
}

function checkType(kind: unknown): SqlType {
  if (kind === "bigint" || kind === "float" || kind === "double") return { kind };
  throw new BallparkError(
    "INVALID_ARGUMENT",
    `type must be "bigint", "float" or "double"; found ${quote(kind)}.`,
  );
}
