import { BIGINT, STRING } from "@ballpark/core";
import fc from "fast-check";
import stringWidth from "string-width";
import { expect, it } from "vitest";
import { gridOf } from "../src/output/columns.js";
import { tablePieces } from "../src/output/table.js";
import { PLAIN } from "../src/terminal/screen.js";

const fields = [
  { name: "item", type: STRING },
  { name: "n", type: BIGINT },
];

async function linesOf(rows, width = undefined, bar = undefined) {
  const pieces = await tablePieces(
    { ...gridOf({ fields, eachRow: () => rows }), bar },
    width && { width, palette: PLAIN },
  );
  return [...pieces].join("").split("\n").slice(0, -1);
}

it("aligns by the width of characters, not their number", async () => {
  expect(
    await linesOf([
      ["東京都", 1n],
      ["e\u0301", 200n],
      [null, null],
    ]),
  ).toEqual(["item       n", "東京都     1", "e\u0301        200", "NULL    NULL"]);
});

it("never cuts a piped table's cell, nor pads other rows to a huge one", async () => {
  const [, long, short] = await linesOf([
    ["x".repeat(20_000), 1n],
    ["y", 2n],
  ]);
  expect(long).toBe(`${"x".repeat(20_000)}  1`);
  expect(short.length).toBeLessThan(300);
});

it("wraps text on a screen, and keeps numbers whole", async () => {
  expect(await linesOf([["abcdefghijklmnopqrstuvwxyz", 12345678n]], 20)).toEqual([
    "item               n",
    "abcdefghij  12345678",
    "klmnopqrst",
    "uvwxyz",
  ]);
});

it("marks a cell that is too long to show", async () => {
  const lines = await linesOf([["東".repeat(100_000), 1n]], 40);
  expect(lines).toHaveLength(21);
  expect(lines.at(-1)).toMatch(/^東+…$/);
});

it("gives each cell a line when the columns cannot fit", async () => {
  expect(
    await linesOf(
      [
        ["abcdefghijkl", 10n ** 15n],
        ["b", 2n],
      ],
      24,
    ),
  ).toEqual(["item  abcdefghijkl", "n     1000000000000000", "", "item  b", "n     2"]);
});

it("draws bars in the room that is left, and on a screen only", async () => {
  const lengths = [1, 0.25, 1e-9, 0];
  const rows = lengths.map(() => ["a", 1n]);
  const bars = async (width) =>
    (await linesOf(rows, width, (_, index) => lengths[index])).map((line) => line.slice(9));
  expect(await bars(29)).toEqual(["", "█".repeat(20), "█████", "▏", ""]);
  expect(await bars(undefined)).toEqual(["", "", "", "", ""]);
});

it("never passes the screen's width", async () => {
  const unit = fc.constantFrom("a", " ", "東", "e\u0301", "👨‍👩‍👧", "\n", "\u001b");
  const row = fc.tuple(
    fc.string({ unit, maxLength: 90, size: "max" }),
    fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(row, { maxLength: 3 }),
      fc.integer({ min: 20, max: 90 }),
      async (rows, width) => {
        for (const line of await linesOf(rows, width, () => 1))
          expect(stringWidth(line)).toBeLessThanOrEqual(width);
      },
    ),
    { seed: 1, numRuns: 60 },
  );
});
