import { type Datum, type DictionaryVector, type SqlType, vectorOf } from "../../src/index.js";

const pad = (i: number) => String(i).padStart(5, "0");

/**
 * For each SQL type, the i-th of many values as the library gives them back. They ascend with i, and
 * differ for each i below the count beside them.
 */
export const SAMPLES: Record<string, [count: number, value: (i: number) => unknown]> = {
  boolean: [2, (i) => i === 1],
  tinyint: [256, (i) => i - 128],
  smallint: [5000, (i) => 13 * i - 32_768],
  int: [5000, (i) => 800_000 * i - 2 ** 31],
  bigint: [5000, (i) => (BigInt(i) << 51n) - 2n ** 63n + 1n],
  float: [5000, (i) => i / 4 - 10],
  double: [5000, (i) => (i - 10) / 3],
  "decimal(9,2)": [5000, (i) => `${i - 10}.00`],
  "decimal(18,4)": [5000, (i) => `${(i - 10) * 1e9}.0000`],
  "decimal(38,1)": [5000, (i) => `${BigInt(i - 10) * 10n ** 30n}.0`],
  string: [5000, (i) => pad(i) + ["", "é", "-long-enough-for-the-arena", "😀"][i % 4]],
  binary: [5000, (i) => Uint8Array.of(i >> 8, i & 255, ...Array(i % 11).fill(255))],
  date: [5000, (i) => new Date((i - 10) * 86_400_000)],
  timestamp: [5000, (i) => new Date((i - 10) * 3_600_001)],
  timestamp_ntz: [5000, (i) => new Date((i - 10) * 1e12)],
  "interval year to month": [5000, (i) => `P${i + 1}Y2M`],
  "interval day to second": [5000, (i) => `P${i + 1}DT0.5S`],
  "array<int>": [5000, (i) => (i === 0 ? [] : [i, null, i % 3])],
  "struct<id: bigint, tags: array<string>>": [5000, (i) => ({ id: BigInt(i), tags: i % 2 ? ["a"] : null })],
  "map<string, double>": [5000, (i) => new Map(Object.entries({ a: i, b: null }))],
};

export const TYPE_NAMES = Object.keys(SAMPLES);

export const sample = (typeName: string, i: number) => SAMPLES[typeName][1](i % SAMPLES[typeName][0]);

/** `codes` index `entries`, and -1 is NULL. */
export function dictionaryOf(type: SqlType, entries: Datum[], codes: number[]): DictionaryVector {
  return {
    layout: "dictionary",
    type,
    valid: codes.includes(-1) ? Uint8Array.from(codes, (code) => Number(code >= 0)) : null,
    codes: Int32Array.from(codes),
    dictionary: vectorOf(type, entries),
    size: entries.length,
  };
}
