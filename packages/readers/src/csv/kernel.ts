// The TypeScript side of assembly/csv.ts.

import type { ReadSettings } from "../options.js";
import { compileKernel, type Workspace } from "../text/workspace.js";
import { escapesText } from "./dialect.js";
import { KERNEL } from "./kernel.generated.js";
import type { CsvLayout } from "./layout.js";

export type Kernel = {
  configureQuotes(quote: number, escapeByte: number, leavesQuotes: boolean): void;
  configureRows(delimiter: number, width: number, padded: boolean, ragged: boolean): void;
  configureHeader(entries: number, shortest: number, lengths: number, weight: number): void;
  configureOutput(capacity: number, wanted: number, rowStarts: number, cursor: number): void;
  configureScratch(capacity: number, marks: number, bounds: number): void;
  scan(row: number, stop: number, end: number, isIrregular: boolean): number;
  hasEmptyCell(starts: number, ends: number, length: number): number;
  isUtf8(start: number, end: number): number;
};

export const kernelModule: WebAssembly.Module | undefined = /* @__PURE__ */ compileKernel(KERNEL);

/** A run's text and lists then stay in the first-level cache. */
const RUN_MARKS = 1024;
/** The kernel looks whether its list is full only after this much text. */
const SPARE_MARKS = 4104;

/** Undefined if the runtime refuses it, or it cannot read the dialect. Its header and output are still to be configured. */
export function startKernel(
  layout: CsvLayout,
  workspace: Workspace,
  settings: ReadSettings,
): Kernel | undefined {
  const kernel = workspace.kernel as Kernel | undefined;
  if (kernel === undefined || escapesText(layout.dialect)) return undefined;
  const { dialect, width } = layout;
  const capacity = Math.max(RUN_MARKS, 16 * width);
  const listBytes = 4 * (capacity + SPARE_MARKS);
  kernel.configureQuotes(dialect.quote, dialect.escape, dialect.sparingWidth !== undefined);
  kernel.configureRows(dialect.delimiter, width, dialect.padded, settings.ragged === true);
  kernel.configureScratch(capacity, workspace.allocate(listBytes), workspace.allocate(2 * listBytes));
  return kernel;
}
