import { BallparkError } from "../../error.js";
import { scratch } from "../../sort/scratch.js";
import type { Datum } from "../../values/datum.js";
import { DOUBLE, type SqlType, sameType, typeName } from "../../values/types.js";
import type { Vector } from "../../values/vector.js";
import { addCounts, type SketchState } from "../common/state.js";
import { type QuantileState, VIEW_KEPT_FROM } from "../quantiles/state.js";
import { type Centroids, combine, divided, NO_CENTROIDS, WEIGHT, WIDTH } from "./centroids.js";
import { readImage, writeImage } from "./image.js";
import { datumOfNumber, readNumbers } from "./numbers.js";
import { SortedView } from "./sorted-view.js";
import { Unmerged } from "./unmerged.js";

/** The room for unmerged values grows with the centroids, so that the pass over them costs each value little. */
const UNMERGED_PER_CENTROID = 6;
const MIN_UNMERGED = 4096;
/** It also grows with a long stream, up to this, as few centroids still make a short batch cost more. */
const LONG_STREAM_UNMERGED = 32_768;
const VALUES_PER_UNMERGED = 16;

/** A digest this many times smaller than the one it merges into waits unmerged, like new values. */
const SMALL_MERGE = 16;

/** Merging two digests with doubts may be one step of many up a tree, so it spends less of the limit. */
const TREE_SCALE = 0.5;

/** What a state's objects cost, apart from the content of their arrays. */
const STATE_OVERHEAD = 700;

const rowNumbers = /* @__PURE__ */ scratch(Float64Array);

/**
 * A t-digest of one SQL type. `TDigest` states the guarantee. Queries and merges see the values added to a
 * state as its bytes hold them, so it makes no difference to them whether it was saved and loaded first.
 */
export class DigestState implements SketchState<DigestState>, QuantileState<DigestState> {
  #type: SqlType;
  #accuracy: number;
  #count = 0;
  #centroids = NO_CENTROIDS;
  #unmerged = new Unmerged();
  /** The count after the last merge. While it stands, only what merges left behind is unmerged. */
  #mergedCount = 0;
  /** Kept between queries for as long as its count is the state's. */
  #view: SortedView | null = null;

  /** `type` is quantitative or VOID, and `accuracy` has passed `checkPercentileAccuracy`. */
  constructor(type: SqlType, accuracy: number) {
    this.#type = type;
    this.#accuracy = accuracy;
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
    return this.#centroids.isExact && this.#settled().isExact;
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
    if (this.#count !== this.#mergedCount) this.#drain();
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

  widened(): DigestState {
    const copy = new DigestState(DOUBLE, this.#accuracy);
    copy.#count = this.#count;
    if (this.#type.kind === "decimal") {
      copy.#centroids = divided(this.#settled(), 10 ** this.#type.scale);
      return copy;
    }
    copy.#mergedCount = this.#mergedCount;
    copy.#centroids = this.#centroids;
    copy.#unmerged = this.#unmerged.copy();
    return copy;
  }

  quantiles(percentages: readonly number[]): Datum[] {
    if (this.#count === 0) return percentages.map(() => null);
    const view = this.#sortedView();
    return percentages.map((percentage) => datumOfNumber(this.#type, view.quantile(percentage)));
  }

  ranks(values: readonly Datum[]): number[] {
    const view = this.#sortedView();
    return values.map((value) => view.rank(Number(value)));
  }

  toBytes(): Uint8Array {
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
    this.#centroids = this.#settled();
    this.#unmerged.clear();
  }

  /** The centroids as they would be with every waiting value merged. */
  #settled(): Centroids {
    return this.#unmerged.size === 0
      ? this.#centroids
      : this.#unmerged.joinedTo(this.#centroids, this.#accuracy);
  }

  #sortedView(): SortedView {
    if (this.#view?.count === this.#count) return this.#view;
    const view = new SortedView(this.#settled(), this.#count);
    if (this.#count >= VIEW_KEPT_FROM) this.#view = view;
    return view;
  }
}
