// The coupons of a column, a block of rows at a time. They equal those of `couponOfDatum`.

import { compileKernel, placeStrings, spareKernel } from "../../kernels/index.js";
import { pinned } from "../../sort/scratch.js";
import {
  type BytesVector,
  type DictionaryVector,
  datumAt,
  type FlatVector,
  type Int32Vector,
  type Int64Vector,
  int64ToNumber,
  setInt64,
  type Vector,
} from "../../values/vector.js";
import { wordsOf } from "../common/views.js";
import { couponOfDatum, DOUBLE_DIGITS, MICROS_IN_DAY, NO_COUPON, setNumberKey } from "./coupons.js";
import { KERNEL } from "./kernel.generated.js";
import { couponOfBytes, couponOfKey } from "./murmur.js";

interface Kernel {
  couponsOfKeys(keys: number, count: number): void;
  couponsOfStrings(text: number, starts: number, ends: number, count: number, coupons: number): void;
}

const module = /* @__PURE__ */ compileKernel(KERNEL);

export const COUPON_ROWS = 2048;
/** Fewer rows than these do not repay the call of a kernel. */
const LEAST_KERNEL_KEYS = 16;
const LEAST_KERNEL_STRINGS = 8;

export const blockCoupons = /* @__PURE__ */ pinned(Int32Array, COUPON_ROWS);
const blockKeys = /* @__PURE__ */ pinned(Int32Array, 2 * COUPON_ROWS);

/** Fills `blockCoupons` for at most `COUPON_ROWS` rows from `start` on. A NULL gets any coupon at all. */
export function loadCoupons(vector: Vector, start: number, rows: number): void {
  if (vector.layout === "bytes") loadStrings(vector, start, rows);
  else if (vector.layout === "dictionary") loadCodes(vector, start, rows);
  else if (vector.layout === "int64") loadInt64(vector, start, rows);
  else if (vector.layout === "int32") loadInt32(vector, start, rows);
  else if (vector.layout === "float64") loadDoubles(vector.values, start, rows);
  else loadDatums(vector, start, rows);
}

function loadInt64(vector: Int64Vector, start: number, rows: number): void {
  const words = wordsOf(vector.values);
  const scale = vector.type.kind === "decimal" ? vector.type.scale : 0;
  if (scale === 0) hashKeys(words, start, rows);
  else if (hasDecimalKeys(words, scale, start, rows)) hashKeys(blockKeys(), 0, rows);
  else loadDatums(vector, start, rows);
}

function loadInt32({ type, values }: Int32Vector, start: number, rows: number): void {
  const keys = blockKeys();
  if (type.kind === "date") {
    for (let i = 0; i < rows; i++) setInt64(keys, i, values[start + i] * MICROS_IN_DAY);
  } else {
    for (let i = 0; i < rows; i++) {
      keys[2 * i] = values[start + i];
      keys[2 * i + 1] = values[start + i] >> 31;
    }
  }
  hashKeys(keys, 0, rows);
}

function loadDoubles(values: Float64Array, start: number, rows: number): void {
  const keys = blockKeys();
  for (let i = 0; i < rows; i++) setNumberKey(keys, i, values[start + i]);
  hashKeys(keys, 0, rows);
}

/** Fills `blockKeys`, unless a decimal has more digits than a double tells apart. */
function hasDecimalKeys(words: Int32Array, scale: number, start: number, rows: number): boolean {
  const keys = blockKeys();
  const unit = Number(`1e${scale}`);
  const limit = Number(`1e${DOUBLE_DIGITS}`);
  for (let i = 0; i < rows; i++) {
    const unscaled = int64ToNumber(words, start + i);
    if (Math.abs(unscaled) >= limit) return false;
    setNumberKey(keys, i, unscaled / unit);
  }
  return true;
}

function hashKeys(keys: Int32Array, start: number, rows: number): void {
  const coupons = blockCoupons();
  const guest = rows < LEAST_KERNEL_KEYS ? undefined : spareKernel<Kernel>(module);
  if (guest === undefined) {
    for (let i = 0; i < rows; i++) coupons[i] = couponOfKey(keys[2 * (start + i)], keys[2 * (start + i) + 1]);
    return;
  }
  const { kernel, words, scratch } = guest;
  words.set(keys.subarray(2 * start, 2 * (start + rows)), scratch >> 2);
  kernel.couponsOfKeys(scratch, rows);
  coupons.set(words.subarray(scratch >> 2, (scratch >> 2) + rows));
}

function loadStrings(vector: BytesVector, start: number, rows: number): void {
  const coupons = blockCoupons();
  const placed =
    rows < LEAST_KERNEL_STRINGS ? undefined : placeStrings<Kernel>(module, vector, start, start + rows);
  if (placed === undefined) {
    const { bytes, starts, ends, valid } = vector;
    for (let i = 0, row = start; i < rows; i++, row++) {
      const isCounted = (valid === null || valid[row] !== 0) && ends[row] > starts[row];
      coupons[i] = isCounted ? couponOfBytes(bytes, starts[row], ends[row]) : NO_COUPON;
    }
    return;
  }
  const { kernel, words, scratch, text, starts, ends } = placed;
  kernel.couponsOfStrings(text, starts, ends, rows, scratch);
  coupons.set(words.subarray(scratch >> 2, (scratch >> 2) + rows));
}

function loadDatums(vector: Vector, start: number, rows: number): void {
  for (let i = 0; i < rows; i++) {
    const datum = datumAt(vector, start + i);
    blockCoupons()[i] = datum === null ? NO_COUPON : couponOfDatum(vector.type, datum);
  }
}

function loadCodes(vector: DictionaryVector, start: number, rows: number): void {
  const known = couponsOfEntries(vector);
  const { codes } = vector;
  const coupons = blockCoupons();
  for (let i = 0; i < rows; i++) coupons[i] = known[codes[start + i]];
}

/** Each entry is hashed once, for all the batches and groups that share its dictionary. */
const entryCoupons = /* @__PURE__ */ new WeakMap<FlatVector, Int32Array>();

function couponsOfEntries({ dictionary, size }: DictionaryVector): Int32Array {
  const known = entryCoupons.get(dictionary);
  if (known !== undefined && known.length >= size) return known;
  const coupons = new Int32Array(size);
  if (known !== undefined) coupons.set(known);
  for (let entry = known?.length ?? 0; entry < size; entry += COUPON_ROWS) {
    const rows = Math.min(COUPON_ROWS, size - entry);
    loadCoupons(dictionary, entry, rows);
    coupons.set(blockCoupons().subarray(0, rows), entry);
  }
  entryCoupons.set(dictionary, coupons);
  return coupons;
}
