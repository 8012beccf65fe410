// The coupons of a column, a block of rows at a time. They equal those of `couponOfDatum`.

import { compileKernel, type Guest, placeStrings, spareKernel } from "../../kernels/index.js";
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
  couponsOfKeys(keys: number, count: number, floor: number): number;
  couponsOfStrings(
    text: number,
    starts: number,
    ends: number,
    count: number,
    floor: number,
    coupons: number,
  ): number;
}

const module = /* @__PURE__ */ compileKernel(KERNEL);

export const COUPON_ROWS = 2048;
/** Fewer rows than these do not repay the call of a kernel. */
const LEAST_KERNEL_KEYS = 16;
const LEAST_KERNEL_STRINGS = 8;

export const blockCoupons = /* @__PURE__ */ pinned(Int32Array, COUPON_ROWS);
const blockKeys = /* @__PURE__ */ pinned(Int32Array, 2 * COUPON_ROWS);

/**
 * Fills `blockCoupons` for at most `COUPON_ROWS` rows from `start` on, and returns how many it holds. Those of a rank
 * up to `floor` may be left out, so with a floor of 0 each row has its own. A NULL gets any coupon at all.
 */
type Load<V> = (vector: V, start: number, rows: number, floor: number) => number;

export const loadCoupons: Load<Vector> = (vector, start, rows, floor) => {
  switch (vector.layout) {
    case "int32":
      return loadInt32(vector, start, rows, floor);
    case "int64":
      return loadInt64(vector, start, rows, floor);
    case "float64":
      return loadDoubles(vector.values, start, rows, floor);
    case "bytes":
      return loadStrings(vector, start, rows, floor);
    case "datums":
      return loadDatums(vector, start, rows);
    case "dictionary":
      return loadCodes(vector, start, rows);
  }
};

const loadInt32: Load<Int32Vector> = ({ type, values }, start, rows, floor) => {
  const keys = blockKeys();
  if (type.kind === "date") {
    for (let i = 0; i < rows; i++) setInt64(keys, i, values[start + i] * MICROS_IN_DAY);
  } else {
    for (let i = 0; i < rows; i++) {
      keys[2 * i] = values[start + i];
      keys[2 * i + 1] = values[start + i] >> 31;
    }
  }
  return loadKeys(keys, 0, rows, floor);
};

const loadInt64: Load<Int64Vector> = (vector, start, rows, floor) => {
  const words = wordsOf(vector.values);
  const scale = vector.type.kind === "decimal" ? vector.type.scale : 0;
  if (scale === 0) return loadKeys(words, start, rows, floor);
  return hasDecimalKeys(words, scale, start, rows)
    ? loadKeys(blockKeys(), 0, rows, floor)
    : loadDatums(vector, start, rows);
};

const loadDoubles: Load<Float64Array> = (values, start, rows, floor) => {
  const keys = blockKeys();
  for (let i = 0; i < rows; i++) setNumberKey(keys, i, values[start + i]);
  return loadKeys(keys, 0, rows, floor);
};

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

const loadKeys: Load<Int32Array> = (keys, start, rows, floor) => {
  const coupons = blockCoupons();
  const guest = rows < LEAST_KERNEL_KEYS ? undefined : spareKernel<Kernel>(module);
  if (guest === undefined) {
    for (let i = 0; i < rows; i++) coupons[i] = couponOfKey(keys[2 * (start + i)], keys[2 * (start + i) + 1]);
    return rows;
  }
  const { kernel, words, scratch } = guest;
  words.set(keys.subarray(2 * start, 2 * (start + rows)), scratch >> 2);
  return takeFrom(guest, kernel.couponsOfKeys(scratch, rows, floor));
};

const loadStrings: Load<BytesVector> = (vector, start, rows, floor) => {
  const coupons = blockCoupons();
  const placed =
    rows < LEAST_KERNEL_STRINGS ? undefined : placeStrings<Kernel>(module, vector, start, start + rows);
  if (placed === undefined) {
    const { bytes, starts, ends, valid } = vector;
    for (let i = 0, row = start; i < rows; i++, row++) {
      const isCounted = (valid === null || valid[row] !== 0) && ends[row] > starts[row];
      coupons[i] = isCounted ? couponOfBytes(bytes, starts[row], ends[row]) : NO_COUPON;
    }
    return rows;
  }
  const { kernel, scratch, text, starts, ends } = placed;
  return takeFrom(placed, kernel.couponsOfStrings(text, starts, ends, rows, floor, scratch));
};

function takeFrom({ words, scratch }: Guest<Kernel>, count: number): number {
  blockCoupons().set(words.subarray(scratch >> 2, (scratch >> 2) + count));
  return count;
}

function loadDatums(vector: Vector, start: number, rows: number): number {
  for (let i = 0; i < rows; i++) {
    const datum = datumAt(vector, start + i);
    blockCoupons()[i] = datum === null ? NO_COUPON : couponOfDatum(vector.type, datum);
  }
  return rows;
}

function loadCodes(vector: DictionaryVector, start: number, rows: number): number {
  const known = couponsOfEntries(vector);
  const { codes } = vector;
  const coupons = blockCoupons();
  for (let i = 0; i < rows; i++) coupons[i] = known[codes[start + i]];
  return rows;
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
    loadCoupons(dictionary, entry, rows, 0);
    coupons.set(blockCoupons().subarray(0, rows), entry);
  }
  entryCoupons.set(dictionary, coupons);
  return coupons;
}
