import { brotliCompressSync } from "node:zlib";
import { DEFAULT_LIMITS, STRING } from "@ballpark/core";
import { parquetWriteBuffer } from "hyparquet-writer";
import { describe, expect, it } from "vitest";
import { brotli } from "../../src/columnar/brotli.js";
import { lz4Hadoop } from "../../src/columnar/lz4.js";
import {
  FUZZ_RUNS,
  fixture,
  openFixture,
  readColumn,
  readDamaged,
  SERIES,
  TYPES,
  tableOf,
} from "../fixtures/tables.js";
import { failure, inChunks, open, readAll } from "../support.js";

describe("types", () => {
  it.each(["types.parquet", "types-plain.parquet"])("keeps every logical type of %s", async (name) => {
    expect(await readAll(openFixture(name))).toMatchObject(tableOf(TYPES));
  });

  it("reads INT96 and intervals as Spark lays them out", async () => {
    const columns = {
      at: TYPES.micros,
      age: ["INTERVAL YEAR TO MONTH", "P16Y8M", "-P1M"],
      wait: ["INTERVAL DAY TO SECOND", "PT1S", "-PT0.000001S"],
    };
    expect(await readAll(openFixture("spark-layout.parquet"))).toMatchObject(tableOf(columns));
  });

  it("reaches the fields of a struct", async () => {
    expect(await readColumn("types.parquet", "request.client.port")).toEqual([80, null, null]);
    expect(await readColumn("types.parquet", "request.client")).toEqual([{ port: 80 }, null, null]);
  });

  it.each([
    ["far", /^CAST_OVERFLOW: .*292,000 years/],
    ["latin1", /^INVALID_ENCODING: .*column "latin1"/],
  ])("refuses the column %s, and reads its neighbour", async (column, message) => {
    expect(await failure(readColumn("awkward.parquet", column))).toMatch(message);
    expect(await readColumn("awkward.parquet", "plain")).toEqual([7]);
  });

  it("rounds nanoseconds down, and spells a time of day", async () => {
    expect(await readColumn("awkward.parquet", "nanos")).toEqual(["1969-12-31T23:59:59.999999Z"]);
    expect(await readColumn("awkward.parquet", "time")).toEqual(["00:00:00.001"]);
  });
});

describe("pages", () => {
  it.each(["gzip", "zstd", "lz4", "brotli", "checksums", "delta", "split"])(
    "reads the series with %s",
    async (variant) => {
      for (const wasm of [true, false]) {
        const source = openFixture(`series-${variant}.parquet`, { tuning: { wasm } });
        expect((await readAll(source)).rows).toEqual(SERIES);
      }
    },
  );

  it("reads LZ4 in Hadoop's wrapping", () => {
    // Sizes 9 and 6; then one literal, a match of 7 at distance 1, and a last literal.
    const block = Uint8Array.of(0, 0, 0, 9, 0, 0, 0, 6, 0x13, 97, 1, 0, 0x10, 98);
    expect(new TextDecoder().decode(lz4Hadoop(block, 9))).toBe("aaaaaaaab");
  });

  it("reads a stream, known by its content", async () => {
    const stream = inChunks(fixture("series-zstd.parquet"), 1000);
    expect((await readAll(open(stream, {}, "standard input"))).rows).toEqual(SERIES);
  });

  it("counts rows without reading a column", async () => {
    expect((await readAll(openFixture("series-zstd.parquet"), [])).rows).toHaveLength(600);
  });

  it("keeps a dictionary, and locates rows across batches and row groups", async () => {
    const data = Array.from({ length: 40_000 }, (_, i) => `item ${i % 3}`);
    const file = parquetWriteBuffer({ columnData: [{ name: "item", data }], rowGroupSize: 30_000 });
    const source = await open(new Uint8Array(file), {}, "items.parquet");
    let rows = 0;
    const request = { path: ["item"], type: STRING, mayWiden: false };
    for await (const batch of source.scan([request], { bytesRead: 0, rowsSkipped: 0 })) {
      expect(batch.vectors[0]).toMatchObject({ layout: "dictionary", size: 3 });
      expect(batch.locate(0)).toBe(`items.parquet, row ${rows + 1}`);
      rows += batch.length;
    }
    expect(rows).toBe(40_000);
  });
});

describe("damage", () => {
  it("refuses a file that is cut anywhere", async () => {
    const bytes = fixture("spark-layout.parquet");
    for (let length = 1; length < bytes.length; length += 7) {
      const result = await failure(readAll(open(bytes.subarray(0, length), {}, "cut.parquet")));
      expect(result).toMatch(/^MALFORMED_INPUT: cut.parquet/);
    }
  });

  it.each(["checksums", "gzip"])("finds a changed bit in a page of the series with %s", async (variant) => {
    const bytes = fixture(`series-${variant}.parquet`);
    bytes[200] ^= 1;
    expect(await failure(readAll(open(bytes, {}, "x.parquet")))).toMatch(
      /^MALFORMED_INPUT: .*column "id": .* (fails its checksum|do not decode)/,
    );
  });

  it("stops Brotli at the stated size", () => {
    const packed = brotliCompressSync(new Uint8Array(1000).fill(7));
    expect(brotli(packed, 1000).at(-1)).toBe(7);
    expect(() => brotli(packed, 999)).toThrow();
  });

  it.each(["maxHeldBytes", "maxStreamedBytes"])("applies %s to what is unpacked", async (limit) => {
    const file = parquetWriteBuffer({ columnData: [{ name: "text", data: ["a".repeat(100_000)] }] });
    const limits = { ...DEFAULT_LIMITS, [limit]: 50_000 };
    const result = await failure(readAll(open(new Uint8Array(file), { limits }, "x.parquet")));
    expect(result).toMatch(new RegExp(`^LIMIT_EXCEEDED.BODY_SIZE: .*decompressed.*${limit}`));
  });

  it.each(["types", "types-plain", "series-gzip", "series-zstd", "series-lz4", "series-delta"])(
    "gives rows or a BallparkError for changed bytes of %s",
    { timeout: 0 },
    async (name) => {
      for await (const { seed, outcome } of readDamaged(`${name}.parquet`, FUZZ_RUNS / 8)) {
        expect(outcome, `seed ${seed}`).toBeInstanceOf(Array);
      }
    },
  );
});
