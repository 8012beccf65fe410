// Long calls go to the kernel and short ones to the TypeScript path, on one and the same table.

import { expect, test } from "vitest";
import {
  BIGINT,
  BINARY,
  DOUBLE,
  datumAt,
  KernelMemory,
  KeyIndex,
  OWNER_START,
  STRING,
  TopKState,
  vectorOf,
} from "../../src/index.js";
import { KeyTable } from "../../src/keys/key-table.js";
import { below, range, seeded } from "../support/data.js";

const SHORT_CALL = 10;

/** Of every length up to 70, with shared prefixes, and some NULL. */
function strings(count: number, distinct: number, seed: number) {
  const random = seeded(seed);
  return range(1, count).map(() => {
    const rank = Math.floor(distinct ** random());
    return random() < 0.02 ? null : `${"/".repeat(rank % 67)}${rank > 1 ? rank : ""}`;
  });
}

/** As a scanner leaves them, with nonsense for the range of a NULL. */
function inKernelMemory(vector) {
  const memory = KernelMemory.create(OWNER_START + vector.bytes.length + 128);
  memory.bytes.fill(0xff).set(vector.bytes, OWNER_START);
  const moved = (offsets) =>
    offsets.map((at, row) => (vector.valid[row] === 0 ? -7 * row : at + OWNER_START));
  return { ...vector, bytes: memory.bytes, starts: moved(vector.starts), ends: moved(vector.ends) };
}

/** Its entries repeat, and stand in another order than the rows. */
function asDictionary(vector) {
  const size = vector.valid.length;
  const entries = range(1, size).map((i) => datumAt(vector, size - i) ?? "");
  const codes = Int32Array.from(vector.valid, (isValid, row) => (isValid ? size - 1 - row : -5));
  return {
    layout: "dictionary",
    type: STRING,
    valid: vector.valid,
    codes,
    dictionary: vectorOf(STRING, entries),
    size,
  };
}

function idsByMap(values) {
  const ids = new Map();
  return values.map((value) => (value === null ? -1 : (ids.get(value) ?? ids.set(value, ids.size).size - 1)));
}

test("a table that is used much moves into a kernel's memory", () => {
  const table = new KeyTable();
  const vector = vectorOf(STRING, Array(500).fill("one string"));
  expect(range(1, 3).map(() => table.assignByKernel(vector, 0, 500, 10))).toEqual([-1, 500, 500]);
  expect(KernelMemory.of(table.cells)).toBeDefined();
});

test.each([
  ["the scanner's memory", inKernelMemory],
  ["other memory", (vector) => vector],
  ["a dictionary", asDictionary],
])("strings in %s get the ids that a Map gives, by both paths in turn", (_, place) => {
  const values = strings(40_000, 30_000, 1);
  const vector = place(vectorOf(STRING, values));
  const random = seeded(2);
  const index = new KeyIndex(STRING);
  const ids = new Int32Array(values.length);
  for (let start = 0, end = 0; start < values.length; start = end) {
    end = Math.min(start + (random() < 0.5 ? SHORT_CALL : below(random, 3000)), values.length);
    index.assign(vector, start, end, ids);
  }
  expect(ids.join()).toBe(idsByMap(values).join());
  const back = index.valuesOf(ids);
  expect(values.every((value, row) => datumAt(back, row) === value)).toBe(true);
});

test("the kernel tells strings apart by any one byte, or by length alone", () => {
  const keys = range(0, 70).flatMap((length) =>
    range(-1, length - 1).map((at) => Uint8Array.from({ length }, (_, i) => (i === at ? 0x80 : 0))),
  );
  const index = new KeyIndex(BINARY);
  const ids = new Int32Array(keys.length);
  for (const _ of ["new", "known"]) {
    index.assign(vectorOf(BINARY, keys), 0, keys.length, ids);
    expect(ids.every((id, row) => id === row)).toBe(true);
  }
});

test("top-k purges alike on both paths", () => {
  const values = strings(30_000, 20_000, 3);
  const vector = vectorOf(STRING, values);
  const [long, short] = [new TopKState(STRING, 300), new TopKState(STRING, 300)];
  long.addVector(vector, 0, values.length, null);
  for (let row = 0; row < values.length; row += SHORT_CALL)
    short.addVector(vector, row, row + SHORT_CALL, null);
  expect(long.isExact).toBe(false);
  expect(long.toBytes()).toEqual(short.toBytes());
});

test("more tables than there are memories take turns in them, and keep their keys", () => {
  const values = strings(6000, 2000, 4);
  const vector = vectorOf(STRING, values);
  const expected = idsByMap(values).join();
  const indexes = range(1, 40).map(() => new KeyIndex(STRING));
  const ids = new Int32Array(values.length);
  for (const index of [...indexes, ...indexes]) {
    index.assign(vector, 0, values.length, ids);
    expect(ids.join()).toBe(expected);
  }
});

test("a table outgrows its memory, and a block of very long strings the kernel's", () => {
  const values = range(0, 29_999).map((i) =>
    String(i % 25_000).padStart(i % 25_000 < 23_000 ? 200 : 400, "x"),
  );
  const ids = new Int32Array(values.length);
  new KeyIndex(STRING).assign(vectorOf(STRING, values), 0, values.length, ids);
  expect(ids.every((id, row) => id === row % 25_000)).toBe(true);
});

test("numbers with NULLs get the ids that a Map gives, also in a table that was cleared", () => {
  const random = seeded(5);
  const index = new KeyIndex(BIGINT);
  for (const distinct of [50_000, 100, 50_000]) {
    const values = range(1, 30_000).map(() =>
      random() < 0.1 ? null : BigInt(below(random, distinct) - 50) * 3_000_000_019n,
    );
    const ids = new Int32Array(values.length);
    index.assign(vectorOf(BIGINT, values), 0, values.length, ids);
    expect(ids.join()).toBe(idsByMap(values).join());
    index.clear();
  }
});

test("a top-k state crosses to another thread whole", () => {
  const values = strings(30_000, 20_000, 6).map((text, i) => (i % 9 === 0 ? `é${i % 700}` : text));
  const state = new TopKState(STRING, 1000);
  state.addVector(vectorOf(STRING, values), 0, values.length, null);
  const copy = TopKState.fromPartial(structuredClone(state.toPartial()), STRING, 1000);
  expect(copy.toBytes()).toEqual(state.toBytes());
});

test("strings that are decoded again and again stay themselves", () => {
  const values = range(0, 39_999).map((i) => `${["", "é", "\u00c3\u00a9", "long prefix "][i % 4]}${i >> 2}`);
  const index = new KeyIndex(STRING);
  index.assign(vectorOf(STRING, values), 0, values.length, new Int32Array(values.length));
  for (const _ of ["new", "remembered"])
    expect(values.every((value, id) => index.datumAt(id) === value)).toBe(true);
});

test.each([
  [STRING, strings(3000, 9000, 7).filter(Boolean), (a, b) => (a < b ? -1 : 1)],
  [DOUBLE, range(1, 3000).map((i) => (i % 7) * (-1.01) ** (i % 900) + 0.5), (a, b) => a - b],
  [BIGINT, range(1, 3000).map((i) => (-3n) ** BigInt(i % 39) + BigInt(i)), (a, b) => Number(a - b)],
])("an index of %o sorts its values", (type, values, order) => {
  const index = new KeyIndex(type);
  index.assign(vectorOf(type, values), 0, values.length, new Int32Array(values.length));
  expect(Array.from(index.sortedIds(), (id) => index.datumAt(id))).toEqual([...new Set(values)].sort(order));
});
