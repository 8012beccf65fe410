// Functions that look for one string in another.

import { BallparkError, BOOLEAN, type BytesVector, STRING } from "@ballpark/core";
import { constant } from "../expressions/compiled.js";
import { type Cell, cutting, measuring, writing } from "../expressions/strings/index.js";
import { lastIndexOf, liesAt, wasFound } from "../expressions/strings/search.js";
import type { SqlFunction } from "./definition.js";
import { asInteger, asText, asTextOrBytes } from "./operands.js";

export const SUBSTRING_FUNCTIONS: readonly SqlFunction[] = [
  test("contains", "Whether the part occurs in x.", (cells) => cells[0].find(cells[1]) >= 0, true),
  test("startswith", "Whether x starts with the part.", (cells) => hasAt(cells[0], cells[0].start, cells[1])),
  test("endswith", "Whether x ends with the part.", (cells) =>
    hasAt(cells[0], cells[0].end - cells[1].length, cells[1]),
  ),
  parting(
    "split_part",
    "number",
    "One of the parts between delimiters, or ''. The first is 1, and the last -1.",
    cutPart,
  ),
  parting(
    "substring_index",
    "count",
    "The text before that many delimiters. A negative count gives the text after, counted from the end.",
    cutAtDelimiter,
  ),
  {
    kind: "scalar",
    name: "replace",
    parameters: ["x", "search", "replacement = ''"],
    summary: "x with each occurrence of a string replaced.",
    needs: ["text", "text", "text"],
    bind([x, search, replacement = constant(STRING, "")], site) {
      const args = [
        asText(x, site),
        asText(search, site, "search"),
        asText(replacement, site, "replacement"),
      ];
      return writing({ type: STRING, args, searches: true }, (out, cells) => {
        const [text, old, { bytes, start, end }] = cells;
        let from = text.start;
        for (let at = old.length > 0 ? text.find(old) : -1; at >= 0; at = text.find(old, from)) {
          out.append(text.bytes, from, at);
          out.append(bytes, start, end);
          from = at + old.length;
        }
        out.append(text.bytes, from, text.end);
      });
    },
  },
];

function test(
  name: string,
  summary: string,
  holds: (cells: readonly Cell[]) => boolean,
  searches = false,
): SqlFunction {
  return {
    kind: "scalar",
    name,
    parameters: ["x", "part"],
    summary,
    needs: ["text", "text"],
    bind: ([x, part], site) =>
      measuring(
        {
          type: BOOLEAN,
          args: [asTextOrBytes(x, site), asTextOrBytes(part, site, "part")],
          searches,
          fromPlaces: searches ? wasFound : undefined,
        },
        holds,
      ),
  };
}

function hasAt(text: Cell, at: number, part: Cell): boolean {
  return part.length <= text.length && liesAt(text.bytes, at, part, text.meter);
}

function parting(
  name: string,
  counter: string,
  summary: string,
  cut: (text: Cell, delimiter: Cell, count: number) => boolean,
): SqlFunction {
  return {
    kind: "scalar",
    name,
    parameters: ["x", "delimiter", counter],
    summary,
    needs: ["text", "text"],
    bind([x, delimiter, count], site) {
      const args = [asText(x, site), asText(delimiter, site, "delimiter"), asInteger(count, site, counter)];
      return cutting(
        { type: STRING, args, searches: true, fromPlaces: args[2].constant === 1 ? upToPlaces : undefined },
        (cells) => cut(cells[0], cells[1], cells[2].number),
      );
    },
  };
}

function upToPlaces({ type, valid, bytes, starts }: BytesVector, ends: Int32Array): BytesVector {
  return { layout: "bytes", type, valid, bytes, starts, ends };
}

/** Delimiters are found from the start and do not overlap, also for a part that is counted from the end. */
function cutPart(text: Cell, delimiter: Cell, number: number): boolean {
  if (number === 0)
    throw new BallparkError(
      "INVALID_INDEX_OF_ZERO",
      "split_part has no part 0. The first is 1, and the last -1.",
    );
  const { length } = delimiter;
  let { start } = text;
  if (length === 0) return text.cut(start, Math.abs(number) === 1 ? text.end : start);
  let skipped = number > 0 ? number - 1 : number + 1;
  if (number < 0)
    for (let at = text.find(delimiter); at >= 0; at = text.find(delimiter, at + length)) skipped++;
  let end = text.find(delimiter);
  for (; skipped > 0 && end >= 0; skipped--) {
    start = end + length;
    end = text.find(delimiter, start);
  }
  return text.cut(start, skipped !== 0 ? start : end < 0 ? text.end : end);
}

/** As in Spark, delimiters here may overlap. */
function cutAtDelimiter(text: Cell, delimiter: Cell, count: number): boolean {
  const { bytes, start, end, meter } = text;
  if (count === 0 || delimiter.length === 0) return text.cut(start, start);
  let at = count > 0 ? start - 1 : end - delimiter.length + 1;
  for (let left = Math.abs(count); left > 0; left--) {
    at = count > 0 ? text.find(delimiter, at + 1) : lastIndexOf(bytes, start, at - 1, delimiter, meter);
    if (at < 0) return true;
  }
  return count > 0 ? text.cut(start, at) : text.cut(at + delimiter.length, end);
}
