import type { BytesVector, SqlType } from "@ballpark/core";
import { STEPS } from "../../execution/budget.js";
import type { Meter } from "../meter.js";

/** Below this many bytes, a loop is quicker than making a view to copy from. */
const SHORT_BYTES = 48;
const FIRST_BYTES_PER_ROW = 16;

/** Writes a vector of strings, one after another and in any order of rows. Sizes are checked before it grows. */
export class TextBuilder {
  bytes = new Uint8Array(0);
  readonly #starts: Int32Array;
  readonly #ends: Int32Array;
  readonly #meter: Meter;
  readonly #maxValueBytes: number;
  #start = 0;
  #end = 0;

  constructor(rows: number, meter: Meter) {
    const offsets = new Int32Array(2 * rows);
    this.#starts = offsets.subarray(0, rows);
    this.#ends = offsets.subarray(rows);
    this.#meter = meter;
    this.#maxValueBytes = meter.maxValueBytes;
  }

  /** Lengthens the string at hand, and returns where in `bytes` the caller is to write. */
  extend(count: number): number {
    const at = this.#end;
    const end = at + count;
    if (end - this.#start > this.#maxValueBytes) this.#meter.checkValue(end - this.#start);
    if (end > this.bytes.length) this.#grow(end);
    this.#end = end;
    return at;
  }

  append(from: Uint8Array, start = 0, end = from.length): void {
    const shift = this.extend(end - start) - start;
    const { bytes } = this;
    if (end - start < SHORT_BYTES) for (let at = start; at < end; at++) bytes[at + shift] = from[at];
    else bytes.set(from.subarray(start, end), start + shift);
  }

  /** Finishes some rows at once, from `row` on. Their strings lie one after another, and end at `ends` of `from`. */
  appendRows(row: number, ends: Int32Array, from: Uint8Array): void {
    const start = this.#end;
    const end = start + ends[ends.length - 1];
    if (end > this.bytes.length) this.#grow(end);
    this.bytes.set(from.subarray(0, end - start), start);
    this.#start = this.#end = end;
    shiftInto(this.#ends, row, ends, start);
    this.#starts[row] = start;
    this.#starts.set(this.#ends.subarray(row, row + ends.length - 1), row + 1);
  }

  /** Forgets what the string at hand holds. */
  restart(): void {
    this.#end = this.#start;
  }

  finish(row: number): void {
    this.#starts[row] = this.#start;
    this.#ends[row] = this.#start = this.#end;
  }

  toVector(type: SqlType, valid: Uint8Array | null): BytesVector {
    return { layout: "bytes", type, valid, bytes: this.bytes, starts: this.#starts, ends: this.#ends };
  }

  #grow(needed: number): void {
    const { length } = this.bytes;
    const size = Math.max(needed, 2 * length, FIRST_BYTES_PER_ROW * this.#starts.length);
    this.#meter.hold(size - length);
    this.#meter.spend((size - length) * STEPS.byte);
    const grown = new Uint8Array(size);
    grown.set(this.bytes);
    this.bytes = grown;
  }
}

function shiftInto(into: Int32Array, at: number, offsets: Int32Array, shift: number): void {
  for (let i = 0; i < offsets.length; i++) into[at + i] = offsets[i] + shift;
}
