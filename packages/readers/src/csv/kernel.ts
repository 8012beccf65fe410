// The TypeScript side of assembly/csv.ts.

import { compileKernel, type Workspace } from "../text/workspace.js";
import { KERNEL } from "./kernel.generated.js";
import type { CsvLayout } from "./layout.js";
import { BACKSLASH } from "./record.js";

export type Kernel = {
  configureFormat(delimiter: number, width: number): void;
  configureOutput(capacity: number, wanted: number, rowStarts: number, cursor: number): void;
  configureScratch(capacity: number, marks: number, breaks: number): void;
  scan(row: number, stop: number, end: number): number;
  hasEmptyCell(starts: number, ends: number, length: number): number;
  isAscii(start: number, end: number): number;
};

export const kernelModule: WebAssembly.Module | undefined = /* @__PURE__ */ compileKernel(KERNEL);

/** The lists then stay in the first-level cache. */
const RUN_MARKS = 2048;
const SPARE_MARKS = 72;

/** Undefined if the runtime or the dialect rules the kernel out. Its output is still to be configured. */
export function startKernel({ dialect, width }: CsvLayout, workspace: Workspace): Kernel | undefined {
  const kernel = workspace.kernel as Kernel | undefined;
  if (kernel === undefined || dialect.padded || dialect.escape === BACKSLASH) return undefined;
  const capacity = Math.max(RUN_MARKS, 8 * width);
  const listBytes = 4 * (capacity + SPARE_MARKS);
  kernel.configureFormat(dialect.delimiter, width);
  kernel.configureScratch(capacity, workspace.allocate(listBytes), workspace.allocate(listBytes));
  return kernel;
}
