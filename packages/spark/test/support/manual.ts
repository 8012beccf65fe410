import { readFileSync } from "node:fs";
import { expect } from "vitest";

export const page = (name) => readFileSync(new URL(`../../../../docs/${name}`, import.meta.url), "utf8");

/** A cell is an error class, or JSON and perhaps a type. */
function resultOf(cell) {
  const [text, type] = Array.from(cell.matchAll(/`([^`]+)`/g), ([, quoted]) => quoted);
  return /^[A-Z]/.test(text) ? { error: text } : { value: JSON.parse(text), type };
}

/** The rows of docs/spark-differences.md. */
export const DIFFERENCES = page("spark-differences.md")
  .split("\n")
  .filter((line) => /^\| (?!Difference |---)/.test(line) && line.split(" | ").length > 2)
  .map((line) => {
    const [name, example, ours, sparks] = line.slice(2, -2).split(" | ");
    return { name, sql: `SELECT ${example.slice(1, -1)}`, ours: resultOf(ours), sparks: resultOf(sparks) };
  });

export const isOfClass = (error, errorClass) => `${error}.`.startsWith(`${errorClass}.`);

export function expectResult(outcome, { error, value, type }) {
  if (error) expect(isOfClass(outcome.error, error) ? { error } : outcome).toEqual({ error });
  else expect(outcome).toEqual({ rows: [[value]], types: [type ?? expect.any(String)] });
}
