import { expect } from "vitest";
import { localEngine, parseQuery, sourceOf, toJsonTable } from "../src/index.js";

export const bytesOf = (text: string) => new TextEncoder().encode(text);

/** A string is CSV. */
export const source = (data, name = "t") =>
  typeof data === "string" ? sourceOf(bytesOf(data), `${name}.csv`) : sourceOf(data, name);

export async function run(sql: string, tables = {}, options = {}) {
  const catalog = new Map(
    Object.entries(tables).map(([name, data]) => [
      name,
      typeof data === "function" ? data : source(data, name),
    ]),
  );
  return toJsonTable(await localEngine({ tables: catalog }).run(parseQuery(sql), options));
}

export const rowsOf = async (sql: string, tables = {}) => (await run(sql, tables)).rows.map(Object.values);

export const failure = (code: string, words = "") =>
  expect.objectContaining({ name: "BallparkError", code, message: expect.stringContaining(words) });

export const range = (length: number) => Array.from({ length }, (_, i) => i);
