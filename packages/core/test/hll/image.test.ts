import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BallparkError, fromBase64, HllSketch, isHllImage, KllSketch, toHex } from "../../src/index.js";
import { below, range, seeded } from "../support/data.js";
import { failure } from "../support/errors.js";
import { damaged, FUZZ_RUNS } from "../support/fuzz.js";

/** Written by DataSketches Java 6.2.0, with its estimates, after `update` of each of `valuesOf` in order. */
const JAVA = readFileSync(new URL("../fixtures/hll-datasketches-java.ndjson", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line))
  .map((row) => ({ ...row, bytes: fromBase64(row.bytes) }));

function valuesOf({ values, n }) {
  if (values === "text") return range(0, n - 1).map((i) => "é".repeat(i % 3) + "x".repeat(i % 40) + i);
  const longs = new BigUint64Array(n);
  for (let i = 1; i < n; i++) longs[i] = BigInt.asUintN(64, longs[i - 1] + 0x9e3779b97f4a7c15n);
  return new BigInt64Array(longs.buffer);
}

function sketchOf(values, lgK = 12) {
  const sketch = new HllSketch({ lgK });
  sketch.addAll(values);
  return sketch;
}

const javaImage = (n, kind = "HLL_8", isCompact = false) =>
  JAVA.find((row) => row.n === n && row.kind === kind && row.isCompact === isCompact);
const wordsOf = (bytes, from) => Array.from(new Uint32Array(bytes.slice(from).buffer));
const couponsOf = (bytes) => new Set(wordsOf(bytes, 4 * bytes[0]).filter(Boolean));

describe.each(JAVA)("Java's $kind of $n values, compact: $isCompact", (row) => {
  test("gives Java's estimate, also when saved again or merged into nothing", () => {
    const loaded = HllSketch.fromBytes(row.bytes);
    const union = new HllSketch({ lgK: row.lgK });
    union.merge(loaded);
    union.merge(new HllSketch({ lgK: 4 }));
    for (const sketch of [loaded, HllSketch.fromBytes(loaded.toBytes()), union]) {
      expect([sketch.lgK, sketch.estimate()]).toEqual([row.lgK, Math.round(row.estimate)]);
    }
    expect(isHllImage(row.bytes)).toBe(true);
  });

  test("holds just what the same values give here", () => {
    const own = sketchOf(valuesOf(row), row.lgK);
    const loaded = HllSketch.fromBytes(row.bytes);
    const start = row.bytes[0] === 10 ? 40 : 0;
    expect(loaded.toBytes().slice(start)).toEqual(own.toBytes().slice(start));
    loaded.merge(own);
    expect(loaded.toBytes()).toEqual(own.toBytes());
  });
});

test("coupons are written as Java writes them, but for their order", () => {
  for (const n of [0, 7, 24]) {
    const { bytes, ...row } = javaImage(n);
    const own = sketchOf(valuesOf(row), 8).toBytes();
    expect([own.length, own.slice(0, 4 * own[0]), couponsOf(own)]).toEqual([
      bytes.length,
      bytes.slice(0, 4 * bytes[0]),
      couponsOf(bytes),
    ]);
  }
});

test("each coupon of a table lies where DataSketches looks for it", () => {
  const slots = wordsOf(sketchOf(range(1, 384)).toBytes(), 12);
  expect(slots).toHaveLength(512);
  for (const coupon of slots.filter(Boolean)) {
    let slot = coupon % 512;
    while (slots[slot] !== coupon && slots[slot] !== 0) slot = (slot + (((coupon % 2 ** 26) >> 9) | 1)) % 512;
    expect(slots[slot]).toBe(coupon);
  }
});

test("registers are written with Java's sums, and marked as having no running estimate", () => {
  const { bytes, ...row } = javaImage(25);
  const own = sketchOf(valuesOf(row), 8).toBytes();
  expect(toHex(own.slice(0, 16))).toBe("0A0107080010000A0000000000000000");
  expect(own.slice(16)).toEqual(bytes.slice(16));
  expect(HllSketch.fromBytes(bytes).toBytes()).toEqual(bytes);
});

test("a running estimate ends with the first value added, and one that is absurd is never used", () => {
  const { bytes, estimate, ...row } = javaImage(3000);
  const fromRegisters = sketchOf(valuesOf(row), 8).estimate();
  expect(fromRegisters).not.toBe(Math.round(estimate));
  for (const again of [(sketch) => sketch.add(0n), (sketch) => sketch.addAll(valuesOf(row))]) {
    const sketch = HllSketch.fromBytes(bytes, { type: "bigint" });
    again(sketch);
    expect(sketch.estimate()).toBe(fromRegisters);
  }
  for (const hip of [0, -3000, NaN, Infinity, 30_000]) {
    const altered = bytes.slice();
    new DataView(altered.buffer).setFloat64(8, hip, true);
    expect(HllSketch.fromBytes(altered).estimate()).toBe(fromRegisters);
  }
});

test("coupons forged to crowd the table are written without one", () => {
  const coupons = range(0, 6099).map((i) => Math.floor(i / 61) + ((i % 61) + 1) * 2 ** 26);
  const image = new Uint8Array(Uint32Array.of(0, 0, coupons.length, ...coupons).buffer);
  image.set([3, 1, 7, 21, 13, 8, 0, 9]);
  const saved = HllSketch.fromBytes(image).toBytes();
  expect([saved.slice(0, 12), couponsOf(saved)]).toEqual([image.slice(0, 12), new Set(coupons)]);
});

const withByte = (bytes, at, value) => bytes.map((byte, i) => (i === at ? value : byte));
const withExceptions = JAVA.find(
  ({ bytes, isCompact }) => isCompact && bytes[0] === 10 && bytes[36] > 0,
).bytes;

test.each([
  ["no bytes", new Uint8Array(0), "end inside the preamble"],
  ["a KLL sketch", new KllSketch().toBytes(), "family is 15"],
  ["a later version", withByte(javaImage(7).bytes, 1, 2), "version is 2"],
  ["an lgK of 22", withByte(javaImage(7).bytes, 3, 22), "lgK is 22"],
  ["a fourth mode", withByte(javaImage(7).bytes, 7, 11), "no known form"],
  ["a wrong count", withByte(javaImage(7).bytes, 6, 3), "hold 7 coupons"],
  ["a false mark of emptiness", withByte(javaImage(7).bytes, 5, 4), "marked empty"],
  ["a table of 2^200 slots", withByte(javaImage(24).bytes, 4, 200), "end inside the coupons"],
  ["a rank of 64", withByte(javaImage(25).bytes, 50, 64), "above 63"],
  ["cut registers", javaImage(25).bytes.slice(0, -1), "end inside the registers"],
  ["trailing bytes", Uint8Array.of(...javaImage(25).bytes, 0), "follow the end"],
  ["a lost exception", withByte(withExceptions, 36, 0), "missing from the exceptions"],
])("refuses %s", (_, bytes, reason) => {
  expect(() => HllSketch.fromBytes(bytes)).toThrow(failure("HLL_INVALID_INPUT_SKETCH_BUFFER", reason));
});

test("damaged bytes are refused, or give a sketch that works", () => {
  const random = seeded(11);
  let opened = 0;
  for (let run = 0; run < FUZZ_RUNS; run++) {
    let sketch: HllSketch;
    try {
      sketch = HllSketch.fromBytes(damaged(JAVA[below(random, JAVA.length)].bytes, random));
    } catch (error) {
      if (error instanceof BallparkError && error.code === "HLL_INVALID_INPUT_SKETCH_BUFFER") continue;
      throw error;
    }
    opened++;
    const [estimate, { lower, upper }] = [sketch.estimate(), sketch.bounds()];
    expect(lower <= estimate && estimate <= upper && Number.isSafeInteger(upper)).toBe(true);
    expect(HllSketch.fromBytes(sketch.toBytes()).estimate()).toBe(estimate);
    sketch.add("more");
    expect(sketch.isEmpty).toBe(false);
  }
  expect(opened).toBeGreaterThan(FUZZ_RUNS / 20);
  expect(opened).toBeLessThan(0.8 * FUZZ_RUNS);
});
