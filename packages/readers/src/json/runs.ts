// Has the kernel scan runs of records, and tells it what their keys mean.

import type { Limits } from "@ballpark/core";
import type { TextWindow } from "../format.js";
import type { Workspace } from "../text/workspace.js";
import type { JsonKernel } from "./kernel.js";
import { DEEPEST } from "./scanner.js";
import type { KeyListener, Selection } from "./selection.js";
import type { SpanTable } from "./spans.js";
import type { Framing } from "./syntax.js";

// As in assembly/json.
const FRAME_BYTES = 8;
const KEY_BYTES = 128;
const UNSELECTED = -1;

const FEWEST_KEYS = 1024;
const MOST_KEYS = 32_768;

export interface Run {
  /** Rows and line breaks of the batch so far. */
  readonly rows: number;
  readonly breaks: number;
  readonly end: number;
}

export class RunScanner {
  /** The text of all runs since `startBatch` was ASCII. */
  isAscii = true;
  private readonly kernel: JsonKernel;
  /** Undefined once it has run, which has to wait until the workspace has its memory. */
  private prepare: (() => void) | undefined;

  constructor(
    workspace: Workspace,
    framing: Framing,
    { all }: Selection,
    private readonly spans: SpanTable,
    limits: Limits,
  ) {
    const kernel = workspace.kernel as JsonKernel;
    const nesting = Math.min(limits.maxNesting, DEEPEST);
    const frames = workspace.allocate(FRAME_BYTES * nesting);
    const recordBytes = Math.min(limits.maxRecordBytes, 2 ** 31 - 1);
    kernel.configureRecords(framing !== "lines", frames, nesting);
    const shapes = workspace.allocate(kernel.shapeBytes());
    const requested = workspace.allocate(all.length);
    const entries = Math.min(MOST_KEYS, Math.max(FEWEST_KEYS, 2 ** Math.ceil(Math.log2(3 * all.length))));
    const keys = workspace.allocate(KEY_BYTES * entries);
    this.kernel = kernel;
    this.prepare = () => {
      const names = [0, 0];
      for (const bit of all.flatMap(({ wantedNames }) => wantedNames.map(nameBit)))
        names[bit >> 5] |= 1 << bit;
      kernel.configureKeys(keys, entries, names[0], names[1]);
      kernel.configureShapes(shapes);
      workspace.bytes.set(
        all.map(({ isRequested }) => +isRequested),
        requested,
      );
      const { kinds, starts, ends, lines, capacity } = spans;
      kernel.configureSpans(kinds.byteOffset, starts.byteOffset, ends.byteOffset, capacity, requested);
      kernel.configureRuns(lines.byteOffset, framing === "array", recordBytes);
    };
  }

  startBatch(): void {
    this.prepare?.();
    this.prepare = undefined;
    this.isAscii = true;
  }

  isUtf8(start: number, end: number): boolean {
    return this.kernel.isUtf8(start, end) !== 0;
  }

  readonly learnKey: KeyListener = (parent, start, end, child) => {
    const field = child ? this.spans.indexOf(child.field, 0) : UNSELECTED;
    this.kernel.learnKey(this.spans.indexOf(parent.field, 0), start, end - start, field);
  };

  /** Undefined if it took no record. The row after its last may hold part of a record. */
  scan({ stop, end }: TextWindow, start: number, row: number, breaks: number): Run | undefined {
    const { kernel } = this;
    const rows = kernel.scan(start, stop, end, row, this.spans.capacity, breaks);
    if (rows === row) return undefined;
    this.isAscii &&= kernel.isAscii() !== 0;
    return { rows, breaks: kernel.scannedBreaks(), end: kernel.scannedTo() };
  }
}

/** One of 64, by which the kernel rules out most keys without asking. */
function nameBit(name: string): number {
  let hash = 0;
  for (let at = 0; at < name.length; at++) hash = (Math.imul(hash, 31) + (name.charCodeAt(at) | 0x20)) | 0;
  return hash & 63;
}
