import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { BallparkError, STRING } from "@ballpark/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { kernelModule } from "../../src/csv/kernel.js";
import { openFiles } from "../../src/node/index.js";
import {
  FUZZ_RUNS,
  failure,
  folderOf,
  inChunks,
  open,
  readAll,
  readSplits,
  settingsOf,
  utf8,
} from "../support.js";

const RUNS = { seed: 20_250_131, numRuns: FUZZ_RUNS };
const NO_TIMEOUT = 0;

/** The manual's rules as regular expressions. Gives each row, or null for an invalid one, with its line. */
function reference(text: string, width: number) {
  const rows = [];
  let line = 2;
  for (let rest = text; rest !== ""; ) {
    const record = rest;
    let cells = [];
    for (let end = ","; end === ","; ) {
      const cell = /^(?:"((?:[^"]|"")*)" *|(?!")([^,\r\n]*))(,|\r\n?|\n|$)/.exec(rest);
      const [taken, quoted, plain] = cell ?? /^[^\r\n]*(?:\r\n?|\n|$)/.exec(rest);
      rest = rest.slice(taken.length);
      cells = cell && [...cells, quoted?.replaceAll('""', '"') ?? plain];
      end = cell?.[3];
    }
    const isBlank = cells?.join("") === "" || (width > 1 && cells?.length === 1 && /^ *$/.test(cells[0]));
    if (!isBlank)
      rows.push({ line, cells: cells?.length === width ? cells.map((cell) => cell || null) : null });
    line += record.slice(0, record.length - rest.length).split(/\r\n?|\n/).length - 1;
  }
  return rows;
}

const piece = fc.constantFrom("a", "é", "12", ",", '"', '""', "\n", "\r", "\r\n", " b", "x".repeat(29));
const quoted = fc.array(piece, { maxLength: 5 }).map((parts) => `"${parts.join("").replaceAll('"', '""')}"`);
const cell = fc.oneof(fc.constantFrom("", "a", "é", "7", "b c", "y".repeat(61)), quoted);
const noise = fc.array(piece, { maxLength: 6 }).map((parts) => parts.join(""));

const table = fc.integer({ min: 1, max: 5 }).chain((width) => {
  const sound = fc
    .tuple(fc.array(cell, { minLength: width, maxLength: width }), fc.constantFrom("\n", "\r\n", "\r"))
    .map(([cells, end]) => cells.join(",") + end);
  const records = (arbitrary) => fc.array(arbitrary, { maxLength: 60, size: "max" });
  return fc.record({
    width: fc.constant(width),
    body: fc.oneof(records(sound), records(fc.oneof({ arbitrary: sound, weight: 6 }, noise))),
    cut: fc.nat(2),
    wanted: fc.array(fc.nat(width - 1), { maxLength: 4 }),
    chunkBytes: fc.integer({ min: 1, max: 99 }),
    windowBytes: fc.oneof(fc.integer({ min: 1, max: 300 }), fc.constant(undefined)),
    splitBytes: fc.integer({ min: 20, max: 500 }),
  });
});

test("the kernel is in use here", () => {
  expect(kernelModule).toBeInstanceOf(WebAssembly.Module);
});

test(
  "both scanners agree with a reference, whatever the chunks, windows and splits",
  async () => {
    const path = join(folderOf({}), "in.csv");
    const property = fc.asyncProperty(table, async ({ width, body, cut, wanted, chunkBytes, ...sizes }) => {
      const text = body.join("").slice(0, -cut || undefined);
      // A first row that leaves nothing to detect.
      const names = Array.from({ length: width }, (_, column) => `c${column}`);
      const bytes = utf8(`${names}\n${names}\n${text}`);
      writeFileSync(path, bytes);
      const expected = reference(`${names}\n${text}`, width);
      const rows = expected
        .filter(({ cells }) => cells)
        .map(({ cells }) => wanted.map((column) => cells[column]));
      const rowsSkipped = expected.length - rows.length;
      const requests = wanted.map((column) => ({ path: [names[column]], type: STRING, mayWiden: false }));
      for (const wasm of [true, false]) {
        const strict = { delimiter: ",", header: true, skipLines: 0, tuning: { ...sizes, wasm } };
        const lenient = { ...strict, skipInvalid: true };
        const readers = [
          (settings) => readAll(open(inChunks(bytes, chunkBytes), settings), requests),
          async (settings) => readSplits(await openFiles([path], settingsOf(settings)), requests),
        ];
        for (const read of readers) {
          expect(await read(lenient)).toMatchObject({ rows, rowsSkipped, bytesRead: bytes.length });
          const fault = expected.find(({ cells }) => !cells);
          if (fault) expect(await failure(read(strict))).toMatch(`in.csv, line ${fault.line}, column`);
        }
      }
    });
    await fc.assert(property, RUNS);
  },
  NO_TIMEOUT,
);

test(
  "text lines are what splitting at line breaks gives",
  async () => {
    const lines = fc.tuple(
      fc.array(piece, { maxLength: 200, size: "max" }),
      fc.integer({ min: 1, max: 200 }),
      fc.boolean(),
    );
    const property = fc.asyncProperty(lines, async ([parts, windowBytes, wasm]) => {
      const text = `first${parts.join("")}`;
      const expected = text.replace(/(\r\n?|\n)$/, "").split(/\r\n?|\n/);
      const source = open(text, { format: "lines", tuning: { windowBytes, wasm } });
      expect((await readAll(source)).rows).toEqual(expected.map((line) => [line || null]));
    });
    await fc.assert(property, RUNS);
  },
  NO_TIMEOUT,
);

test(
  "any bytes give the same rows or the same BallparkError on both paths",
  async () => {
    const words = ["a", "1", "-2", "3.5", "NA", "1/2/2024", "sep=", ...',,;\t|"\\ \n\n\r#'].map(utf8);
    const part = fc.oneof(
      { arbitrary: fc.constantFrom(...words), weight: 30 },
      fc.uint8Array({ maxLength: 2 }),
    );
    const property = fc.asyncProperty(
      fc.array(part, { maxLength: 40 }),
      fc.boolean(),
      async (parts, skipInvalid) => {
        const [fast, plain] = await Promise.all(
          [true, false].map((wasm) =>
            readAll(open(Buffer.concat(parts), { skipInvalid, tuning: { wasm } })).catch((error) => {
              expect(error).toBeInstanceOf(BallparkError);
              return error.message;
            }),
          ),
        );
        expect(fast).toEqual(plain);
      },
    );
    await fc.assert(property, { ...RUNS, numRuns: 4 * FUZZ_RUNS });
  },
  NO_TIMEOUT,
);

test.each([true, false])("rows and lines carry over from batch to batch (WebAssembly: %s)", async (wasm) => {
  const cells = Array.from({ length: 20_000 }, (_, i) => (i % 7 === 0 ? `"${i}\r\n"""` : `x${i}`));
  const text = `v\r\n${cells.join("\r\n")}\r\n`;
  const expected = reference(text.slice("v\r\n".length), 1);
  expect((await readAll(open(text, { tuning: { wasm } }))).rows).toEqual(expected.map((row) => row.cells));
  const ragged = readAll(open(`${text}a,b`, { tuning: { wasm } }));
  expect(await failure(ragged)).toMatch(`line ${text.split("\n").length},`);
});
