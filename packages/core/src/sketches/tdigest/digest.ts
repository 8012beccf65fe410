import { BallparkError } from "../../error.js";
import { inferType } from "../../values/infer-type.js";
import { parseType } from "../../values/parse-type.js";
import { isDate } from "../../values/realm.js";
import { isQuantitative, NULL, type SqlType, typeName } from "../../values/types.js";
import { checkOptions, mismatchedSketch, wrongType } from "../common/arguments.js";
import { showInConsole } from "../common/inspect.js";
import { fromSketchJson, type SketchJson, toSketchJson } from "../common/json.js";
import { QUANTITY_PACKERS } from "../common/packing.js";
import { JavaScriptSketch } from "../quantiles/javascript-sketch.js";
import { checkPercentage, checkPercentileAccuracy, DEFAULT_PERCENTILE_ACCURACY } from "./parameters.js";
import { DigestState } from "./state.js";

/** What has percentiles. A string is the text of a value, such as a decimal or an interval, of a stated type. */
export type DigestValue = number | bigint | Date | string;

export interface TDigestOptions {
  /** From 1 to 2^31 - 1, and 10,000 by default. The error and the memory both follow it. */
  readonly accuracy?: number;
  /**
   * A numeric, date, timestamp or interval SQL type, such as `"int"` or `"decimal(10,2)"`. Without it the
   * first value decides: a number is DOUBLE, a bigint BIGINT and a `Date` TIMESTAMP.
   */
  readonly type?: string;
}

/**
 * Percentiles of a stream, each within `count` / `accuracy` ranks of the truth, for any input in any order and
 * after any merging, saving and loading. Answers are exact up to `accuracy` distinct values.
 *
 * A percentile is always a value that was added, never falls as the percentage rises, and is the minimum at 0
 * and the maximum at 1. Values pass through doubles, so an integer beyond 2^53 is rounded. NaN counts and sorts
 * last, and `null` and `undefined` are skipped. Results have the JavaScript type of the first value added.
 *
 * This is a t-digest (Dunning and Ertl, 2019) whose centroids sit on values of the input and carry bounds on
 * their ranks (Greenwald and Khanna, 2001). It usually keeps 2 to 5 times `accuracy` of them, and a few times
 * more for a long stream that keeps narrowing. Spark cannot read its bytes; `KllSketch` is the one to exchange.
 *
 * @example
 * const digest = new TDigest();
 * digest.addAll([12, 7, 30, 9]);
 * digest.quantiles([0.5, 0.99]); // [9, 30]
 */
export class TDigest<Value extends DigestValue = number> {
  readonly #sketch: JavaScriptSketch<DigestState, Value>;

  static {
    showInConsole(TDigest.prototype, "TDigest", (digest) => ({
      type: digest.type,
      accuracy: digest.accuracy,
      ...digest.#sketch.summary(),
    }));
  }

  /** An empty digest. */
  constructor(options: TDigestOptions = {}) {
    const { accuracy = DEFAULT_PERCENTILE_ACCURACY, type } = checkOptions(options, ["accuracy", "type"]);
    this.#sketch = new JavaScriptSketch(
      new DigestState(type === undefined ? NULL : checkType(type), checkPercentileAccuracy(accuracy)),
      (value) => new DigestState(typeOfValue(value), this.accuracy),
    );
  }

  /**
   * Reads the bytes of `toBytes` or `approx_percentile_accumulate`, which record the type and the accuracy.
   * Results have that type's usual form: a bigint for BIGINT, a `Date` for DATE, a string for DECIMAL.
   */
  static fromBytes<Value extends DigestValue = number>(bytes: Uint8Array): TDigest<Value> {
    const digest = new TDigest<Value>();
    digest.#sketch.state = DigestState.fromBytes(bytes);
    return digest;
  }

  /** Reads what `toJSON` gave, as an object or as text. */
  static fromJSON<Value extends DigestValue = number>(json: SketchJson | string): TDigest<Value> {
    const { bytes, type, form } = fromSketchJson("percentile", json);
    const digest = TDigest.fromBytes<Value>(bytes);
    if (digest.type !== type) {
      throw new BallparkError(
        "INVALID_SKETCH_BUFFER",
        `A digest's JSON has another type than its bytes, ${digest.type}.`,
      );
    }
    digest.#sketch.form = form;
    return digest;
  }

  /** The values' SQL type. VOID until the options, a value or a merge give one. */
  get type(): string {
    return typeName(this.#sketch.state.type);
  }

  /** The accuracy asked for, or that of the coarsest digest merged in. */
  get accuracy(): number {
    return this.#sketch.state.accuracy;
  }

  /** The total weight added, which is always exact. */
  get count(): number {
    return this.#sketch.state.count;
  }

  /** The bound on an answer's error in rank, as a share of `count`: 1 / `accuracy`, or 0 while exact. */
  get rankError(): number {
    return this.#sketch.state.rankError;
  }

  /** The smallest value added, or null while empty. */
  get min(): Value | null {
    return this.quantile(0);
  }

  /** The largest value added, or null while empty. */
  get max(): Value | null {
    return this.quantile(1);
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
    this.#sketch.addAll(values, QUANTITY_PACKERS);
  }

  /**
   * Takes in all that `other` has counted, and its accuracy if that is lower. `other` is left as it was, and
   * so is this digest if their types differ. One without a type yet merges with any.
   */
  merge(other: TDigest<Value>): void {
    if (!(other instanceof TDigest)) throw mismatchedSketch("TDigest", other);
    this.#sketch.merge(other.#sketch);
  }

  /**
   * The smallest value whose rank reaches ceil(`percentage` × `count`); null while empty. The percentage, from
   * 0 to 1, is read as the decimal that was typed: 0.07 of 1 to 100 is 7.
   */
  quantile(percentage: number): Value | null {
    return this.quantiles([percentage])?.[0] ?? null;
  }

  /** The `quantile` of each percentage, in their order; null while empty. */
  quantiles(percentages: Iterable<number>): Value[] | null {
    return this.#sketch.quantiles(percentages, checkPercentage);
  }

  /** The share of the values that are at or below `value`; null while empty. */
  rank(value: Value): number | null {
    return this.#sketch.rank(value);
  }

  /** The `rank` of each split point, and then 1; null while empty. The points must ascend strictly. */
  cdf(splitPoints: Iterable<Value>): number[] | null {
    return this.#sketch.cdf(splitPoints);
  }

  /**
   * The share of the values in each bin: up to and including each split point, then above the last. A share
   * has two ends, so its error is within twice `rankError`.
   */
  histogram(splitPoints: Iterable<Value>): number[] | null {
    return this.#sketch.histogram(splitPoints);
  }

  /** Ballpark's own format, which `fromBytes` and the `approx_percentile_*` functions read. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return this.#sketch.state.toBytes();
  }

  /** The bytes with the type, for `JSON.stringify` and `fromJSON`. */
  toJSON(): SketchJson {
    return toSketchJson({ kind: "percentile", type: this.type, form: this.#sketch.form }, this.toBytes());
  }
}

function checkType(name: unknown): SqlType {
  const type = typeof name === "string" ? parseType(name) : NULL;
  if (isQuantitative(type)) return type;
  throw wrongType("type", 'a numeric, date, timestamp or interval type, such as "double"', name);
}

function typeOfValue(value: unknown): SqlType {
  if (typeof value === "number" || typeof value === "bigint" || isDate(value)) return inferType(value);
  throw wrongType(
    "A value",
    "a number, a bigint or a Date, unless the option `type` says how to read it",
    value,
  );
}
