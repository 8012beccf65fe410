import { expect, test } from "vitest";
import {
  concatBytes,
  decimalToNumber,
  decodeUtf8,
  divideRounding,
  encodeUtf8,
  formatScalar,
  fromBase64,
  fromHex,
  parseScalar,
  parseType,
  rescale,
  shortestFloat,
  toBase64,
  toHex,
} from "../../src/index.js";
import { formatNumber } from "../../src/values/text.js";
import { below, range, seeded } from "../support/data.js";
import { failure } from "../support/errors.js";

const YEAR_MONTH = "interval year to month";
const DAY_TIME = "interval day to second";

test.each([
  ["boolean", "false", false],
  ["tinyint", "-128", -128],
  ["int", "2147483647", 2 ** 31 - 1],
  ["bigint", "-9223372036854775808", -(2n ** 63n)],
  ["float", "0.1", Math.fround(0.1)],
  ["double", "-Infinity", -Infinity],
  ["double", "NaN", NaN],
  ["decimal(5,3)", "-0.050", -50n],
  ["decimal(38,0)", "9".repeat(38), 10n ** 38n - 1n],
  ["binary", "AP8=", Uint8Array.of(0, 255)],
  ["date", "2025-01-31", Date.UTC(2025, 0, 31) / 86_400_000],
  ["date", "+5881580-07-11", 2 ** 31 - 1],
  ["date", "-0001-12-31", -719_529],
  ["timestamp", "1969-12-31T23:59:59.9Z", -100_000n],
  ["timestamp", "+294247-01-10T04:00:54.775807Z", 2n ** 63n - 1n],
  ["timestamp", "-290308-12-21T19:59:05.224192Z", -(2n ** 63n)],
  ["timestamp_ntz", "1970-01-01T08:00:00", 28_800_000_000n],
  [YEAR_MONTH, "P16Y8M", 200],
  [YEAR_MONTH, "-P1Y", -12],
  [YEAR_MONTH, "P0M", 0],
  [DAY_TIME, "PT0S", 0n],
  [DAY_TIME, "P1D", 86_400_000_000n],
  [DAY_TIME, "-P1DT2H3M4.5S", -93_784_500_000n],
])("%s %s is read and written", (name, text, datum) => {
  expect(parseScalar(parseType(name), text)).toEqual(datum);
  expect(formatScalar(parseType(name), datum)).toBe(text);
});

test.each([
  ["boolean", "TRUE", true],
  ["int", "+007", 7],
  ["double", ".5E1", 5],
  ["double", "-inf", -Infinity],
  ["decimal(4,1)", "1.200e2", 1200n],
  ["date", "1970-1-2", 1],
  ["timestamp", "1970-01-01", 0n],
  ["timestamp", "1970-01-01 05:30:00.000001000+0530", 1n],
  [YEAR_MONTH, "P14M", 14],
  [DAY_TIME, "PT90M", 5_400_000_000n],
])("%s %s is also read", (name, text, datum) => {
  expect(parseScalar(parseType(name), text)).toBe(datum);
});

test.each([
  ["boolean", ["1", "", "truer"]],
  ["tinyint", ["128", "-129", "1.0", "", " 1", "0x10"]],
  ["bigint", ["9223372036854775808"]],
  ["float", ["1e39"]],
  ["double", ["", ".", "1e", "1e999", "0x10", "1,5"]],
  ["decimal(3,1)", ["100", "0.15", "", ".", "-", "e1", "NaN"]],
  ["binary", ["A", "é"]],
  ["date", ["2023-02-29", "2025-13-01", "25-01-31", "+5881580-07-12", "2025-01-31T00:00"]],
  ["timestamp", ["2025-01-31T24:00", "2025-01-31T00:00:60", "2025-01-31T00:00:00.0000001", "+294247-01-11"]],
  ["timestamp_ntz", ["2025-01-31T00:00+01:00"]],
  [YEAR_MONTH, ["P", "P1D", "P178956971Y"]],
  [DAY_TIME, ["P", "PT", "P1M", "PT0.0000001S", "P106751992D"]],
])("%s refuses what it cannot hold exactly", (name, texts) => {
  expect(texts.filter((text) => parseScalar(parseType(name), text) !== undefined)).toEqual([]);
});

test("the shortest text of any FLOAT names it", () => {
  const random = seeded(2);
  const floats = new Float32Array(Uint32Array.from(range(1, 3000), () => below(random, 2 ** 32)).buffer);
  expect(floats.filter((value) => !Object.is(Math.fround(shortestFloat(value)), value))).toHaveLength(0);
});

test("decimals round halves away from zero", () => {
  expect([25n, -25n, 24n, -26n].map((unscaled) => rescale({ unscaled, scale: 1 }, 0))).toEqual([
    3n,
    -3n,
    2n,
    -3n,
  ]);
  expect([divideRounding(7n, -2n), divideRounding(-7n, -2n)]).toEqual([-4n, 4n]);
  expect(decimalToNumber(123n, 25)).toBe(1.23e-23);
});

test("base64 and hex agree with Buffer", () => {
  const bytes = Uint8Array.from(range(0, 20_000), (i) => i * 7);
  const buffer = Buffer.from(bytes);
  expect(toBase64(bytes)).toBe(buffer.toString("base64"));
  expect(toHex(bytes)).toBe(buffer.toString("hex").toUpperCase());
  expect(buffer.equals(fromBase64(buffer.toString("base64").replace(/.{76}/g, "$&\r\n")))).toBe(true);
  expect([fromHex("aBc"), fromHex("0g")]).toEqual([Uint8Array.of(0x0a, 0xbc), undefined]);
  expect(concatBytes([Uint8Array.of(1), new Uint8Array(), Uint8Array.of(2)])).toEqual(Uint8Array.of(1, 2));
});

test("UTF-8 never substitutes or drops a character", () => {
  expect(decodeUtf8(encodeUtf8("\uFEFF😀"))).toBe("\uFEFF😀");
  expect(() => encodeUtf8("a\ud83d")).toThrow(failure("INVALID_ENCODING"));
  expect(() => decodeUtf8(Uint8Array.of(0xc3))).toThrow(failure("INVALID_ENCODING", "C3"));
});

test("numbers are spelled as the engine spells them", () => {
  const usual = Array.from({ length: 30_000 }, (_, i) => [
    i / 1000,
    i / 100,
    i * 71.583,
    2_147_470 + i / 1000,
  ]).flat();
  const numbers = [...usual, -0, -1.5, 1e-7, 0.0005, 0.1 + 0.2, 1e21, NaN, Infinity];
  expect(numbers.filter((number) => formatNumber(number) !== String(number))).toEqual([]);
});
