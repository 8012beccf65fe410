// What the remarks on a column's cells come to. A remark's subject is the column's name.

import { advise, BallparkError, type Message, quote, say } from "@ballpark/core";
import { readOption } from "../option-table.js";
import type { Circumstances, Remark, Verdict } from "../remarks.js";
import { ambiguousDate, ambiguousNumber, readAsText, spellingLost } from "./faults.js";

const column = ({ name, subject }: Remark): string => `${name}: The column ${quote(subject)}`;

const ofSameColumn = ({ subject }: Remark, kind: string, { remarks }: Circumstances): Remark | undefined =>
  remarks.find((other) => other.subject === subject && other.kind === kind);

function mayBeCodes(remark: Remark, evidence: string): Message {
  return advise(
    `${column(remark)} was read as numbers, but may hold codes: ${evidence}.`,
    say`to keep each spelling apart, ${readAsText(remark.subject as string)}`,
  );
}

/** Undefined unless the column has also had a value respelled. */
function lateWord(word: Remark, respelledKind: string, run: Circumstances): Message | undefined {
  const respelled = ofSameColumn(word, respelledKind, run);
  if (respelled === undefined) return undefined;
  const problem = `${column(word)} ${spellingLost(word.example as string, respelled.example as string)}`;
  return advise(problem, readAsText(word.subject as string));
}

/** For a remark that only matters to another. */
const silent: Verdict = () => undefined;

export const CELL_VERDICTS = {
  "fine times": () => "Times finer than a microsecond were cut to microseconds.",

  "borrowed mark": (remark) =>
    advise(
      `${column(remark)} does not show its decimal mark, so ${remark.example}.`,
      say`if that is wrong, use ${readOption("decimal", remark.detail)} instead`,
    ),
  "borrowed order": (remark) =>
    advise(
      `${column(remark)} does not show the order of day and month, so ${remark.example}.`,
      say`if that is wrong, use ${readOption("dateOrder", remark.detail)} instead`,
    ),

  "ambiguous number": (remark) =>
    say`${column(remark)} was read as text. ${ambiguousNumber(remark.example as string)}`,
  "ambiguous date": (remark) =>
    say`${column(remark)} was read as text. ${ambiguousDate(remark.example as string)}`,

  "code-like number": (remark) => mayBeCodes(remark, `${quote(remark.example)} became ${remark.detail}`),
  // Prices end in a zero too, but all of them have as many decimals.
  "padded decimals": (padded, run) => {
    if (ofSameColumn(padded, "code-like number", run)) return undefined;
    const shorter = ofSameColumn(padded, "fewest decimals", run);
    if (shorter === undefined || (shorter.rank as number) >= -(padded.rank as number)) return undefined;
    return mayBeCodes(
      padded,
      `${quote(padded.example)}, beside ${quote(shorter.example)}, became ${padded.detail}`,
    );
  },
  "fewest decimals": silent,

  // One split may have met the word, and another the spelling.
  "word among items": (word, run) => {
    const problem = lateWord(word, "respelled item", run);
    if (problem !== undefined) throw new BallparkError("CAST_INVALID_INPUT", problem);
    return undefined;
  },
  "respelled item": silent,
  "word among values": (word, run) => lateWord(word, "respelled value", run),
  "respelled value": silent,

  // An undecided column may be decided differently by two splits.
  "ordered as text": (word, run) => {
    const quantity = ofSameColumn(word, "ordered as quantities", run);
    if (quantity === undefined) return undefined;
    const problem = `${column(word)} holds both ${quote(quantity.example)} and the word ${quote(word.example)}, which have no order.`;
    throw new BallparkError("CAST_INVALID_INPUT", advise(problem, readAsText(word.subject as string)));
  },
  "ordered as quantities": silent,
} satisfies Record<string, Verdict>;
