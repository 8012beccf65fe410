// The TypeScript side of assembly/json.ts, which is there because the scanner alone is slower than DuckDB.

import type { Limits } from "@ballpark/core";
import type { TextWindow } from "../format.js";
import { compileKernel, type Workspace } from "../text/workspace.js";
import { KERNEL } from "./kernel.generated.js";
import { DEEPEST } from "./scanner.js";
import { BATCH_ROWS, type KeyListener, type Selection } from "./selection.js";
import type { Framing } from "./syntax.js";

type Exports = {
  keyTableBytes(): number;
  configureKeys(table: number): void;
  configureOutput(rows: number, selections: number): void;
  configureFormat(isArray: boolean, isMultiline: boolean, nesting: number, recordBytes: number): void;
  learnKey(selection: number, start: number, length: number, child: number, inner: number): void;
  scan(start: number, stop: number, end: number, capacity: number): number;
  scannedTo(): number;
  scannedBreaks(): number;
  isAscii(): number;
};

export const jsonKernel: WebAssembly.Module | undefined = /* @__PURE__ */ compileKernel(KERNEL);

/** The output of one run then stays in the first-level cache. */
const RUN_ROWS = 512;
const SPAN_WORDS = 3;

export interface KernelPass {
  readonly rows: number;
  readonly breaks: number;
  readonly end: number;
}

export class Kernel {
  /** The strings of all runs since `load` were ASCII. */
  isAscii = true;
  private readonly exports: Exports;
  private readonly selections: readonly Selection[];
  private readonly rowWords: number;
  private readonly outputAt: number;
  /** Undefined once it is cleared, which has to wait until the workspace has its memory. */
  private keyTableAt: number | undefined;
  private output: Int32Array = new Int32Array(0);

  constructor(workspace: Workspace, framing: Framing, selection: Selection, limits: Limits) {
    this.exports = workspace.kernel as Exports;
    this.selections = selection.flatten();
    this.rowWords = 1 + SPAN_WORDS * this.selections.length;
    this.outputAt = workspace.allocate(4 * this.rowWords * RUN_ROWS);
    this.keyTableAt = workspace.allocate(this.exports.keyTableBytes());
    this.exports.configureOutput(this.outputAt, this.selections.length);
    this.exports.configureFormat(
      framing === "array",
      framing !== "lines",
      Math.min(limits.maxNesting, DEEPEST),
      Math.min(limits.maxRecordBytes, 2 ** 31 - 1),
    );
  }

  load(bytes: Uint8Array): void {
    if (this.keyTableAt !== undefined) this.exports.configureKeys(this.keyTableAt);
    this.keyTableAt = undefined;
    this.output = new Int32Array(bytes.buffer, this.outputAt, this.rowWords * RUN_ROWS);
    this.isAscii = true;
  }

  readonly learnKey: KeyListener = (parent, start, end, child) => {
    const number = child ? this.selections.indexOf(child) : -1;
    const inner = child ? child.flatten().length - 1 : 0;
    this.exports.learnKey(this.selections.indexOf(parent), start, end + 1 - start, number, inner);
  };

  /** Fills the spans and `lines` from `firstRow` on, where `line` is that of `start`. */
  scan(
    window: TextWindow,
    start: number,
    firstRow: number,
    lines: Float64Array,
    line: number,
  ): KernelPass | undefined {
    const { exports, output, rowWords } = this;
    const rows = exports.scan(start, window.stop, window.end, Math.min(RUN_ROWS, BATCH_ROWS - firstRow));
    if (rows === 0) return undefined;
    for (let row = 0; row < rows; row++) lines[firstRow + row] = line + output[row * rowWords];
    for (const [i, { spans }] of this.selections.entries()) {
      if (spans === undefined) continue;
      const { kinds, starts, ends } = spans;
      for (let row = firstRow, at = 1 + SPAN_WORDS * i; row < firstRow + rows; row++, at += rowWords) {
        kinds[row] = output[at];
        starts[row] = output[at + 1];
        ends[row] = output[at + 2];
      }
    }
    this.isAscii &&= exports.isAscii() !== 0;
    return { rows, breaks: exports.scannedBreaks(), end: exports.scannedTo() };
  }
}
