import { BIGINT, BINARY, DOUBLE, datumAt, FLOAT, INT, typeName } from "@ballpark/core";
import { describe, expect, it } from "vitest";
import { openColumns, openRows } from "../../src/rows/index.js";

const tally = () => ({ bytesRead: 0, rowsSkipped: 0 });
const types = (source) => source.fields.map(({ name, type }) => `${name} ${typeName(type)}`);

async function read(source, path, type, mayWiden = false) {
  const values = [];
  for await (const { length, vectors } of source.scan([{ path: path.split("."), type, mayWiden }], tally())) {
    for (let row = 0; row < length; row++) values.push(datumAt(vectors[0], row));
  }
  return values;
}

function* counting(length, last) {
  const row = { x: 0 };
  for (; row.x < length; row.x++) yield row;
  yield { x: last };
}

describe("rows", () => {
  it("types an array by all its rows", async () => {
    const rows = [...Array(20_000).fill({ a: 1, b: 1 }), { b: 0.5, c: [1n], d: { e: new Date(0) } }];
    expect(types(await openRows(rows, "t"))).toEqual([
      "a INT",
      "b DOUBLE",
      "c ARRAY<BIGINT>",
      "d STRUCT<e: TIMESTAMP>",
    ]);
  });

  it("has no fields and no batches without rows", async () => {
    for (const rows of [[], [].values()]) {
      const source = await openRows(rows, "t");
      expect(source.fields).toEqual([]);
      expect(await read(source, "x", INT)).toEqual([]);
    }
  });

  it.each([
    [["007", "12"], "BIGINT"],
    [["1", "2.5", "NaN"], "DOUBLE"],
    [["2025-01-31"], "DATE"],
    [["2025-01-31", "2025-01-31T08:00:00"], "TIMESTAMP_NTZ"],
    [["2025-01-31T08:00:00Z"], "TIMESTAMP"],
    [["P1Y"], "INTERVAL YEAR TO MONTH"],
    [["1", "one"], undefined],
  ])("gives the text %j the quantity type %s", (x, expected) => {
    const [{ type, quantityType }] = openColumns({ x }, "t").fields;
    expect([typeName(type), quantityType && typeName(quantityType)]).toEqual(["STRING", expected]);
  });

  it("reads numbers that JSON spells as text", () => {
    expect(types(openColumns({ a: ["NaN", 1], b: ["9007199254740993", 1] }, "t"))).toEqual([
      "a DOUBLE",
      "b BIGINT",
    ]);
  });

  it("reads values as any type that holds them", async () => {
    const source = await openRows([{ n: 2 ** 40, f: 0.1, s: { b: "AQI=" } }, {}], "t");
    expect(await read(source, "n", BIGINT)).toEqual([2n ** 40n, null]);
    expect(await read(source, "f", FLOAT)).toEqual([Math.fround(0.1), null]);
    expect(await read(source, "s.b", BINARY)).toEqual([Uint8Array.of(1, 2), null]);
  });

  it("reads a bigint as a DOUBLE only if that keeps its digits", async () => {
    const source = await openRows([{ kept: 14487855557210210000n, lost: 2n ** 53n + 1n }], "t");
    expect(await read(source, "kept", DOUBLE)).toEqual([1.448785555721021e19]);
    await expect(read(source, "lost", DOUBLE)).rejects.toThrow("Expected DOUBLE");
  });

  it("fails on a misfit only when its column is read", async () => {
    const cycle = {};
    Object.assign(cycle, { cycle });
    const source = await openRows(
      [
        { a: 1, b: 1, f: () => 0, cycle },
        { a: 2, b: true },
      ],
      "t",
    );
    expect(await read(source, "a", INT)).toEqual([1, 2]);
    await expect(read(source, "b", INT)).rejects.toThrow('t, row 2, column "b": Expected INT; found true.');
  });

  it("widens after the sample, and copies a row that is yielded again", async () => {
    const values = await read(await openRows(counting(10_000, 1.5), "t"), "x", INT, true);
    expect(values).toEqual([...Array(10_000).keys(), 1.5]);
    await expect(read(await openRows(counting(10_000, 1.5), "t"), "x", INT)).rejects.toThrow("row 10001");
  });

  it("reads own properties only", async () => {
    const source = await openRows([JSON.parse('{"__proto__": 1, "constructor": 2}'), {}], "t");
    expect(await read(source, "__proto__", INT)).toEqual([1, null]);
    expect(await read(source, "constructor", INT)).toEqual([2, null]);
  });

  it("reads an iterable once, and releases it", async () => {
    let released = false;
    async function* endless() {
      try {
        for (;;) yield { x: 1 };
      } finally {
        released = true;
      }
    }
    const source = await openRows(endless(), "t");
    for await (const _ of source.scan([], tally())) break;
    expect(released).toBe(true);
    await expect(read(source, "x", INT)).rejects.toThrow("only once");
  });

  it("refuses a row that is no object", async () => {
    await expect(openRows([{}, null], "t")).rejects.toThrow("t, row 2: Expected an object");
  });
});

describe("columns", () => {
  it("passes a typed array without a copy", async () => {
    const x = Float64Array.of(1, 2);
    const scan = openColumns({ x }, "t").scan([{ path: ["x"], type: DOUBLE, mayWiden: false }], tally());
    const { value } = await scan[Symbol.asyncIterator]().next();
    expect(value.vectors[0].values.buffer).toBe(x.buffer);
  });

  it("keeps every value of each typed array", async () => {
    const columns = {
      a: Uint8Array.of(255),
      b: Uint32Array.of(2 ** 32 - 1),
      c: BigUint64Array.of(2n ** 64n - 1n),
      d: Float32Array.of(0.5),
    };
    const source = openColumns(columns, "t");
    const values = await Promise.all(source.fields.map(({ name, type }) => read(source, name, type)));
    expect(values.flat()).toEqual([255, 2n ** 32n - 1n, 2n ** 64n - 1n, 0.5]);
    await expect(read(source, "d", BIGINT)).rejects.toThrow("Expected BIGINT; found 0.5");
  });

  it("refuses columns of unequal length", () => {
    expect(() => openColumns({ a: [1], b: [] }, "t")).toThrow('column "b": Expected 1 values');
  });
});
