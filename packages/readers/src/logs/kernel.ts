// The exports of assembly/logs.ts. Each has a twin in TypeScript, which defines what it does.

import { compileKernel } from "@ballpark/core";
import { KERNEL } from "./kernel.generated.js";

export type LogKernel = {
  configureLines(capacity: number, starts: number, ends: number, left: number): void;
  listLines(start: number, stop: number, end: number): number;
  splitByTemplate(program: number, cursors: number, rows: number): void;
  splitPairs(program: number, cursors: number, rows: number): void;
  /** Cuts the target out of each plain request from `row` on, and returns the first row that holds none. */
  cutTargets(starts: number, ends: number, row: number, length: number): number;
  /** Returns the end of the copy, or -1 for a cell with a backslash escape or a byte beyond ASCII. */
  copyUnescaped(start: number, end: number, mark: number, to: number): number;
  /** Stores at `found` the offset of each cell's first `byte`, plus `skipped`, or else the cell's end. */
  findInCells(
    starts: number,
    ends: number,
    length: number,
    byte: number,
    found: number,
    skipped: number,
  ): void;
  /** The first row from `row` on whose cell holds `mark` or a byte beyond ASCII, or else `length`. */
  findUnready(starts: number, ends: number, row: number, length: number, mark: number): number;
};

export const logKernel: WebAssembly.Module | undefined = /* @__PURE__ */ compileKernel(KERNEL);
