import { isUtf8 } from "node:buffer";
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
      const first = names.map((name) => name.replace("c", "v"));
      const bytes = utf8(`${names}\n${first}\n${text}`);
      writeFileSync(path, bytes);
      const expected = reference(`${first}\n${text}`, width);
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

const DIALECTS = {
  "a backslash before quotes": { delimiter: ",", escape: "\\" },
  "single quotes": { delimiter: ";", quote: "'" },
  "no quotes": { delimiter: ",", quote: "none" },
  "tabs, undecided on quotes": { format: "tsv" },
  "ragged rows": { delimiter: ",", ragged: true },
  whitespace: { delimiter: "whitespace" },
  "ragged whitespace with quotes": { delimiter: "whitespace", ragged: true, quote: '"' },
  "a space after each comma": { delimiter: ",", separator: ", " },
};

test.each(Object.entries(DIALECTS))(
  "the kernel reads %s as the grammar does",
  { timeout: NO_TIMEOUT },
  async (_, { separator: spelled, ...options }) => {
    const blanks = options.delimiter === "whitespace";
    const separator = spelled ?? (blanks ? " " : (options.delimiter ?? "\t"));
    const marks = [separator, ..."\"'\\ \t\n\r", "\r\n", '""', '\\"', "\ufeff"];
    const scraps = fc.array(fc.constantFrom("a", "é", "x".repeat(31), ...marks), { maxLength: 5 });
    const q = options.quote === "'" ? "'" : '"';
    const enclosed = scraps.map(
      (parts) =>
        q +
        parts
          .join("")
          .replace(/["'\\]/g, (one) =>
            one === q || one === options.escape ? (options.escape ?? q) + one : one,
          ) +
        q,
    );
    const anyCell = fc.oneof(fc.constantFrom("a", "bc", "y".repeat(59), blanks ? " \td  " : ""), enclosed);
    const header = ["first", "b", "c"].join(separator);
    const line = fc.oneof(
      {
        arbitrary: fc
          .array(anyCell, { minLength: options.ragged ? 1 : 3, maxLength: options.ragged ? 4 : 3 })
          .map((cells) => cells.join(separator)),
        weight: 12,
      },
      scraps.map((parts) => parts.join("")),
      fc.constantFrom(header, `\ufeff${header}`),
    );
    // The sample ends before these rows, so that they cannot change the dialect.
    const top = `${header}\n${`${["z".repeat(700), "b", "c"].join(separator)}\n`.repeat(100)}`;
    const texts = fc.tuple(fc.array(line, { maxLength: 80, size: "max" }), fc.constantFrom("\n", "\r\n"));
    const property = fc.asyncProperty(texts, async ([lines, lineBreak]) => {
      const [fast, plain] = await Promise.all(
        [true, false].map(async (wasm) => {
          const source = open(top + lines.join(lineBreak), {
            ...options,
            header: true,
            skipInvalid: true,
            tuning: { wasm },
          });
          const { rows, rowsSkipped, remarks } = await readAll(source);
          return { rows: rows.slice(100), rowsSkipped, remarks };
        }),
      );
      expect(fast).toEqual(plain);
    });
    await fc.assert(property, { ...RUNS, numRuns: Math.ceil(FUZZ_RUNS / 10) });
  },
);

test("the kernel refuses the bytes that TextDecoder refuses", { timeout: NO_TIMEOUT }, async () => {
  const edges = [
    0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc2, 0xdf, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5,
  ];
  const tail = fc.array(fc.constantFrom(0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf), { maxLength: 3 });
  const cases = fc.tuple(
    fc.nat(130),
    fc.constantFrom(...edges),
    tail,
    fc.constantFrom("", "\n", "z".repeat(70)),
  );
  const property = fc.asyncProperty(cases, async ([before, lead, rest, after]) => {
    const bytes = Buffer.concat([utf8(`é${"a".repeat(before)}`), Uint8Array.of(lead, ...rest), utf8(after)]);
    const outcome = await failure(readAll(open(bytes, { format: "lines", encoding: "utf-8" })));
    expect(outcome).toMatch(isUtf8(bytes) ? "no error" : "INVALID_ENCODING");
  });
  await fc.assert(property, { ...RUNS, numRuns: 4 * FUZZ_RUNS });
});

test.each([true, false])("rows and lines carry over from batch to batch (WebAssembly: %s)", async (wasm) => {
  const cells = Array.from({ length: 20_000 }, (_, i) => (i % 7 === 0 ? `"${i}\r\n"""` : `x${i}`));
  const text = `v\r\n${cells.join("\r\n")}\r\n`;
  const expected = reference(text.slice("v\r\n".length), 1);
  expect((await readAll(open(text, { tuning: { wasm } }))).rows).toEqual(expected.map((row) => row.cells));
  const ragged = readAll(open(`${text}a,b`, { tuning: { wasm } }));
  expect(await failure(ragged)).toMatch(`line ${text.split("\n").length},`);
});
