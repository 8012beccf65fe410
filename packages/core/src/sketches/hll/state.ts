import type { Datum } from "../../values/datum.js";
import { DOUBLE, NULL, type SqlType } from "../../values/types.js";
import type { Vector } from "../../values/vector.js";
import { addCounts, type SketchState, totalWeight } from "../common/state.js";
import { CouponSet } from "./coupon-set.js";
import { couponOfDatum, NO_COUPON } from "./coupons.js";
import { countFromCoupons, countFromRegisters, type DistinctCount, relativeErrorOf } from "./estimate.js";
import { readImage, writeImage } from "./image.js";
import { couponOfBytes } from "./murmur.js";
import { mostCoupons } from "./parameters.js";
import { fold, lowestOf, type Registers, raise, raiseBlock } from "./registers.js";
import { blockCoupons, COUPON_ROWS, loadCoupons } from "./vector-coupons.js";

/** What a state's objects cost, and a typed array's, apart from their content. */
const STATE_OVERHEAD = 160;
const ARRAY_OVERHEAD = 200;

/** The lowest register is looked for after this many rows for each. */
const ROWS_PER_FLOOR = 16;
/** Below this, whether a coupon passes the floor is too much of a coin toss for the processor. */
const LEAST_FLOOR = 3;

const EMPTY_STRING = /* @__PURE__ */ couponOfBytes(/* @__PURE__ */ new Uint8Array(0), 0, 0);

/** The distinct values of any SQL type. `HllSketch` states the guarantee. */
export class HllState implements SketchState<HllState> {
  /** The bytes do not record it, and states of any two types merge. */
  readonly type: SqlType;
  readonly #firstLgK: number;
  /** What an empty string or BINARY adds: its coupon, or none. */
  readonly #emptyCoupon: number;
  #lgK: number;
  #count = 0;
  /** Empty once there are registers. */
  #coupons = new CouponSet();
  #registers: Registers | null = null;
  /** The running estimate of a stored sketch, until anything is added to it. */
  #hip: number | undefined;
  /** No register is below this, so most coupons of a large set need not leave the kernel. It lags the truth. */
  #floor = 0;
  #rowsSinceFloor = 0;

  /** `lgK` has passed `checkHllLgK`. Spark's `hll_sketch_agg` skips empty strings, and its `approx_count_distinct` counts them. */
  constructor(type: SqlType, lgK: number, countsEmpty = false) {
    this.type = type;
    this.#firstLgK = lgK;
    this.#lgK = lgK;
    this.#emptyCoupon = countsEmpty ? EMPTY_STRING : NO_COUPON;
  }

  static fromBytes(bytes: Uint8Array, type: SqlType = NULL, countsEmpty = false): HllState {
    const image = readImage(bytes);
    const state = new HllState(type, image.lgK, countsEmpty);
    if ("coupons" in image) for (const coupon of image.coupons) state.#addCoupon(coupon | 0);
    else {
      state.#registers = image.registers;
      state.#hip = image.hip;
    }
    return state;
  }

  /** Falls to that of any coarser state whose values are merged in. */
  get lgK(): number {
    return this.#lgK;
  }

  /** The bytes do not record it, so a loaded state starts at 0. */
  get count(): number {
    return this.#count;
  }

  get isEmpty(): boolean {
    return this.#registers === null && this.#coupons.size === 0;
  }

  /** Whether the bounds meet. They are still bounds at 99%: two values can share a coupon. */
  get isExact(): boolean {
    return this.relativeError === 0;
  }

  /** How far the bounds lie from the estimate at most, as a share of it. */
  get relativeError(): number {
    if (this.#registers !== null) return relativeErrorOf(this.#registers.length);
    const { count, lower, upper } = this.estimate();
    return upper === lower ? 0 : Math.max(upper - count, count - lower) / count;
  }

  /** How many coupons or registers the saved form holds. */
  get retained(): number {
    return this.#registers?.length ?? this.#coupons.size;
  }

  get byteSize(): number {
    const registers = this.#registers === null ? 0 : ARRAY_OVERHEAD + this.#registers.length;
    return STATE_OVERHEAD + 8 * this.#coupons.slots.length + registers;
  }

  /** A weight matters only if it is 0. */
  add(value: Datum, weight: number, type: SqlType = this.type): void {
    if (value === null || weight === 0) return;
    const coupon = couponOfDatum(type, value) || this.#emptyCoupon;
    this.#count = addCounts(this.#count, weight);
    if (coupon !== NO_COUPON) this.#addCoupon(coupon);
  }

  /** Takes a vector of any type. */
  addVector(vector: Vector, start: number, end: number, weights: Float64Array | null): void {
    if (vector.type.kind === "null") return;
    const { valid } = vector;
    this.#count = addCounts(this.#count, totalWeight(valid, start, end, weights));
    const coupons = blockCoupons();
    for (let row = start; row < end; row += COUPON_ROWS) {
      const taken = Math.min(COUPON_ROWS, end - row);
      const rows = loadCoupons(
        vector,
        row,
        taken,
        valid === null && weights === null ? this.#floorFor(taken) : 0,
      );
      if (this.#emptyCoupon !== NO_COUPON) fillEmpty(rows, this.#emptyCoupon);
      if (valid !== null) for (let i = 0; i < rows; i++) coupons[i] &= -Number(valid[row + i] !== 0);
      if (weights !== null) for (let i = 0; i < rows; i++) if (weights[row + i] === 0) coupons[i] = NO_COUPON;
      let i = 0;
      for (; i < rows && (this.#registers === null || this.#hip !== undefined); i++) {
        if (coupons[i] !== NO_COUPON) this.#addCoupon(coupons[i]);
      }
      if (this.#registers !== null) raiseBlock(this.#registers, i, rows);
    }
  }

  /** An empty `other` changes nothing, whatever its lgK. */
  merge(other: HllState): void {
    this.#count = addCounts(this.#count, other.#count);
    if (other.isEmpty || other === this) return;
    const hip = this.isEmpty && other.#lgK <= this.#lgK ? other.#hip : undefined;
    if (other.#lgK < this.#lgK) this.#lowerTo(other.#lgK);
    if (other.#registers !== null) fold(this.#registers ?? this.#turnToRegisters(), other.#registers);
    else for (const coupon of other.#coupons.slots) if (coupon !== NO_COUPON) this.#addCoupon(coupon);
    this.#hip = hip;
  }

  widened(): HllState {
    const copy = new HllState(DOUBLE, this.#lgK, this.#emptyCoupon !== NO_COUPON);
    copy.merge(this);
    return copy;
  }

  clear(): void {
    this.#lgK = this.#firstLgK;
    this.#count = 0;
    this.#coupons.clear();
    this.#registers = null;
    this.#floor = 0;
    this.#hip = undefined;
  }

  estimate(): DistinctCount {
    return this.#registers === null
      ? countFromCoupons(this.#coupons.size)
      : countFromRegisters(this.#registers, this.#hip);
  }

  toBytes(): Uint8Array<ArrayBuffer> {
    const lgK = this.#lgK;
    const registers = this.#registers;
    return writeImage(
      registers === null ? { lgK, coupons: this.#coupons.sorted() } : { lgK, registers, hip: this.#hip },
    );
  }

  #addCoupon(coupon: number): void {
    if (this.#registers !== null) {
      raise(this.#registers, coupon);
      this.#hip = undefined;
      return;
    }
    this.#coupons.add(coupon);
    if (this.#coupons.size > mostCoupons(this.#lgK)) this.#turnToRegisters();
  }

  #floorFor(rows: number): number {
    if (this.#registers === null || this.#hip !== undefined) return 0;
    this.#rowsSinceFloor += rows;
    if (this.#rowsSinceFloor > ROWS_PER_FLOOR * this.#registers.length) {
      this.#floor = lowestOf(this.#registers);
      this.#rowsSinceFloor = 0;
    }
    return this.#floor < LEAST_FLOOR ? 0 : this.#floor;
  }

  #lowerTo(lgK: number): void {
    this.#lgK = lgK;
    if (this.#registers !== null || this.#coupons.size > mostCoupons(lgK)) this.#turnToRegisters();
  }

  /** Moves all that is held into new registers of the present lgK. */
  #turnToRegisters(): Registers {
    const registers = new Uint8Array(1 << this.#lgK);
    if (this.#registers !== null) fold(registers, this.#registers);
    for (const coupon of this.#coupons.slots) raise(registers, coupon);
    this.#coupons = new CouponSet();
    this.#registers = registers;
    return registers;
  }
}

function fillEmpty(rows: number, emptyCoupon: number): void {
  const coupons = blockCoupons();
  for (let i = 0; i < rows; i++) if (coupons[i] === 0) coupons[i] = emptyCoupon;
}
