// Measuring, cutting and joining text. A position counts characters, from 1.

import { BINARY, type Datum, INT, STRING } from "@ballpark/core";
import { STEPS } from "../execution/budget.js";
import { commonTypeOfAll } from "../expressions/common-type.js";
import { type Compiled, castTo, constant, strict } from "../expressions/compiled.js";
import { datumBytes } from "../expressions/size.js";
import {
  type Cell,
  cutting,
  isContinuation,
  measuring,
  widthOf,
  writing,
} from "../expressions/strings/index.js";
import { lowerCase, upperCase } from "../expressions/strings/recase.js";
import type { CallSite, SqlFunction } from "./definition.js";
import { asInteger, asText, asTextOrBytes } from "./operands.js";

const OF_TEXT = { kind: "scalar", parameters: ["x"], needs: ["text"] } as const;
const TO_THE_END = /* @__PURE__ */ constant(INT, 2 ** 31 - 1);
const SPACE = /* @__PURE__ */ constant(STRING, " ");

const SUBSTRING: SqlFunction = {
  ...OF_TEXT,
  name: "substring",
  parameters: ["x", "position", "[length]"],
  summary: "The characters from a position on. The first is at 1, and the last at -1.",
  bind([given, position, length = TO_THE_END], site) {
    const x = asTextOrBytes(given, site);
    const args = [x, asInteger(position, site, "position"), asInteger(length, site, "length")];
    const isBinary = x.type.kind === "binary";
    return cutting({ type: x.type, args }, (cells) =>
      cutSubstring(cells[0], cells[1].number, cells[2].number, isBinary),
    );
  },
};

export const TEXT_FUNCTIONS: readonly SqlFunction[] = [
  {
    ...OF_TEXT,
    name: "length",
    summary: "The characters of a string, or the bytes of a BINARY.",
    bind: ([x], site) =>
      measuring(
        { type: INT, args: [asTextOrBytes(x, site)] },
        x.type.kind === "binary" ? (cells) => cells[0].length : (cells) => cells[0].countCharacters(),
      ),
  },
  {
    ...OF_TEXT,
    name: "lower",
    summary: "Text in lower case.",
    bind: ([x], site) => lowerCase(asText(x, site)),
  },
  {
    ...OF_TEXT,
    name: "upper",
    summary: "Text in upper case.",
    bind: ([x], site) => upperCase(asText(x, site)),
  },
  trimming("trim", "both ends", { start: true, end: true }),
  trimming("ltrim", "its start", { start: true, end: false }),
  trimming("rtrim", "its end", { start: false, end: true }),
  SUBSTRING,
  { ...SUBSTRING, name: "substr", summary: "Another name for substring." },
  {
    ...OF_TEXT,
    name: "concat",
    parameters: ["[x]", "..."],
    summary: "Strings, or arrays, joined. It is NULL if any of them is.",
    bind: concatenation,
  },
];

function cutSubstring(text: Cell, position: number, length: number, isBinary: boolean): boolean {
  const first =
    position >= 0 ? Math.max(position - 1, 0) : position + (isBinary ? text.length : text.countCharacters());
  // A position before the start uses up some of the length.
  const skipped = Math.max(first, 0);
  const count = Math.max(first + length - skipped, 0);
  const start = isBinary ? Math.min(text.start + skipped, text.end) : text.skip(text.start, skipped);
  if (count >= text.end - start) return text.cut(start, text.end);
  return text.cut(start, isBinary ? start + count : text.skip(start, count));
}

function trimming(name: string, where: string, sides: { start: boolean; end: boolean }): SqlFunction {
  return {
    kind: "scalar",
    name,
    parameters: ["[characters]", "x"],
    summary: `Text without the spaces, or else those characters, at ${where}.`,
    needs: ["text", "text"],
    bind(given, site) {
      const [x, characters = SPACE] = given.toReversed();
      const args = [asText(x, site), asText(characters, site, "characters")];
      return cutting({ type: STRING, args }, (cells) => {
        const text = cells[0];
        const { bytes } = text;
        let { start, end } = text;
        while (sides.start && start < end && isAmong(text, start, cells[1])) start += widthOf(bytes[start]);
        while (sides.end && start < end) {
          let last = end - 1;
          while (isContinuation(bytes[last])) last--;
          if (!isAmong(text, last, cells[1])) break;
          end = last;
        }
        return text.cut(start, end);
      });
    },
  };
}

/** Narrows `text` to the character at `at`. */
function isAmong(text: Cell, at: number, characters: Cell): boolean {
  if (characters.length > 1 && text.meter.countsWork) text.meter.spend(characters.length * STEPS.byte);
  text.cut(at, at + widthOf(text.bytes[at]));
  return characters.find(text) >= 0;
}

function concatenation(given: readonly Compiled[], site: CallSite): Compiled {
  if (given.length === 0) return constant(STRING, "");
  if (given.some(({ type }) => type.kind === "array")) return joinedArrays(given, site);
  const isBinary = given.every(({ type }) => type.kind === "binary");
  const args = isBinary ? given : given.map((arg) => asText(arg, site));
  return writing({ type: isBinary ? BINARY : STRING, args }, (out, cells) => {
    for (const { bytes, start, end } of cells) out.append(bytes, start, end);
  });
}

function joinedArrays(given: readonly Compiled[], { meter }: CallSite): Compiled {
  const type = commonTypeOfAll(
    given.map((arg) => arg.type),
    "The arguments of concat",
  );
  const args = given.map((arg) => castTo(type, arg));
  return strict(type, args, (...arrays: (readonly Datum[])[]) => {
    meter.checkValue(datumBytes(arrays));
    return arrays.flat();
  });
}
