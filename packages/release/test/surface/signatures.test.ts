import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { declaredSignatures, functionSignature } from "./signatures.js";

const RELEASED = `
interface Options { k?: number; type?: "a" | "b"; at?: readonly number[] }
declare class Sketch { constructor(options?: Options); add(value: number | bigint): this; get count(): number }
export { Sketch };`;

function factsOf(source) {
  const folder = mkdtempSync(join(tmpdir(), "ballpark-surface-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "index.d.ts"), source);
  return declaredSignatures([join(folder, "index.d.ts")]);
}

function lostBy(from, to) {
  expect(RELEASED).toContain(from);
  const present = factsOf(RELEASED.replace(from, to));
  return factsOf(RELEASED).filter((fact) => !present.includes(fact));
}

test.each([
  ["k?: number", "k?: number; seed?: number"],
  ['"a" | "b"', '"a" | "b" | "c"'],
  ["number | bigint", "number | bigint | Date"],
  ["bigint): this", "bigint, weight?: number): this"],
  ["readonly number[]", "readonly (number | string)[]"],
])("%s may become %s", (from, to) => {
  expect(lostBy(from, to)).toEqual([]);
});

test.each([
  ["k?: number", "k: number"],
  ["k?: number", "k?: number; seed: number"],
  ['"a" | "b"', '"a"'],
  ["number | bigint", "number"],
  ["bigint): this", "bigint, weight: number): this"],
  ["options?: Options", "options: Options"],
  ["readonly number[]", "number[]"],
  ["count(): number", "count(): number | null"],
])("%s may not become %s", (from, to) => {
  expect(lostBy(from, to)).not.toEqual([]);
});

test("a SQL function may gain an optional argument, but not a required one or another default", () => {
  const lost = (parameters) => {
    const present = functionSignature({ name: "f", kind: "scalar", parameters });
    const released = functionSignature({ name: "f", kind: "scalar", parameters: ["x", "k = 5"] });
    return released.filter((fact) => !present.includes(fact)).length;
  };
  expect(lost(["x", "k = 5", "[seed]"])).toBe(0);
  expect(lost(["x", "k"])).toBeGreaterThan(0);
  expect(lost(["x", "k = 6"])).toBeGreaterThan(0);
});
