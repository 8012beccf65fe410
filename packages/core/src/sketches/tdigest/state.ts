import { BallparkError } from "../../error.js";
import { scratch } from "../../sort/scratch.js";
import type { Datum } from "../../values/datum.js";
import { DOUBLE, type SqlType, sameType, typeName } from "../../values/types.js";
import type { Vector } from "../../values/vector.js";
import { addCounts, type SketchState } from "../common/state.js";
import { type QuantileState, VIEW_KEPT_FROM } from "../quantiles/state.js";
import { type Centroids, combine, converted, fitsWhole, NO_CENTROIDS, WEIGHT, WIDTH } from "./centroids.js";
import { readImage, writeImage } from "./image.js";
import { datumOfNumber, readNumbers, wideningOf } from "./numbers.js";
import { Ranked, SortedView } from "./sorted-view.js";
import { Unmerged } from "./unmerged.js";

/** The room for unmerged values grows with the centroids, so that the pass over them costs each value little. */
const UNMERGED_PER_CENTROID = 6;
const MIN_UNMERGED = 4096;
/** It also grows with a long stream, up to this, as few centroids still make a short batch cost more. */
const LONG_STREAM_UNMERGED = 32_768;
const VALUES_PER_UNMERGED = 16;

/** `#olderSize` balances sorting the newest values for each question against joining the older ones anew. */
const NEWEST_PER_ROOT = 3;
const FEW_NEWEST = 256;

/** A digest this many times smaller than the one it merges into waits unmerged, like new values. */
const SMALL_MERGE = 16;

/** Merging two digests with doubts may be one step of many up a tree, so it spends less of the limit. */
const TREE_SCALE = 0.5;

/** What a state's objects cost, apart from the content of their arrays. */
const STATE_OVERHEAD = 700;

const rowNumbers = /* @__PURE__ */ scratch(Float64Array);
const passingRanks = /* @__PURE__ */ scratch(Float64Array);
const NONE_RANKED = /* @__PURE__ */ new Ranked(NO_CENTROIDS);

/**
 * A t-digest of one SQL type. `TDigest` states the guarantee. Queries and merges see the values added to a
 * state as its bytes hold them, so it makes no difference to them whether it was saved and loaded first.
 *
 * The bytes hold the centroids joined with the older unmerged values, and between those the newest few, whole.
 * Only those few are sorted anew for a question that follows each `add`.
 */
export class DigestState implements SketchState<DigestState>, QuantileState<DigestState> {
  readonly #firstType: SqlType;
  readonly #firstAccuracy: number;
  #type: SqlType;
  #accuracy: number;
  #count = 0;
  #centroids = NO_CENTROIDS;
  #unmerged = new Unmerged();
  /** The count after the last merge. While it stands, only what merges left behind is unmerged. */
  #mergedCount = 0;
  /** Kept between queries for as long as its count is the state's. */
  #view: SortedView | null = null;
  /** `#centroids` joined with the first `size` unmerged values. Kept between queries until the centroids change. */
  #older: { readonly size: number; readonly ranked: Ranked } | null = null;

  /** `type` is quantitative or VOID, and `accuracy` has passed `checkPercentileAccuracy`. */
  constructor(type: SqlType, accuracy: number) {
    this.#type = this.#firstType = type;
    this.#accuracy = this.#firstAccuracy = accuracy;
  }

  static fromBytes(bytes: Uint8Array): DigestState {
    const { type, accuracy, count, centroids } = readImage(bytes);
    const state = new DigestState(type, accuracy);
    state.#count = count;
    state.#centroids = centroids;
    return state;
  }

  /** Changes only when a VOID state takes the type of one merged into it. */
  get type(): SqlType {
    return this.#type;
  }

  /** Falls to that of any coarser state whose values are merged in. */
  get accuracy(): number {
    return this.#accuracy;
  }

  get count(): number {
    return this.#count;
  }

  get isExact(): boolean {
    const { isExact, size } = this.#centroids;
    return (
      isExact &&
      (fitsWhole(size + this.#unmerged.size, this.#accuracy) || this.#olderRanked().centroids.isExact)
    );
  }

  get rankError(): number {
    return this.isExact ? 0 : 1 / this.#accuracy;
  }

  get retained(): number {
    return this.#settled().size;
  }

  get min(): Datum {
    return this.quantiles([0])[0];
  }

  get max(): Datum {
    return this.quantiles([1])[0];
  }

  get byteSize(): number {
    return STATE_OVERHEAD + this.#centroids.rows.byteLength + this.#unmerged.byteSize;
  }

  add(value: Datum, weight: number): void {
    if (value === null || weight === 0) return;
    this.#count = addCounts(this.#count, weight);
    this.#push(Number(value), weight);
  }

  addVector(vector: Vector, start: number, end: number, weights: Float64Array | null): void {
    if (this.#type.kind === "null") return;
    if (weights === null) this.#addRows(vector, start, end);
    else this.#addWeightedRows(vector, start, end, weights);
  }

  merge(other: DigestState): void {
    const type = this.#type.kind === "null" ? other.#type : this.#type;
    if (other.#type.kind !== "null" && !sameType(type, other.#type)) {
      throw new BallparkError(
        "SKETCH_MISMATCH",
        `A percentile state of ${typeName(other.#type)} cannot merge into one of ${typeName(type)}. Build both on one type.`,
      );
    }
    const count = addCounts(this.#count, other.#count);
    this.#type = type;
    if (other.#count === 0) return;
    const incoming = other.#settled();
    if (this.#count !== this.#mergedCount) this.#replaceAll(this.#settled());
    this.#older = null;
    this.#accuracy = Math.min(this.#accuracy, other.#accuracy);
    this.#count = count;
    this.#mergedCount = count;
    if (incoming.isExact && incoming.size * SMALL_MERGE < this.#centroids.size) {
      const { rows } = incoming;
      for (let at = 0; at < rows.length; at += WIDTH) this.#push(rows[at], rows[at + WEIGHT]);
    } else {
      const scale = this.#centroids.isExact || incoming.isExact ? 1 : TREE_SCALE;
      this.#centroids = combine(this.#centroids, incoming, this.#accuracy, scale);
    }
  }

  /** Numbers widen to DOUBLE or a wider integer, and dates to a timestamp. */
  widened(type: SqlType = DOUBLE): DigestState {
    const copy = new DigestState(type, this.#accuracy);
    const convert = wideningOf(this.#type, type);
    copy.#count = this.#count;
    copy.#mergedCount = this.#mergedCount;
    copy.#centroids = converted(this.#centroids, convert);
    copy.#unmerged = this.#unmerged.converted(convert);
    return copy;
  }

  clear(): void {
    this.#type = this.#firstType;
    this.#accuracy = this.#firstAccuracy;
    this.#count = this.#mergedCount = 0;
    this.#view = null;
    this.#replaceAll(NO_CENTROIDS);
  }

  quantiles(percentages: readonly number[]): Datum[] {
    if (this.#count === 0) return percentages.map(() => null);
    const count = this.#count;
    if (count < VIEW_KEPT_FROM && count === this.#unmerged.size && this.#olderSize() === 0) {
      const numbers = this.#unmerged.quantiles(percentages, rowNumbers(count));
      if (numbers) return numbers.map((number) => datumOfNumber(this.#type, number));
    }
    const view = this.#sortedView();
    return percentages.map((percentage) => datumOfNumber(this.#type, view.quantile(percentage)));
  }

  ranks(values: readonly Datum[]): number[] {
    const view = this.#sortedView();
    return values.map((value) => view.rank(Number(value)));
  }

  toBytes(): Uint8Array<ArrayBuffer> {
    const centroids = this.#settled();
    return writeImage({ type: this.#type, accuracy: this.#accuracy, count: this.#count, centroids });
  }

  #addRows(vector: Vector, start: number, end: number): void {
    const unmerged = this.#unmerged;
    for (let row = start; row < end; ) {
      const limit = this.#unmergedLimit();
      const rows = Math.min(end - row, Math.max(limit - unmerged.size, 1));
      unmerged.reserve(rows, limit);
      const size = readNumbers(vector, row, row + rows, unmerged.values, unmerged.size);
      this.#count = addCounts(this.#count, size - unmerged.size);
      const isFull = size > unmerged.size && size >= limit;
      unmerged.size = size;
      if (isFull) this.#drain();
      row += rows;
    }
  }

  #addWeightedRows(vector: Vector, start: number, end: number, weights: Float64Array): void {
    const numbers = rowNumbers(end - start);
    readNumbers(vector, start, end, numbers, 0);
    for (let row = start, next = 0; row < end; row++) {
      if (vector.valid === null || vector.valid[row] !== 0) this.add(numbers[next++], weights[row]);
    }
  }

  #push(value: number, weight: number): void {
    const limit = this.#unmergedLimit();
    this.#unmerged.reserve(1, limit);
    this.#unmerged.push(value, weight);
    if (this.#unmerged.size >= limit) this.#drain();
  }

  #unmergedLimit(): number {
    const { size, total } = this.#centroids;
    const earned = Math.min(Math.floor(total / VALUES_PER_UNMERGED), LONG_STREAM_UNMERGED);
    return Math.max(MIN_UNMERGED, earned, UNMERGED_PER_CENTROID * size);
  }

  #drain(): void {
    this.#replaceAll(this.#unmerged.joinedTo(this.#centroids, this.#unmerged.size, this.#accuracy));
  }

  #replaceAll(centroids: Centroids): void {
    this.#centroids = centroids;
    this.#unmerged.clear();
    this.#older = null;
  }

  /** How many unmerged values count as older. It moves in steps, and depends on no earlier question. */
  #olderSize(): number {
    const byRoot = Math.ceil(NEWEST_PER_ROOT * Math.sqrt(this.#centroids.size));
    const { size } = this.#unmerged;
    return size - (size % Math.max(byRoot, Math.min(this.#accuracy, FEW_NEWEST)));
  }

  #olderRanked(): Ranked {
    const size = this.#olderSize();
    if (size === 0 && this.#centroids.size === 0) return NONE_RANKED;
    if (this.#older?.size === size) return this.#older.ranked;
    const ranked = new Ranked(this.#unmerged.joinedTo(this.#centroids, size, this.#accuracy));
    if (this.#count >= VIEW_KEPT_FROM) this.#older = { size, ranked };
    return ranked;
  }

  /** The one list that the bytes hold. */
  #settled(): Centroids {
    const size = this.#olderSize();
    const kept = this.#older?.size === size ? this.#older.ranked.centroids : undefined;
    const older = kept ?? this.#unmerged.joinedTo(this.#centroids, size, this.#accuracy);
    return size === this.#unmerged.size
      ? older
      : combine(older, this.#unmerged.sortedFrom(size), Infinity, 1);
  }

  /** That of a small state lasts only until any values are next sorted. */
  #sortedView(): SortedView {
    const count = this.#count;
    if (this.#view?.count === count) return this.#view;
    const older = this.#olderRanked();
    const newest = this.#unmerged.sortedFrom(this.#olderSize());
    if (count < VIEW_KEPT_FROM)
      return new SortedView(older, new Ranked(newest, passingRanks(newest.size)), count);
    this.#view = new SortedView(
      older,
      new Ranked({ ...newest, rows: newest.rows.slice(0, WIDTH * newest.size) }),
      count,
    );
    return this.#view;
  }
}
