import { DEFAULT_LIMITS } from "@ballpark/core";
import { describe, expect, test } from "vitest";
import { loadSnappyPages } from "../../src/compression/snappy.js";
import { inflateZstd, loadZstdPages } from "../../src/compression/zstd.js";
import { ByteStream } from "../../src/input/byte-stream.js";
import { FUZZ_RUNS, fixture, seeded } from "../fixtures/tables.js";
import { failure, inChunks, open, readAll, settingsOf } from "../support.js";

const ROWS = Array.from(
  { length: 1500 },
  (_, i) => `${(i * i) % 9973},/p/${(i * 7919) % 211}/${"ab".repeat(i % 9)}\n`,
).join("");
const TEXT = `n,path\n${ROWS}0,/${"x".repeat(5_000_000)}\n${ROWS}`;

const hex = (digits) => Buffer.from(digits.replaceAll(" ", ""), "hex");
/** A frame of one raw block, which states its size. */
const stored = (text) =>
  Buffer.concat([
    hex("28b52ffd 20"),
    Buffer.of(text.length, (text.length << 3) | 1, 0, 0),
    Buffer.from(text),
  ]);
const SKIPPABLE = hex("5a2a4d18 03000000 010203");
/** `zstd` on the three bytes "1\n2", with their checksum. */
const CHECKED = hex("28b52ffd0458190000310a3298b79813");

async function inflate(bytes, settings, chunkBytes = 777) {
  const parts = [];
  for await (const part of inflateZstd(new ByteStream(inChunks(bytes, chunkBytes)), settingsOf(settings)))
    parts.push(Buffer.from(part));
  return Buffer.concat(parts).toString();
}

test.each(["fast", "long"])("the %s file inflates to its text", async (name) => {
  expect((await inflate(fixture(`${name}.csv.zst`))) === TEXT).toBe(true);
});

test("the plain path gives the same text, and refuses a window that it would misread", async () => {
  const settings = { tuning: { wasm: false } };
  expect((await inflate(fixture("fast.csv.zst"), settings)) === TEXT).toBe(true);
  expect(await failure(inflate(fixture("long.csv.zst"), settings))).toMatch(/^UNSUPPORTED_FEATURE: .*--long/);
});

describe.each([true, false])("with WebAssembly: %s", (wasm) => {
  const settings = { tuning: { wasm } };
  const read = (...frames) => readAll(open(Buffer.concat(frames), settings, "in.csv.zst"));

  test("frames are joined, and skippable ones passed over, wherever they stand", async () => {
    const { rows } = await read(
      SKIPPABLE,
      stored("n\n"),
      stored(""),
      SKIPPABLE,
      CHECKED,
      stored("3\n"),
      SKIPPABLE,
    );
    expect(rows).toEqual([[1], [23]]);
  });

  test("a page may hold several frames, but no more than its size", async () => {
    const fill = await loadZstdPages(settingsOf(settings));
    const page = Buffer.concat([stored("ab"), SKIPPABLE, stored("c")]);
    const output = Buffer.alloc(3);
    expect([fill(page, output), output.toString()]).toEqual([3, "abc"]);
    expect(() => fill(page, Buffer.alloc(2))).toThrow();
  });

  test("data that is cut, altered or followed by other bytes is refused", async () => {
    const cuts = Array.from({ length: CHECKED.length - 1 }, (_, i) => CHECKED.subarray(0, i + 1));
    const altered = CHECKED.with(CHECKED.length - 5, 0x33);
    for (const tail of [...cuts, altered, Buffer.from("junk")]) {
      expect(await failure(read(stored("n\n"), tail))).toMatch(
        /^MALFORMED_INPUT: in\.csv\.zst: The Zstandard data/,
      );
    }
  });

  test("a frame that needs a dictionary is refused by name", async () => {
    expect(await failure(read(hex("28b52ffd 21 07 00 010000")))).toMatch(
      /^UNSUPPORTED_FEATURE: in\.csv\.zst: .*dictionary/,
    );
  });

  test("Snappy repeats what a match overlaps", async () => {
    const output = Buffer.alloc(43);
    // The length; the literal "abc"; then 40 bytes from 3 back.
    (await loadSnappyPages(settingsOf(settings)))(hex("2b 08616263 9e0300"), output);
    expect(output.toString()).toBe("abc".repeat(15).slice(0, 43));
  });
});

test("a long window counts as held only once the output fills it", async () => {
  const limited = (maxHeldBytes) =>
    inflate(fixture("long.csv.zst"), { limits: { ...DEFAULT_LIMITS, maxHeldBytes } });
  expect(await failure(limited(6_000_000))).toBe("no error");
  expect(await failure(limited(1_000_000))).toMatch(/^LIMIT_EXCEEDED\.BODY_SIZE: .*window.*maxHeldBytes/);
});

test("a changed byte never gives other text", { timeout: 0 }, async () => {
  for (let seed = 0; seed < FUZZ_RUNS / 2; seed++) {
    const below = seeded(seed);
    const bytes = fixture(seed % 2 ? "fast.csv.zst" : "long.csv.zst");
    bytes[below(bytes.length)] ^= 1 + below(255);
    expect((await inflate(bytes, {}, 65_536).catch(() => TEXT)) === TEXT, `seed ${seed}`).toBe(true);
  }
});
