// Finds a value's place among ascending points in about one step, where a binary search would take fifteen.
//
// A value's cell is its distance from the median as a float, cut to a few leading bits. Each binade of floats has
// about as many cells as points, so any smooth distribution, at any scale and offset, spreads evenly. Each step
// is a short loop over a block, so the processor waits for many loads at once: one long loop took twice the time.

import { bufferOf, pin, pinned, scratch } from "../../sort/scratch.js";

const BLOCK = 1024;
/** Sign and exponent: the 9 bits above the 23 of the fraction. */
const BINADES = 512;

/** Each value of a block passes through here as a distance, a key, a cell and at last a place. */
export const blockPlaces = /* @__PURE__ */ pinned(Int32Array, BLOCK);
const blockDistances = /* @__PURE__ */ pin(
  /* @__PURE__ */ new Float32Array(/* @__PURE__ */ bufferOf(blockPlaces)),
);
export const blockValues = /* @__PURE__ */ pinned(Float64Array, BLOCK);
/** For each binade: its first cell, then how many bits of the fraction to drop. */
const binades = /* @__PURE__ */ pinned(Int32Array, 2 * BINADES);
const cellStarts = /* @__PURE__ */ scratch(Int32Array);

/** Lasts until the next is made. */
export class Places {
  readonly #points: Float64Array;
  readonly #origin: number;
  /** For each cell, and one past the last, how many points lie in the cells before it. */
  readonly #starts: Int32Array;

  /** `points` ascend, and then end with a NaN. */
  constructor(points: Float64Array) {
    const size = points.length - 1;
    this.#points = points;
    this.#origin = Number.isFinite(points[size >> 1]) ? points[size >> 1] : 0;
    const table = binades().fill(0);
    for (let start = 0; start < size; start += BLOCK) countBinades(this.#load(points, start, size));
    let cells = 0;
    for (let at = 0; at < table.length; at += 2) {
      const bits = Math.min(32 - Math.clz32(table[at]), 23);
      table[at] = cells;
      table[at + 1] = 23 - bits;
      cells += 1 << bits;
    }
    const starts = cellStarts(cells + 1).fill(0, 0, cells + 1);
    for (let start = 0; start < size; start += BLOCK) countCells(this.#load(points, start, size), starts);
    for (let cell = 1, before = 0; cell <= cells; cell++) {
      before += starts[cell];
      starts[cell] = before;
    }
    this.#starts = starts;
  }

  /**
   * Copies values from `start` on to `blockValues`, and sets `blockPlaces` to the number of points below each, or
   * to any such number for NaN. Returns how many it took.
   */
  find(values: Float64Array, start: number, end: number): number {
    const count = this.#load(values, start, end);
    keysToCells(count);
    const places = blockPlaces();
    const starts = this.#starts;
    for (let i = 0; i < count; i++) places[i] = starts[places[i]];
    advance(count, this.#points);
    return count;
  }

  /** Makes keys that order as the values do, when read as unsigned. */
  #load(values: Float64Array, start: number, end: number): number {
    const count = Math.min(BLOCK, end - start);
    const block = blockValues();
    const distances = blockDistances();
    const keys = blockPlaces();
    const origin = this.#origin;
    block.set(values.subarray(start, start + count));
    // Adding 0 turns -0 into 0.
    for (let i = 0; i < count; i++) distances[i] = block[i] - origin + 0;
    for (let i = 0; i < count; i++) keys[i] ^= (keys[i] >> 31) | (1 << 31);
    return count;
  }
}

function countBinades(count: number): void {
  const keys = blockPlaces();
  const table = binades();
  for (let i = 0; i < count; i++) table[(keys[i] >>> 23) << 1]++;
}

function countCells(count: number, starts: Int32Array): void {
  keysToCells(count);
  const cells = blockPlaces();
  for (let i = 0; i < count; i++) starts[cells[i] + 1]++;
}

function keysToCells(count: number): void {
  const keys = blockPlaces();
  const table = binades();
  for (let i = 0; i < count; i++) {
    const key = keys[i];
    const at = (key >>> 23) << 1;
    keys[i] = table[at] + ((key & 0x7fffff) >> table[at | 1]);
  }
}

/** Moves each place past the points of its cell that are below the value. The first step has no branch. */
function advance(count: number, points: Float64Array): void {
  const values = blockValues();
  const places = blockPlaces();
  for (let i = 0; i < count; i++) {
    const value = values[i];
    const first = places[i];
    const place = (first + +(points[first] < value)) | 0;
    places[i] = points[place] < value ? gallop(points, place, value) : place;
  }
}

/** The first point after `below` that is not below the value. A crowded cell costs only its logarithm. */
function gallop(points: Float64Array, below: number, value: number): number {
  const last = points.length - 1;
  let low = below;
  let step = 1;
  for (; points[Math.min(low + step, last)] < value; step <<= 1) low += step;
  for (step >>= 1; step > 0; step >>= 1) low += step * +(points[Math.min(low + step, last)] < value);
  return low + 1;
}
