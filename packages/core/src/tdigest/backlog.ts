import { type Centroids, NO_CENTROIDS } from "./centroids.js";
import { tally } from "./tally.js";

const FIRST_ROOM = 32;

/** Values that wait, in order of arrival, to join the centroids in one sorted batch. */
export class Backlog {
  values = NO_CENTROIDS.rows;
  /** Null while every weight is 1. Past `size`, every weight is 1 already. */
  #weights: Float64Array | null = null;
  size = 0;

  get byteSize(): number {
    return this.values.byteLength + (this.#weights?.byteLength ?? 0);
  }

  /** Makes room for `extra` more values, growing ahead of need but not past `limit`. */
  reserve(extra: number, limit: number): void {
    if (this.size + extra <= this.values.length) return;
    const room = Math.max(this.size + extra, Math.min(Math.max(2 * this.values.length, FIRST_ROOM), limit));
    const values = new Float64Array(room);
    values.set(this.values);
    this.values = values;
    if (this.#weights === null) return;
    const weights = new Float64Array(room).fill(1);
    weights.set(this.#weights);
    this.#weights = weights;
  }

  /** There is room, and the weight is positive. */
  push(value: number, weight: number): void {
    if (weight !== 1) {
      this.#weights ??= new Float64Array(this.values.length).fill(1);
      this.#weights[this.size] = weight;
    }
    this.values[this.size++] = value;
  }

  /** Lasts until any backlog is next tallied. */
  tally(accuracy: number): Centroids {
    return tally(this.values, this.#weights, this.size, accuracy);
  }

  clear(): void {
    this.size = 0;
    this.#weights = null;
  }

  copy(): Backlog {
    const copy = new Backlog();
    copy.values = this.values.slice();
    copy.#weights = this.#weights?.slice() ?? null;
    copy.size = this.size;
    return copy;
  }
}
