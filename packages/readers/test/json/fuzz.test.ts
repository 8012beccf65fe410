// Random JSON, sound and damaged, with JSON.parse as the judge. FUZZ_RUNS sets the length.

import { BallparkError, DEFAULT_LIMITS, DOUBLE, STRING } from "@ballpark/core";
import { expect, it } from "vitest";
import { parseJson } from "../../src/index.js";
import { FUZZ_RUNS, seeded } from "../fixtures/tables.js";
import { inChunks, open, readAll, utf8 } from "../support.js";

const PIECES = [
  "a",
  "b!",
  " ",
  "é",
  "😀",
  "]}",
  ",:",
  "\\n",
  '\\"',
  "\\\\",
  "\\/",
  "\\u00e9",
  "\\uD83D\\ude00",
  "\x7f",
];
const NUMBERS = ["0", "-7", "12345", "0.5", "-1.25e-3", "6E+2", "0.30000000000000004", "123456789012345"];
const NOISE = [...'{}[]",:\\-+.e01tn \t\x00\x1fu', ""];

function writer(seed: number, gaps: string[]) {
  const below = seeded(seed);
  const pick = (choices) => choices[below(choices.length)];
  const some = (most, make) => Array.from({ length: below(most + 1) }, make);
  const spaced = (text) => (below(4) === 0 ? pick(gaps) + text + pick(gaps) : text);
  const string = () => `"${some(5, () => pick(PIECES)).join("")}"`;
  const number = () => pick(NUMBERS);
  const object = (members) =>
    `{${some(4, () => pick(members)())
      .map(([key, item]) => `${spaced(key)}:${spaced(item)}`)
      .join(",")}${spaced("")}}`;
  const value = (depth) =>
    [
      string,
      number,
      () => pick(["null", "true", "false"]),
      () => `[${some(3, () => spaced(value(depth - 1))).join(",")}]`,
      () => object([() => [string(), value(depth - 1)]]),
    ][below(depth > 0 ? 5 : 3)]();
  const other = () => [string(), value(2)];
  const inner = () => object([() => ['"s"', string()], other]);
  const record = () =>
    object([() => ['"s"', string()], () => ['"n"', number()], () => ['"r"', pick([inner(), "null"])], other]);
  const damage = (text) => {
    const characters = [...text];
    characters.splice(below(characters.length), below(2), pick(NOISE));
    return characters.join("");
  };
  return { below, pick, some, value, record, damage };
}

function attempt(parse) {
  try {
    return parse();
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof BallparkError) return "refused";
    throw error;
  }
}

const FIRST = '{"s":"","n":0.5,"r":{"s":""}}';
const REQUESTS = [
  { path: ["s"], type: STRING, mayWiden: false },
  { path: ["n"], type: DOUBLE, mayWiden: false },
  { path: ["r", "s"], type: STRING, mayWiden: false },
];
const rowOf = ({ s = null, n = null, r }) => [s, n, r?.s ?? null];

const scan = (text, windowBytes, wasm, skipInvalid = false) => {
  const settings = { skipInvalid, tuning: { windowBytes, wasm } };
  return readAll(open(inChunks(utf8(text), windowBytes), settings, "in.json"), REQUESTS);
};

it("parses and refuses documents as JSON.parse does", { timeout: 0 }, () => {
  for (let seed = 0; seed < 10 * FUZZ_RUNS; seed++) {
    const { value, damage } = writer(seed, [" ", "\n", "\r\n", "\t"]);
    const sound = `[${value(4)},"0000000000000000"]`;
    for (const text of [sound, damage(sound)]) {
      const parsed = attempt(() => parseJson(utf8(text), DEFAULT_LIMITS));
      const rounded = JSON.stringify(parsed, (_, item) => (typeof item === "bigint" ? Number(item) : item));
      expect(rounded, text).toBe(JSON.stringify(attempt(() => JSON.parse(text))));
    }
  }
});

it("reads the fields that JSON.parse finds, wherever windows end", { timeout: 0 }, async () => {
  for (let seed = 0; seed < FUZZ_RUNS; seed++) {
    const isArray = seed % 2 === 0;
    const { below, pick, some, record } = writer(seed, isArray ? [" ", "\r\n", "\n  "] : [" ", "\t"]);
    const records = [FIRST, ...some(20, record)];
    const text = isArray
      ? `[${records.join(pick([",", " ,\r\n"]))}]`
      : records.join(pick(["\n", "\r\n", "\r"]));
    expect((await scan(text, 1 + below(400), seed % 4 < 2)).rows, text).toEqual(
      records.map((line) => rowOf(JSON.parse(line))),
    );
  }
});

it("gives one outcome for a damaged record, with the kernel or not, wherever windows end", {
  timeout: 0,
}, async () => {
  // The sample must not see the damage, or it would be found before the scan.
  const filler = `{"x":"${"x".repeat(70_000)}"}`;
  for (let seed = 0; seed < FUZZ_RUNS / 2; seed++) {
    const { below, record, damage } = writer(seed, [" "]);
    const sound = record();
    const damaged = damage(sound);
    // The sound twin teaches the kernel the keys, so that it does not pass the damaged one up unseen.
    const records = [FIRST, filler, sound, damaged, record()];
    const isArray = seed % 2 === 0;
    const text = isArray ? `[${records.join(",")}]` : records.join("\n");
    const skips = seed % 3 === 0;
    const outcome = (windowBytes, wasm) =>
      scan(text, windowBytes, wasm, skips).catch((error) => error.message);
    const plain = await outcome(1 << 17, false);
    expect(await outcome(70_030 + below(400), true), damaged).toEqual(plain);
    if (!isArray && !skips && attempt(() => JSON.parse(damaged)) === "refused") {
      expect(plain, damaged).toMatch(/^in.json, line 4/);
    }
  }
});
