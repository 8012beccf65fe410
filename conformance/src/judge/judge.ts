// The one place where a reply meets what its case expects.

import { inspect, isDeepStrictEqual } from "node:util";
import type { Expectation } from "../cases/schema.js";
import { type Call, type Column, type Json, Refusal, type Row, type Table } from "../frontend.js";
import { countFault, rankFault } from "./bounds.js";

export type Reply = Refusal | { readonly rows: Row[] | null; readonly columns?: Table["columns"] };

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
  if ("rows" in expected) return difference(expected.rows, cells) ?? columnsFault(expected.columns, reply);
  if (reply.rows === null || cells === null) return "expected rows, found NULL";
  if ("atMost" in expected) return ceilingFault(expected.atMost, cells);
  const values = cells.flat();
  if ("values" in expected) return difference(expected.values, values);
  const { input, k = DEFAULT_K, percentages } = call as Call<Column>;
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
  { error, mentions = [], exit }: Extract<Expectation, { error: string }>,
  { code, message, exitStatus }: Refusal,
): string | undefined {
  if (code !== error) return `expected ${error}, found ${code}: ${message}`;
  const absent = mentions.find((text) => !message.toLowerCase().includes(text.toLowerCase()));
  if (absent !== undefined) return `the message does not mention "${absent}": ${message}`;
  return exit && exitStatus && exit !== exitStatus
    ? `exited with ${exitStatus} instead of ${exit}`
    : undefined;
}

function columnsFault(
  expected: readonly string[] | undefined,
  { rows, columns }: Exclude<Reply, Refusal>,
): string | undefined {
  if (!expected) return undefined;
  const names = expected.map((column) => column.split(": ")[0]);
  const typed = columns?.map(({ name, type }, i) => (expected[i] === name ? name : `${name}: ${type}`));
  return (rows?.[0] && difference(names, Object.keys(rows[0]))) ?? (typed && difference(expected, typed));
}

function ceilingFault(ceilings: readonly number[], cells: readonly Json[][]): string | undefined {
  const found = cells.flat();
  const isUnder =
    found.length === ceilings.length && found.every((n, i) => typeof n === "number" && n <= ceilings[i]);
  return isUnder ? undefined : `expected at most ${show(ceilings)}, found ${show(found)}`;
}

function difference(expected: unknown, found: unknown): string | undefined {
  return isDeepStrictEqual(expected, found) ? undefined : `expected ${show(expected)}, found ${show(found)}`;
}

function show(value: unknown): string {
  return inspect(value, {
    depth: 6,
    breakLength: Infinity,
    compact: true,
    maxArrayLength: 20,
    maxStringLength: 200,
  });
}
