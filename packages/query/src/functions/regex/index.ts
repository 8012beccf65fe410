// The functions that take a regular expression, in Java's dialect as Spark has it.
//
// A pattern is parsed (parser.ts, with character-sets.ts and anchors.ts), compiled to a small program (program.ts)
// and run on the bytes of each row (matcher.ts). What Java would read in a way that this does not is refused.
//
// It is written by hand because RegExp can take exponential time, re2js is several times as slow, and neither can
// have its work counted. docs/functions.md has the figures.

import { arrayType, BallparkError, BOOLEAN, type Datum, INT, quote, STRING } from "@ballpark/core";
import { STEPS } from "../../execution/budget.js";
import { type Compiled, constant } from "../../expressions/compiled.js";
import { datumBytes } from "../../expressions/size.js";
import {
  type Cell,
  cutting,
  eachRow,
  measuring,
  onText,
  widthOf,
  writing,
} from "../../expressions/strings/index.js";
import { constantOf } from "../arguments.js";
import type { CallSite, SqlFunction } from "../definition.js";
import { asInteger, asText } from "../operands.js";
import { Matcher } from "./matcher.js";
import { compileProgram } from "./program.js";
import { parseReplacement, type Replacement } from "./replacement.js";

const OF_A_PATTERN = { kind: "scalar", needs: ["text", "text"] } as const;

export const REGEX_FUNCTIONS: readonly SqlFunction[] = [
  {
    ...OF_A_PATTERN,
    name: "rlike",
    parameters: ["x", "pattern"],
    bind([x, pattern], site) {
      const { args, matcherOf } = patternCall(x, pattern, site);
      return measuring({ type: BOOLEAN, args }, (cells) => matcherOf(cells).next());
    },
  },
  {
    ...OF_A_PATTERN,
    name: "regexp_extract",
    parameters: ["x", "pattern", "group = 1"],
    summary: "What a group of the first match holds, or '' if there is no match. Group 0 is the whole match.",
    bind([x, pattern, group = constant(INT, 1)], site) {
      const { args, matcherOf } = patternCall(x, pattern, site);
      return cutting({ type: STRING, args: [...args, asInteger(group, site, "group")] }, (cells) => {
        const matcher = matcherOf(cells);
        const { number } = cells[2];
        const start = matcher.next() ? matcher.start(number) : -1;
        return start < 0
          ? cells[0].cut(cells[0].start, cells[0].start)
          : cells[0].cut(start, matcher.end(number));
      });
    },
  },
  {
    ...OF_A_PATTERN,
    name: "regexp_replace",
    parameters: ["x", "pattern", "replacement", "position = 1"],
    summary:
      "x with each match replaced, from a position on. In the replacement, $1 stands for the first group.",
    needs: ["text", "text", "text", undefined],
    bind: ([x, pattern, replacement, position = constant(INT, 1)], site) =>
      replacing(patternCall(x, pattern, site), asText(replacement, site, "replacement"), position, site),
  },
  {
    ...OF_A_PATTERN,
    name: "split",
    parameters: ["x", "pattern", "[limit]"],
    summary:
      "An array of the parts between matches. With a positive limit, there are no more parts than that.",
    bind: ([x, pattern, limit = constant(INT, -1)], site) =>
      splitting(patternCall(x, pattern, site), asInteger(limit, site, "limit")),
  },
];

interface PatternCall {
  /** The text and the pattern. */
  readonly args: readonly Compiled[];
  /** The pattern's matcher, set to the start of the text. */
  matcherOf(cells: readonly Cell[]): Matcher;
}

/** The pattern that was last read from a column. Columns of patterns repeat, and one entry cannot fill memory. */
let latest: { readonly source: string; readonly matcher: Matcher } | undefined;

function patternCall(x: Compiled, pattern: Compiled, site: CallSite): PatternCall {
  const args = [asText(x, site), asText(pattern, site, "pattern")];
  if (typeof args[1].constant === "string") {
    const program = compileProgram(args[1].constant, site);
    site.meter.keep(program.byteSize);
    const matcher = new Matcher(program);
    return { args, matcherOf: (cells) => matcher.reset(cells[0]) };
  }
  return {
    args,
    matcherOf([text, each]) {
      site.meter.spend(STEPS.datum);
      const source = each.decode();
      if (latest?.source !== source) latest = { source, matcher: new Matcher(compileProgram(source, site)) };
      return latest.matcher.reset(text);
    },
  };
}

function replacing(
  { args, matcherOf }: PatternCall,
  template: Compiled,
  position: Compiled,
  site: CallSite,
): Compiled {
  const first = constantOf(asInteger(position, site, "position"), { of: site.name, name: "position" }) as
    | number
    | null;
  if (first === null) return constant(STRING, null);
  if (first < 1) {
    throw new BallparkError(
      "DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE",
      `In ${site.name}, position must be 1 or more; found ${quote(first)}.`,
    );
  }
  const isFixed = template.constant !== undefined && args[1].constant !== undefined;
  let fixed: Replacement | undefined;
  return writing({ type: STRING, args: [...args, template] }, (out, cells) => {
    const text = cells[0];
    const { bytes, end } = text;
    let from = text.start;
    text.cut(text.skip(from, first - 1), end);
    const matcher = matcherOf(cells);
    let parts = fixed;
    while ((first === 1 || text.length > 0) && matcher.next()) {
      // As in Spark, a faulty replacement is an error only once there is a match.
      parts ??= parseReplacement(cells[2], matcher.program);
      out.append(bytes, from, matcher.start(0));
      for (const part of parts) {
        if (typeof part !== "number") out.append(part);
        else if (matcher.start(part) >= 0) out.append(bytes, matcher.start(part), matcher.end(part));
      }
      if (text.meter.countsWork) text.meter.spend(parts.length * STEPS.value);
      from = matcher.end(0);
    }
    if (isFixed) fixed = parts;
    out.append(bytes, from, end);
  });
}

function splitting({ args, matcherOf }: PatternCall, limit: Compiled): Compiled {
  const call = { type: arrayType(STRING), args: [...args, limit] };
  return onText(call, (rows) => {
    const { span } = rows;
    const values: Datum[] = new Array(span.length).fill(null);
    eachRow(rows, (cells, row) => {
      const [text, pattern, { number }] = cells;
      values[row] = partsOf(
        text,
        pattern.length > 0 ? matcherOf(cells) : undefined,
        number > 0 ? number : Infinity,
      );
    });
    return { layout: "datums", type: call.type, valid: span.valid, values };
  });
}

/** Without a matcher, the parts are the characters. */
function partsOf(text: Cell, matcher: Matcher | undefined, limit: number): string[] {
  const { meter } = text;
  const parts: string[] = [];
  let [from, size] = [text.start, text.length];
  meter.hold(size + datumBytes(parts));
  function add(end: number): void {
    size += datumBytes("");
    meter.checkValue(size);
    meter.hold(datumBytes(""));
    meter.spend(STEPS.datum);
    parts.push(text.decode(from, end));
  }
  while (parts.length + 1 < limit) {
    const end = matcher ? (matcher.next() ? matcher.start(0) : -1) : from + widthOf(text.bytes[from]);
    if (matcher ? end < 0 : end >= text.end) break;
    // As in Java, an empty match at the very start parts nothing.
    if (matcher?.end(0) === text.start) continue;
    add(end);
    from = matcher ? matcher.end(0) : end;
  }
  add(text.end);
  return parts;
}
