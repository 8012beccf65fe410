// What is hashed of each type. Stored sketches depend on it, so it must never change.
//
// | Type | Hashed |
// |---|---|
// | STRING, BINARY | Its bytes, as in Spark |
// | a whole number that fits 64 bits | Those bits, as Spark hashes INT and BIGINT |
// | any other FLOAT or DOUBLE | Its bits as a double, masked |
// | any other DECIMAL | As a double up to 15 digits, and past that as its shortest text |
// | DATE, timestamps | Microseconds since 1970 |
// | BOOLEAN, intervals | 0 or 1; months or microseconds |
// | ARRAY, MAP, STRUCT | The number of parts, then each with its length. A struct's parts are the names and values of its fields that are not NULL, by name |
//
// So a value keeps its coupon when its column widens, from integers to fractions or from dates to timestamps.

import { textBytes, writeUtf8 } from "../../keys/utf8.js";
import { encodeUtf8 } from "../../values/bytes.js";
import { type Datum, type MapEntry, sortEntries } from "../../values/datum.js";
import { decimalToNumber, fitsPrecision, formatDecimal } from "../../values/decimal.js";
import { BIGINT, DOUBLE, isNested, type SqlType, STRING } from "../../values/types.js";
import { int64Words, setInt64 } from "../../values/vector.js";
import { ByteWriter } from "../common/byte-writer.js";
import { couponOfBytes, couponOfKey } from "./murmur.js";

/** No value has this coupon, since ranks start at 1. It stands for what is not counted. */
export const NO_COUPON = 0;

/** Up to this many digits, different decimals are different doubles. */
export const DOUBLE_DIGITS = 15;
export const MICROS_IN_DAY = 86_400_000_000;

const double = /* @__PURE__ */ new Float64Array(1);
const doubleWords = /* @__PURE__ */ int64Words(double);
const key = /* @__PURE__ */ new BigInt64Array(1);
const keyWords = /* @__PURE__ */ int64Words(key);

/** `NO_COUPON` for an empty string or BINARY. A BIGINT may be given as a safe integer. */
export function couponOfDatum(type: SqlType, datum: NonNullable<Datum>): number {
  const end = typeof datum === "string" ? writeUtf8(datum, 0) : -1;
  if (end > 0) return couponOfBytes(textBytes(), 0, end);
  const bytes = bytesToHash(type, datum);
  if (bytes === undefined) return couponOfKey(keyWords[0], keyWords[1]);
  return bytes.length === 0 ? NO_COUPON : couponOfBytes(bytes, 0, bytes.length);
}

/** Stores the key of a number at `index` of 64-bit `words`. Both zeros have one key, and so do all NaNs. */
export function setNumberKey(words: Int32Array, index: number, value: number): void {
  if (Math.floor(value) === value && value >= -(2 ** 63) && value < 2 ** 63) {
    setInt64(words, index, value);
    return;
  }
  double[0] = value;
  const isNumber = !Number.isNaN(value);
  // Unmasked, the least double would be the integer 1. The mask is the golden ratio.
  words[2 * index] = (isNumber ? doubleWords[0] : 0) ^ 0x7f4a7c15;
  words[2 * index + 1] = (isNumber ? doubleWords[1] : 0x7ff80000) ^ 0x9e3779b9;
}

/** Undefined if the value is a 64-bit key, which is then left in `key`. */
function bytesToHash(type: SqlType, datum: NonNullable<Datum>): Uint8Array | undefined {
  if (type.kind === "string") return encodeUtf8(datum as string);
  if (type.kind === "binary") return datum as Uint8Array;
  if (type.kind === "decimal") return bytesToHash(...plainestForm(datum as bigint, type.scale));
  if (isNested(type)) return joined(partsOf(type, datum as Datum[]));
  if (typeof datum === "bigint") key[0] = datum;
  else if (type.kind === "date") setInt64(keyWords, 0, (datum as number) * MICROS_IN_DAY);
  else setNumberKey(keyWords, 0, Number(datum));
  return undefined;
}

type Part = [type: SqlType, datum: Datum];

/** The same number as a BIGINT, or else a DOUBLE, or else text. */
function plainestForm(unscaled: bigint, scale: number): [SqlType, NonNullable<Datum>] {
  if (scale > 0 && unscaled % 10n === 0n) return plainestForm(unscaled / 10n, scale - 1);
  if (scale === 0 && BigInt.asIntN(64, unscaled) === unscaled) return [BIGINT, unscaled];
  return fitsPrecision(unscaled, DOUBLE_DIGITS)
    ? [DOUBLE, decimalToNumber(unscaled, scale)]
    : [STRING, formatDecimal(unscaled, scale)];
}

function partsOf(type: SqlType, parts: readonly Datum[]): Part[] {
  switch (type.kind) {
    case "array":
      return parts.map((element) => [type.element, element]);
    case "map":
      return sortEntries(type.key, parts as MapEntry[]).flatMap(([name, value]): Part[] => [
        [type.key, name],
        [type.value, value],
      ]);
    case "struct":
      return type.fields
        .map((field, i) => ({ ...field, value: parts[i] }))
        .filter(({ value }) => value !== null)
        .sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name))
        .flatMap((field): Part[] => [
          [STRING, field.name],
          [field.type, field.value],
        ]);
    default:
      return [];
  }
}

const NULL_LENGTH = 0xffffffff;

function joined(parts: readonly Part[]): Uint8Array {
  const writer = new ByteWriter();
  writer.uint32(parts.length);
  for (const [type, datum] of parts) {
    const bytes = datum === null ? null : (bytesToHash(type, datum) ?? new Uint8Array(key.buffer));
    writer.uint32(bytes?.length ?? NULL_LENGTH);
    if (bytes) writer.bytes(bytes);
  }
  return writer.finish();
}
