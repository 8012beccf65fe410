import fc from "fast-check";
import { expect, test } from "vitest";
import { callScalar, literalOf } from "../src/index.js";
import { failure, run } from "./support.js";

const call = (name: string, ...args) => callScalar(name, args.map(literalOf)).value;
const marked = (text: string, pattern: string) => call("regexp_replace", text, pattern, "<$0>");

// Where no repeat can be empty and no line ends, Java and JavaScript find the same matches.
const { pattern } = fc.letrec((tie) => ({
  atom: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("a", "a", "b", "é", ".", "\\w", "[ab]", "[^a]", "\\p{L}"),
    fc
      .tuple(tie("atom"), tie("pattern"), fc.option(tie("atom")))
      .map(([a, b, c]) => `(${a}${b}${c ? `|${c}` : ""})`),
  ),
  piece: fc.oneof(
    { maxDepth: 3, depthSize: "max" },
    fc
      .tuple(tie("atom"), fc.constantFrom("", "*", "+", "?", "+?", "*?", "{2}", "{1,3}"))
      .map((parts) => parts.join("")),
    fc.constantFrom("^", "$", "c", "(?=a+b)", "(?!b)", "(?<=a|bé)"),
  ),
  pattern: fc.array(tie("piece"), { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join("")),
}));

test("matches are those of a backtracking engine", () => {
  const text = fc.string({ unit: fc.constantFrom(..."aaaabbé "), maxLength: 14, size: "max" });
  const property = fc.property(pattern, text, (source, x) => {
    expect(marked(x, source)).toBe(x.replace(new RegExp(source, "gu"), "<$&>"));
  });
  fc.assert(property, { seed: 4, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) });
});

// As java.util.regex gives them.
test.each([
  ["a$", "a\r\n", "<a>\r\n"],
  ["a\\z", "a\n", "a\n"],
  ["(?m)^", "a\r\nb\n", "<>a\r\n<>b\n"],
  [".+", "a\u0085b", "<a>\u0085<b>"],
  ["\\s", "a\u00a0", "a\u00a0"],
  ["(?i)é|k", "ÉK\u212a", "É<K>\u212a"],
  ["a(?i)b|c", "aBC", "<aB><C>"],
  ["((?i)a)b", "AB Ab", "AB <Ab>"],
  ["[]a]+", "a]", "<a]>"],
  ["[\\w-.]+", "a-b.c", "<a-b.c>"],
  ["[^a[b]]", "abc", "ab<c>"],
  ["\\Qa.\\E+", "a..", "<a..>"],
  ["a*+a", "aaa", "aaa"],
  ["(?>a|ab)c", "abc", "abc"],
  ["(?:a*|b)*", "ab", "<a><>b<>"],
  ["\\p{Alpha}\\p{IsGreek}\\x{1F600}\\0101", "aβ😀A", "<aβ😀A>"],
  ["\\b", "é a", "<>é<> <>a<>"],
])("%s on %j is read as Java reads it", (source, text, expected) => {
  expect(marked(text, source)).toBe(expected);
});

test.each([
  "(a)\\1",
  "[a-z&&[^b]]",
  "(?x)a b",
  "(?iu)é",
  "\\R",
  "(?<=a+)b",
  "\\p{InGreek}",
  "(?i)\\p{Lu}",
  "\\uD83D\\uDE00",
])("%s is refused and not misread", (source) => {
  expect(() => marked("a", source)).toThrow(failure("UNSUPPORTED_FEATURE", "pattern"));
});

test.each([
  "(a",
  "a)",
  "[a",
  "*a",
  "a**",
  "a{2,1}",
  "a{",
  "[b-a]",
  "\\",
  "\\y",
  "(?P<n>a)",
  "(?<n>a)(?<n>b)",
])("%s is malformed", (source) => {
  expect(() => marked("a", source)).toThrow(failure("INVALID_PARAMETER_VALUE.PATTERN"));
});

test("a replacement names groups as in Java", () => {
  expect(call("regexp_replace", "ab", "(?<first>a)(x)?", ["$", "{first}$2$10\\$"].join(""))).toBe("aa0$b");
  expect(call("regexp_replace", "aaa", "^a", "-", 2)).toBe("a-a");
  expect(() => call("regexp_replace", "a", "a", "$1")).toThrow(failure("INVALID_REGEXP_REPLACE"));
  expect(() => call("regexp_extract", "a", "a")).toThrow(
    failure("INVALID_PARAMETER_VALUE.REGEX_GROUP_INDEX", "group 0"),
  );
  expect(() => call("regexp_extract", "a", "(?=(a))")).toThrow(failure("UNSUPPORTED_FEATURE", "lookaround"));
});

test.each(["^(a+)+$", "(a|aa)*b", "(a*)*b", ".*.*.*.*b", "(\\\\w*\\\\s?)*$b", "((a?){9}){9}b", "(a+?)+?b"])(
  "%s takes work in proportion to the text",
  async (source) => {
    const length = 5000;
    const t = [{ x: `${"a".repeat(length)}!` }];
    const { rows } = await run(
      `SELECT x RLIKE '${source}' AS m FROM t`,
      { t },
      { limits: { maxWork: 2000 * length } },
    );
    expect(rows).toEqual([{ m: false }]);
  },
);
