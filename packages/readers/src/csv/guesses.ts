// The notices for what was guessed from a sample.

import { advise, type Message, option, quote, say } from "@ballpark/core";
import type { ReadContext, Sample } from "../format.js";
import { readOption } from "../option-table.js";
import { countBreaks } from "../text/lines.js";
import { NONE } from "./dialect.js";
import type { SampleRow } from "./sample.js";
import type { Reading } from "./sniff.js";

const TOTAL_LABEL = /^\s*((grand )?totals?|sum):?\s*$/i;

/** `line` is that of the table's first row. */
export function guesses(reading: Reading, line: number, context: ReadContext): Message[] {
  const all = [
    delimiterGuess(reading, context),
    headerGuess(reading, line, context),
    quoteGuess(reading, context),
  ];
  return all.filter((one) => one !== undefined);
}

function delimiterGuess({ dialect, rival }: Reading, { name }: ReadContext): Message | undefined {
  if (rival === undefined) return undefined;
  const [taken, other] = [dialect.delimiter, rival].map((byte) => String.fromCharCode(byte));
  return advise(
    `${name}: Took ${quote(taken)} for the delimiter, though ${quote(other)} fits too.`,
    say`if that is wrong, use ${readOption("delimiter", other)}`,
  );
}

function headerGuess({ top }: Reading, line: number, { name, settings }: ReadContext): Message | undefined {
  const took = `${name}: Took line ${line} as`;
  if (top.index > 0) {
    return advise(
      `${took} the header, and passed over those above it.`,
      say`settle it with ${readOption("skipLines", line - 1)}`,
    );
  }
  if (top.presumed)
    return advise(`${took} the header.`, say`if it is data, use ${readOption("header", false)}`);
  if (top.isHeader || settings.header !== undefined) return undefined;
  return advise(`${took} data.`, say`if it names the columns, use ${readOption("header", true)}`);
}

function quoteGuess({ dialect, guessedAt }: Reading, { name }: ReadContext): Message | undefined {
  if (guessedAt === undefined) return undefined;
  const took = `${name}: Took quotes, as in ${quote(guessedAt)}, for`;
  return dialect.quote === NONE
    ? advise(`${took} text.`, say`if they are quoting, use ${readOption("quote", '"')}`)
    : advise(`${took} quoting.`, say`if they are text, use ${readOption("quote", "none")}`);
}

export function totals(
  { bytes, complete }: Sample,
  rows: readonly SampleRow[],
  { name }: ReadContext,
): Message[] {
  const last = rows.at(-1);
  if (!complete || !last || !TOTAL_LABEL.test(last.cells[0] ?? "")) return [];
  const line = 1 + countBreaks(bytes, 0, last.start);
  return [
    advise(
      `${name}: Line ${line} looks like a total, and is counted as a row.`,
      say`leave it out with ${option("where")}`,
    ),
  ];
}
