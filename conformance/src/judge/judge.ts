// The one place where a reply meets what its case expects.

import type { Expectation } from "../cases/schema.js";
import { type Call, type Column, type Json, Refusal, type Report, type Row } from "../frontend.js";
import { countFault, distinctFault, rankFault } from "./bounds.js";

export type Reply = Refusal | Report;

const DEFAULT_K = 5;

/** Why the reply is wrong, or undefined if it is right. `call` is the request, if the case states one. */
export function faultOf(expected: Expectation, reply: Reply, call?: Call): string | undefined {
  if (reply instanceof Refusal) {
    return "error" in expected
      ? refusalFault(expected, reply)
      : `refused with ${reply.code}: ${reply.message}`;
  }
  if ("error" in expected) return difference(expected.error, reply.rows);
  const cells = reply.rows?.map((row) => cellsOf(row, call)) ?? null;
  if ("rows" in expected)
    return (
      difference(expected.rows, cells) ??
      columnsFault(expected.columns, reply) ??
      noticesFault(expected.notices, reply)
    );
  if (reply.rows === null || cells === null) return "expected rows, found NULL";
  if ("atMost" in expected) return ceilingFault(expected.atMost, cells);
  const values = cells.flat();
  if ("values" in expected) return difference(expected.values, values);
  const { input, k = DEFAULT_K, percentages } = call as Call<Column>;
  if ("distinctWithin" in expected) return distinctFault(input.values, reply.rows, expected.distinctWithin);
  if ("countsWithin" in expected)
    return countFault(input.values, Number(k), reply.rows, expected.countsWithin);
  return rankFault(input.values as number[], [percentages].flat() as number[], values, expected.ranksWithin);
}

/** Cases leave out what not every route gives, the bounds of a count, and what only repeats the request. */
function cellsOf(row: Row, call: Call | undefined): Json[] {
  if (!call) return Object.values(row);
  const { lower: _lower, upper: _upper, percentage: _percentage, ...rest } = row;
  return Object.values(rest);
}

function refusalFault(
  { error, mentions: words = [], exit }: Extract<Expectation, { error: string }>,
  { code, message, exitStatus }: Refusal,
): string | undefined {
  if (code !== error) return `expected ${error}, found ${code}: ${message}`;
  const absent = words.find((text) => !mentions(message, text));
  if (absent !== undefined) return `the message does not mention "${absent}": ${message}`;
  return exit && exitStatus && exit !== exitStatus
    ? `exited with ${exitStatus} instead of ${exit}`
    : undefined;
}

function columnsFault(
  expected: readonly string[] | undefined,
  { rows, columns }: Report,
): string | undefined {
  if (!expected) return undefined;
  const names = expected.map((column) => column.split(": ")[0]);
  const typed = columns?.map(({ name, type }, i) => (expected[i] === name ? name : `${name}: ${type}`));
  return (rows?.[0] && difference(names, Object.keys(rows[0]))) ?? (typed && difference(expected, typed));
}

function noticesFault(expected: readonly string[] | undefined, { notices }: Report): string | undefined {
  if (!expected || !notices) return undefined;
  if (expected.length === 0) return difference(expected, notices);
  const absent = expected.find((text) => !notices.some((notice) => mentions(notice, text)));
  return absent === undefined ? undefined : `no notice mentions "${absent}": ${show(notices)}`;
}

function mentions(message: string, text: string): boolean {
  return message.toLowerCase().includes(text.toLowerCase());
}

function ceilingFault(ceilings: readonly number[], cells: readonly Json[][]): string | undefined {
  const found = cells.flat();
  const isUnder =
    found.length === ceilings.length && found.every((n, i) => typeof n === "number" && n <= ceilings[i]);
  return isUnder ? undefined : `expected at most ${show(ceilings)}, found ${show(found)}`;
}

function difference(expected: unknown, found: unknown): string | undefined {
  return isSame(expected, found) ? undefined : `expected ${show(expected)}, found ${show(found)}`;
}

/** Strict: -0 is not 0, and an array is no object. The order of an object's keys does not matter. */
function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return Object.is(a, b);
  const others = new Map(Object.entries(b));
  return (
    Array.isArray(a) === Array.isArray(b) &&
    Object.keys(a).length === others.size &&
    Object.entries(a).every(([key, value]) => others.has(key) && isSame(value, others.get(key)))
  );
}

const LONGEST_SHOWN = 1500;

function show(value: unknown): string {
  const spelled = (_: string, part: unknown): unknown =>
    typeof part === "bigint" ? `${part}n` : Object.is(part, -0) ? "-0" : part;
  const text = String(JSON.stringify(value, spelled));
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
}
