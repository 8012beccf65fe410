import { BallparkError } from "../error.js";
import { flattenRows, type QuantileState } from "../quantiles/state.js";
import { addCounts, type SketchState } from "../sketch/state.js";
import { copyKey, isBelow, type Keys } from "../sort/keys.js";
import type { Datum } from "../values/datum.js";
import { DOUBLE, isFloating, type SqlType, sameType, typeName } from "../values/types.js";
import type { Vector } from "../values/vector.js";
import { randomBits } from "./coin.js";
import { describeImage } from "./describe.js";
import { type Image, MAX, MIN, readImage, writeImage } from "./image.js";
import { Intake } from "./intake.js";
import { type Item, itemAt, readKeys, setItem, widenKeys } from "./items.js";
import { absorb, type Levels, NO_LEVELS, retainedIn } from "./levels.js";
import { massErrorOf, rankErrorOf } from "./parameters.js";
import { SortedView } from "./sorted-view.js";

/** Rows are turned into keys this many at a time, which stay in the processor's nearest cache. */
const CHUNK = 1024;
const chunkKeys = /* @__PURE__ */ new Int32Array(2 * CHUNK);
const chunkRows = /* @__PURE__ */ new Int32Array(CHUNK);

/** What a state's objects cost, and a typed array's, apart from their content. */
const STATE_OVERHEAD = 600;
const LEVEL_OVERHEAD = 200;

/**
 * A KLL sketch of BIGINT, FLOAT or DOUBLE. `KllSketch` states the guarantee. Queries and merges see a state
 * as its image, so it makes no difference to them whether it was saved and loaded first.
 */
export class KllState implements SketchState<KllState>, QuantileState<KllState> {
  readonly type: SqlType;
  readonly k: number;
  readonly #seed: number;
  readonly #floating: boolean;
  #minK: number;
  #count = 0;
  #extremes: Keys = new Int32Array(4);
  #levels = NO_LEVELS;
  #intake: Intake | null = null;
  /** Kept between queries for as long as its count is the state's. */
  #view: { count: number; answers: SortedView } | null = null;

  /** `k` has passed `checkKllK`, and `seed` is a safe integer. */
  constructor(type: SqlType, k: number, seed = 0) {
    this.type = type;
    this.k = k;
    this.#minK = k;
    this.#seed = seed;
    this.#floating = isFloating(type);
  }

  static fromBytes(bytes: Uint8Array, type: SqlType, seed = 0): KllState {
    const { k, minK, count, extremes, levels } = readImage(bytes, type);
    const state = new KllState(type, k, seed);
    state.#minK = minK;
    state.#count = count;
    state.#extremes = extremes;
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
    return this.#count === 0 ? null : itemAt(this.#extremes, MIN, this.#floating);
  }

  get max(): Datum {
    return this.#count === 0 ? null : itemAt(this.#extremes, MAX, this.#floating);
  }

  get byteSize(): number {
    const levels = 8 * retainedIn(this.#levels) + LEVEL_OVERHEAD * this.#levels.length;
    return STATE_OVERHEAD + levels + (this.#intake?.byteSize ?? 0);
  }

  /** A BIGINT may be given as a safe integer. */
  add(value: Datum, weight: number): void {
    if (value === null || Number.isNaN(value)) return;
    setItem(chunkKeys, 0, value as Item, this.#floating);
    if (weight === 1) this.#addKeys(chunkKeys, 0, 1);
    else this.#addWeighted(chunkKeys, 0, weight);
  }

  /** BIGINT takes a vector of any integer type, and DOUBLE one of FLOAT too. */
  addVector(vector: Vector, start: number, end: number, weights: Float64Array | null): void {
    if (vector.layout === "dictionary") {
      this.addVector(flattenRows(vector, start, end), 0, end - start, weights?.subarray(start) ?? null);
      return;
    }
    for (let row = start; row < end; row += CHUNK) {
      const count = readKeys(vector, row, Math.min(row + CHUNK, end), chunkKeys, chunkRows);
      if (weights === null) this.#addKeys(chunkKeys, 0, count);
      else for (let i = 0; i < count; i++) this.#addWeighted(chunkKeys, i, weights[chunkRows[i]]);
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
    this.#coverExtremes(other.#extremes, MIN, MAX + 1);
    this.#count = count;
    this.#levels = this.#absorb(own, incoming);
    this.#intake = null;
  }

  widened(): KllState {
    const convert = (keys: Keys): Keys => (this.#floating ? keys.slice() : widenKeys(keys));
    const copy = new KllState(DOUBLE, this.k, this.#seed);
    copy.#minK = this.#minK;
    copy.#count = this.#count;
    copy.#extremes = convert(this.#extremes);
    copy.#levels = this.#levels.map(convert);
    copy.#intake = this.#intake?.converted(convert) ?? null;
    return copy;
  }

  quantiles(percentages: readonly number[]): Datum[] {
    return percentages.map((percentage) => (this.#count === 0 ? null : this.#answers().quantile(percentage)));
  }

  ranks(values: readonly Datum[]): number[] {
    if (values.includes(NaN)) {
      throw new BallparkError("INVALID_ARGUMENT", "NaN has no rank in a KLL sketch, which skips it.");
    }
    return values.map((value) => this.#answers().rank(value as Item));
  }

  describe(): string {
    return describeImage(this.#image(), this.type);
  }

  toBytes(): Uint8Array {
    return writeImage(this.#image(), this.type);
  }

  #addKeys(keys: Keys, start: number, end: number): void {
    if (start === end) return;
    addCounts(this.#count, end - start);
    this.#coverExtremes(keys, start, end);
    this.#intake ??= new Intake(this.k);
    for (let at = start; at < end; ) {
      const stop = this.#intake.take(keys, at, end);
      this.#count += stop - at;
      at = stop;
      if (this.#intake.isFull) this.#drain(this.#intake);
    }
  }

  #addWeighted(keys: Keys, index: number, weight: number): void {
    const count = addCounts(this.#count, weight);
    // Repeats keep a sketch of up to k values on one level, which is how an image says that it is exact.
    if (weight <= 1 || count <= this.k) {
      for (let i = 0; i < weight; i++) this.#addKeys(keys, index, index + 1);
      return;
    }
    this.#coverExtremes(keys, index, index + 1);
    this.#count = count;
    this.#intake ??= new Intake(this.k);
    this.#intake.takeWeighted(keys, index, weight);
    if (this.#intake.isFull) this.#drain(this.#intake);
  }

  /** Call before the count rises. */
  #coverExtremes(keys: Keys, start: number, end: number): void {
    const extremes = this.#extremes;
    if (this.#count === 0) {
      copyKey(keys, start, extremes, MIN);
      copyKey(keys, start, extremes, MAX);
    }
    for (let i = start; i < end; i++) {
      if (isBelow(keys, i, extremes, MIN)) copyKey(keys, i, extremes, MIN);
      else if (isBelow(extremes, MAX, keys, i)) copyKey(keys, i, extremes, MAX);
    }
  }

  #drain(intake: Intake): void {
    this.#levels = this.#settledLevels();
    intake.startBlock(this.#toss(this.#extremes));
  }

  /** The levels as they would be with the intake drained. */
  #settledLevels(): Levels {
    return this.#intake === null ? this.#levels : this.#absorb(this.#levels, this.#intake.toLevels());
  }

  #absorb(levels: Levels, incoming: Levels): Levels {
    return absorb(levels, incoming, this.k, (level) => this.#toss(level));
  }

  #toss(keys: Keys): number {
    return randomBits(this.#seed, this.#count, keys, this.#floating);
  }

  #image(): Image {
    const levels = this.#settledLevels();
    return { k: this.k, minK: this.#minK, count: this.#count, extremes: this.#extremes, levels };
  }

  #answers(): SortedView {
    if (this.#view?.count !== this.#count) {
      this.#view = { count: this.#count, answers: new SortedView(this.#image(), this.#floating) };
    }
    return this.#view.answers;
  }
}
