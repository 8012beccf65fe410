// The exports of assembly/json.ts, which is there because the scanner alone is slower than DuckDB.

import { compileKernel } from "@ballpark/core";
import { KERNEL } from "./kernel.generated.js";

export type JsonKernel = {
  shapeBytes(): number;
  configureShapes(address: number): void;
  configureKeys(table: number, entries: number, lowNames: number, highNames: number): void;
  configureSpans(kinds: number, starts: number, ends: number, capacity: number, requested: number): void;
  configureRecords(isMultiline: boolean, frames: number, nesting: number): void;
  configureRuns(lines: number, isArray: boolean, recordBytes: number): void;
  learnKey(parent: number, start: number, length: number, field: number): void;
  scan(start: number, stop: number, end: number, row: number, capacity: number, breaksBefore: number): number;
  scannedTo(): number;
  scannedBreaks(): number;
  isAscii(): number;
  isUtf8(start: number, end: number): number;
  copyUnescaped(start: number, end: number, to: number): number;
};

export const jsonKernel: WebAssembly.Module | undefined = /* @__PURE__ */ compileKernel(KERNEL);
