// LIKE and ILIKE. `%` is any run of characters, `_` any one, and a backslash makes either, or itself, plain.

import { BallparkError, BINARY, BOOLEAN, encodeUtf8, quote, STRING } from "@ballpark/core";
import { STEPS } from "../execution/budget.js";
import { type Compiled, constant } from "../expressions/compiled.js";
import { type Cell, measuring, widthOf } from "../expressions/strings/index.js";
import { lowerCase } from "../expressions/strings/recase.js";
import { type Range, wasFound } from "../expressions/strings/search.js";
import type { SqlFunction } from "./definition.js";
import { asText } from "./operands.js";

const [PERCENT, UNDERSCORE, BACKSLASH] = [0x25, 0x5f, 0x5c];
/** A pattern is its plain bytes and these. */
const [ANY_RUN, ANY_ONE, END] = [-1, -2, -3];

const OPERATOR = { kind: "scalar", parameters: ["x", "pattern"], needs: ["text", "text"] } as const;

export const LIKE_OPERATORS: readonly SqlFunction[] = [
  {
    ...OPERATOR,
    name: "like",
    bind: ([x, pattern], site) => like(asText(x, site), asText(pattern, site, "pattern")),
  },
  {
    ...OPERATOR,
    name: "ilike",
    bind([x, given], site) {
      const pattern = asText(given, site, "pattern");
      const { constant: text } = pattern;
      return like(
        lowerCase(asText(x, site)),
        typeof text === "string" ? constant(STRING, text.toLowerCase()) : lowerCase(pattern),
      );
    },
  },
];

function like(x: Compiled, pattern: Compiled): Compiled {
  if (typeof pattern.constant !== "string") {
    return measuring({ type: BOOLEAN, args: [x, pattern] }, ([text, each]) => {
      text.meter.spend(STEPS.datum);
      return matches(text, tokensOf(each));
    });
  }
  const bytes = encodeUtf8(pattern.constant);
  const tokens = tokensOf({ bytes, start: 0, end: bytes.length });
  const needle = longestFloatingRun(tokens);
  if (needle.length === 0)
    return measuring({ type: BOOLEAN, args: [x] }, (cells) => matches(cells[0], tokens));
  // Most rows lack the needle, and the search for it is several times as quick as a match.
  const isEnough = tokens.length === needle.length + 3 && tokens.at(-2) === ANY_RUN;
  return measuring(
    {
      type: BOOLEAN,
      args: [x, constant(BINARY, needle)],
      searches: true,
      fromPlaces: isEnough ? wasFound : undefined,
    },
    (cells) => cells[0].find(cells[1]) >= 0 && (isEnough || matches(cells[0], tokens)),
  );
}

function tokensOf({ bytes, start, end }: Range): Int16Array {
  const tokens = new Int16Array(end - start + 1);
  let count = 0;
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    if (byte === BACKSLASH && !(++at < end && [PERCENT, UNDERSCORE, BACKSLASH].includes(bytes[at]))) {
      const pattern = new TextDecoder().decode(bytes.subarray(start, end));
      throw new BallparkError(
        "INVALID_ARGUMENT",
        `In the LIKE pattern ${quote(pattern)}, a backslash must come before %, _ or another backslash.`,
      );
    }
    if (byte !== PERCENT) tokens[count++] = byte === UNDERSCORE ? ANY_ONE : bytes[at];
    else if (tokens[count - 1] !== ANY_RUN) tokens[count++] = ANY_RUN;
  }
  tokens[count] = END;
  return tokens.subarray(0, count + 1);
}

/** The longest run of plain bytes after a `%`. */
function longestFloatingRun(tokens: Int16Array): Uint8Array {
  let [best, bestEnd] = [0, 0];
  let start = tokens.indexOf(ANY_RUN) + 1;
  for (let at = start; at > 0 && at < tokens.length; at++) {
    if (tokens[at] >= 0) continue;
    if (at - start > bestEnd - best) [best, bestEnd] = [start, at];
    start = at + 1;
  }
  return new Uint8Array(tokens.subarray(best, bestEnd));
}

/** A false start that is longer than this costs more than the pass over the text was charged. */
const FREE_BYTES = 4;

/** Only the latest `%` is ever retried, so the time is at most the text's length times the pattern's. */
function matches({ bytes, start, end, meter }: Cell, tokens: Int16Array): boolean {
  let [at, next] = [start, 0];
  let [retryAt, retryNext] = [-1, -1];
  while (at < end) {
    const token = tokens[next++];
    if (token === bytes[at]) {
      at++;
    } else if (token === ANY_ONE) {
      at += widthOf(bytes[at]);
    } else if (token === ANY_RUN) {
      if (tokens[next] === END) return true;
      retryAt = at;
      retryNext = next;
    } else {
      if (retryAt < 0) return false;
      if (at - retryAt > FREE_BYTES && meter.countsWork) meter.spend((at - retryAt) * STEPS.value);
      at = retryAt += widthOf(bytes[retryAt]);
      next = retryNext;
    }
  }
  return tokens[tokens[next] === ANY_RUN ? next + 1 : next] === END;
}
