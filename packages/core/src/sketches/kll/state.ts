import { BallparkError } from "../../error.js";
import { type Keys, newKeys } from "../../sort/keys.js";
import type { Datum } from "../../values/datum.js";
import { DOUBLE, isFloating, type SqlType, sameType, typeName } from "../../values/types.js";
import type { Vector } from "../../values/vector.js";
import { addCounts, type SketchState } from "../common/state.js";
import { wordsOf } from "../common/views.js";
import { type QuantileState, VIEW_KEPT_FROM } from "../quantiles/state.js";
import { CHUNK, chunkDoubles, chunkRows, chunkWords, readChunk, valuesOf } from "./chunk.js";
import { randomBits } from "./coin.js";
import { describeImage } from "./describe.js";
import { Extremes } from "./extremes.js";
import { type Image, MAX, MIN, readImage, writeImage } from "./image.js";
import { Intake } from "./intake.js";
import { type Item, itemAt, setItem, widenKeys } from "./items.js";
import { absorb, type Levels, NO_LEVELS, retainedIn } from "./levels.js";
import { massErrorOf, rankErrorOf } from "./parameters.js";
import { SortedView } from "./sorted-view.js";

/** What a state's objects cost, and a typed array's, apart from their content. */
const STATE_OVERHEAD = 600;
const LEVEL_OVERHEAD = 200;

const passingWords = /* @__PURE__ */ new Int32Array(2 * VIEW_KEPT_FROM);
/** For a view that is not kept. */
const passingKeys = (count: number): Keys => passingWords.subarray(0, 2 * count);

/**
 * A KLL sketch of BIGINT, FLOAT or DOUBLE. `KllSketch` states the guarantee. Queries and merges see a state
 * as its image, so it makes no difference to them whether it was saved and loaded first.
 */
export class KllState implements SketchState<KllState>, QuantileState<KllState> {
  readonly type: SqlType;
  readonly k: number;
  readonly seed: number;
  readonly #floating: boolean;
  #minK: number;
  #count = 0;
  readonly #extremes = new Extremes();
  #levels = NO_LEVELS;
  #intake: Intake | null = null;
  /** Kept between queries for as long as its count is the state's. */
  #view: SortedView | null = null;

  /** `k` has passed `checkKllK`, and `seed` is a safe integer. */
  constructor(type: SqlType, k: number, seed = 0) {
    this.type = type;
    this.k = k;
    this.#minK = k;
    this.seed = seed;
    this.#floating = isFloating(type);
  }

  static fromBytes(bytes: Uint8Array, type: SqlType, seed = 0): KllState {
    const { k, minK, count, extremes, levels } = readImage(bytes, type);
    const state = new KllState(type, k, seed);
    state.#minK = minK;
    state.#count = count;
    if (count > 0) state.#extremes.cover(extremes, state.#floating);
    state.#levels = levels;
    return state;
  }

  get count(): number {
    return this.#count;
  }

  get isExact(): boolean {
    return this.#count <= this.k && this.#levels.length === 1;
  }

  get rankError(): number {
    return this.isExact ? 0 : rankErrorOf(this.#minK);
  }

  /** The bound on the error of the share between two values; 0 while exact. */
  get massError(): number {
    return this.isExact ? 0 : massErrorOf(this.#minK);
  }

  get retained(): number {
    return retainedIn(this.#settledLevels());
  }

  get min(): Datum {
    return this.#count === 0 ? null : itemAt(this.#extremes.keys, MIN, this.#floating);
  }

  get max(): Datum {
    return this.#count === 0 ? null : itemAt(this.#extremes.keys, MAX, this.#floating);
  }

  get byteSize(): number {
    const levels = 8 * retainedIn(this.#levels) + LEVEL_OVERHEAD * this.#levels.length;
    return STATE_OVERHEAD + levels + (this.#intake?.byteSize ?? 0);
  }

  /** A BIGINT may be given as a safe integer. */
  add(value: Datum, weight: number): void {
    // Most values of a long stream are only counted. That part is short enough to inline into the caller's loop.
    const isPlain = weight === 1 && typeof value === "number" && this.#count < Number.MAX_SAFE_INTEGER;
    if (isPlain && this.#extremes.spans(value) && this.#intake?.skip()) this.#count++;
    else this.#addOne(value, weight);
  }

  /** BIGINT takes a vector of any integer type, and DOUBLE one of FLOAT too. */
  addVector(vector: Vector, start: number, end: number, weights: Float64Array | null): void {
    if (vector.type.kind !== "null" && this.#floating !== (valuesOf(vector).layout === "float64")) {
      const types = `${typeName(this.type)} was given ${typeName(vector.type)}`;
      throw new BallparkError("INTERNAL_ERROR", `A KLL sketch of ${types}.`);
    }
    for (let row = start; row < end; row += CHUNK) {
      const stop = Math.min(row + CHUNK, end);
      if (weights === null && this.#addInPlace(vector, row, stop)) continue;
      const size = readChunk(vector, row, stop);
      if (weights !== null) for (let i = 0; i < size; i++) this.#addFromChunk(i, weights[chunkRows()[i]]);
      else if (size > 0) this.#addRun(chunkWords(), chunkDoubles(), 0, size);
    }
  }

  /** Keeps this state's k. The error becomes that of the smallest k that has compacted any value. */
  merge(other: KllState): void {
    if (!sameType(this.type, other.type)) {
      throw new BallparkError(
        "SKETCH_MISMATCH",
        `A KLL sketch of ${typeName(other.type)} cannot merge into one of ${typeName(this.type)}. Build both on one type.`,
      );
    }
    if (other.#count === 0) return;
    const count = addCounts(this.#count, other.#count);
    const own = this.#settledLevels();
    const incoming = other.#settledLevels();
    if (incoming.length > 1) this.#minK = Math.min(this.#minK, other.#minK);
    this.#extremes.cover(other.#extremes.keys, this.#floating);
    this.#count = count;
    this.#levels = this.#absorb(own, incoming);
    this.#intake = null;
  }

  widened(): KllState {
    const convert = (keys: Keys): Keys => (this.#floating ? keys.slice() : widenKeys(keys));
    const copy = new KllState(DOUBLE, this.k, this.seed);
    copy.#minK = this.#minK;
    copy.#count = this.#count;
    if (this.#count > 0) copy.#extremes.cover(convert(this.#extremes.keys), true);
    copy.#levels = this.#levels.map(convert);
    copy.#intake = this.#intake?.converted(convert) ?? null;
    return copy;
  }

  clear(): void {
    this.#minK = this.k;
    this.#count = 0;
    this.#extremes.clear();
    this.#levels = NO_LEVELS;
    this.#intake?.clear();
    this.#view = null;
  }

  quantiles(percentages: readonly number[]): Datum[] {
    if (this.#count === 0) return percentages.map(() => null);
    const view = this.#sortedView();
    return percentages.map((percentage) => view.quantile(percentage));
  }

  ranks(values: readonly Datum[]): number[] {
    if (values.includes(NaN)) {
      throw new BallparkError("INVALID_ARGUMENT", "NaN has no rank in a KLL sketch, which skips it.");
    }
    const view = this.#sortedView();
    return values.map((value) => view.rank(value as Item));
  }

  describe(): string {
    return describeImage(this.#image(), this.type);
  }

  toBytes(): Uint8Array<ArrayBuffer> {
    return writeImage(this.#image(), this.type);
  }

  #addOne(value: Datum, weight: number): void {
    if (value === null || Number.isNaN(value)) return;
    if (this.#floating) chunkDoubles()[0] = value as number;
    else setItem(chunkWords(), 0, value as Item, false);
    this.#addFromChunk(0, weight);
  }

  /** Adds 64-bit rows from where they lie. False, with nothing added, if some must be left out. */
  #addInPlace(vector: Vector, start: number, end: number): boolean {
    if (vector.valid !== null || (vector.layout !== "float64" && vector.layout !== "int64")) return false;
    const doubles = vector.layout === "float64" ? vector.values : chunkDoubles();
    return this.#addRun(wordsOf(vector.values), doubles, start, end);
  }

  /** `doubles` views the same memory as `words` if the values are floating. False if one is NaN. */
  #addRun(words: Int32Array, doubles: Float64Array, start: number, end: number): boolean {
    addCounts(this.#count, end - start);
    if (!this.#floating) this.#extremes.coverIntegers(words, start, end);
    else if (!this.#extremes.coverDoubles(doubles, start, end)) return false;
    this.#sample(words, start, end);
    return true;
  }

  #addFromChunk(index: number, weight: number): void {
    if (weight === 0) return;
    const count = addCounts(this.#count, weight);
    if (this.#floating) this.#extremes.coverDouble(chunkDoubles()[index]);
    else this.#extremes.coverIntegers(chunkWords(), index, index + 1);
    if (weight === 1 && this.#intake?.skip()) this.#count = count;
    else this.#takeFromChunk(index, weight);
  }

  #takeFromChunk(index: number, weight: number): void {
    // Repeats keep a sketch of up to k values on one level, which is how an image says that it is exact.
    if (weight === 1 || this.#count + weight <= this.k) {
      for (let i = 0; i < weight; i++) this.#sample(chunkWords(), index, index + 1);
      return;
    }
    this.#count += weight;
    this.#intake ??= new Intake(this.k, this.#floating);
    this.#intake.takeWeighted(chunkWords(), index, weight);
    if (this.#intake.isFullOfWeighted)
      this.#levels = this.#absorb(this.#levels, this.#intake.takeOutWeighted());
  }

  #sample(words: Int32Array, start: number, end: number): void {
    this.#intake ??= new Intake(this.k, this.#floating);
    for (let at = start; at < end; ) {
      const stop = this.#intake.take(words, at, end);
      this.#count += stop - at;
      at = stop;
      if (this.#intake.isFull) this.#drain(this.#intake);
    }
  }

  #drain(intake: Intake): void {
    this.#levels = this.#settledLevels();
    intake.startBlock(this.#toss(this.#levels.findLast((level) => level.length > 0) as Keys));
  }

  /** The levels as they would be with the intake drained. */
  #settledLevels(): Levels {
    return this.#intake === null ? this.#levels : this.#absorb(this.#levels, this.#intake.toLevels());
  }

  #absorb(levels: Levels, incoming: Levels): Levels {
    return absorb(levels, incoming, this.k, (level) => this.#toss(level));
  }

  #toss(keys: Keys): number {
    return randomBits(this.seed, this.#count, keys, this.#floating);
  }

  #image(levels = this.#settledLevels()): Image {
    return { k: this.k, minK: this.#minK, count: this.#count, extremes: this.#extremes.keys, levels };
  }

  #sortedView(): SortedView {
    if (this.#view?.count === this.#count) return this.#view;
    // While all values are still in the intake, settling them would only copy them.
    const isWaiting = this.#levels === NO_LEVELS && this.#count <= this.k;
    const image = this.#image(isWaiting ? this.#intake?.toLevels() : undefined);
    if (this.#count < VIEW_KEPT_FROM) return new SortedView(image, this.#floating, passingKeys);
    this.#view = new SortedView(image, this.#floating, newKeys);
    return this.#view;
  }
}
