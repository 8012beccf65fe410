import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { localEngine, parseQuery, sourceOf, toJsonTable } from "../../src/index.js";
import { filesSource } from "../../src/node/index.js";
import { bytesOf } from "../support.js";

/** More rows than a sample holds. */
export const MANY = 4100;

export const times = (count: number, ...cells: string[]) =>
  Array.from({ length: count }, (_, i) => cells[i % cells.length]);

/** A table of a column `x` and the row number `i`. */
export const csv = (cells: string[]) => `x,i\n${cells.map((cell, i) => `${cell},${i}\n`).join("")}`;

/** The same, with each cell as a JSON string. */
export const quoted = (cells: string[]) =>
  cells.map((cell, i) => `${JSON.stringify({ x: cell || null, i })}\n`).join("");

export async function answer(sql: string, source, options = {}) {
  const result = await localEngine({ tables: new Map([["t", source]]) }).run(parseQuery(sql), options);
  return { rows: toJsonTable(result).rows.map(Object.values), notices: result.report.notices };
}

export const streamOf = (text: string | Uint8Array, options = {}, name = "t") =>
  sourceOf(typeof text === "string" ? bytesOf(text) : text, name, {
    tuning: { windowBytes: 4096 },
    ...options,
  });

/** Files that are each cut into splits. */
export function filesOf(texts: (string | Uint8Array)[], options = {}) {
  const folder = mkdtempSync(join(tmpdir(), "ballpark-typing-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [i, text] of texts.entries()) writeFileSync(join(folder, `part-${i}`), text);
  return filesSource([folder], { threads: 1, tuning: { splitBytes: 12_000 }, ...options });
}
