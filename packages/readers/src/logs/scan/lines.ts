// Goes through the lines of a window. The kernel takes the plain ones, and the splitter each one that it
// leaves; or all, without a kernel.

import { previewText } from "../../cells/utf8.js";
import type { ScanContext, TextWindow } from "../../format.js";
import { skipByteOrderMark } from "../../json/syntax.js";
import { addRemark } from "../../remarks.js";
import { afterBreak, findBreak, LF } from "../../text/lines.js";
import type { Workspace } from "../../text/workspace.js";
import { FIELDS_LINE } from "../formats/headed.js";
import type { LogKernel } from "../kernel.js";
import { PROGRAM_BYTES } from "./program.js";
import type { Slots, Splitter } from "./slots.js";

const SPACE = 0x20;
const HASH = 0x23;
const SPARE_LINES = 68;
const SHOWN_BYTES = 240;

export interface Lines {
  readonly rows: number;
  readonly next: number;
  readonly breaks: number;
  /** The new `#Fields` line that ended the batch. */
  readonly header?: string;
  locate(row: number): string;
}

export class LineReader {
  private readonly kernel: LogKernel | undefined;
  // Addresses of what assembly/logs/lines.ts and template.ts describe.
  private readonly programAt: number;
  private readonly cursorsAt: number;
  private readonly linesAt: number;
  private readonly leftAt: number;

  constructor(
    private readonly slots: Slots,
    workspace: Workspace,
    private readonly context: ScanContext,
  ) {
    const { capacity } = slots;
    this.kernel = workspace.kernel as LogKernel | undefined;
    this.programAt = workspace.allocate(PROGRAM_BYTES);
    this.cursorsAt = workspace.allocate(4 * capacity);
    this.linesAt = workspace.allocate(8 * (capacity + SPARE_LINES));
    this.leftAt = workspace.allocate(capacity);
    const endsAt = this.linesAt + 4 * (capacity + SPARE_LINES);
    this.kernel?.configureLines(capacity, this.linesAt, endsAt, this.leftAt);
  }

  /** `header` is the one in force, for a log that has them. */
  read(window: TextWindow, splitter: Splitter, header: string | undefined): Lines {
    const { bytes, end } = window;
    const { starts, ends, left } = this.list(window, splitter.program);
    let count = left.length;
    let newHeader: string | undefined;
    let isWhole = true;
    for (let row = left.indexOf(1); row >= 0 && row < count; row = left.indexOf(1, row + 1)) {
      const start = contentStart(bytes, starts[row], ends[row]);
      if (header !== undefined && bytes[start] === HASH) {
        const line = FIELDS_LINE.exec(previewText(bytes, start, ends[row]))?.[0] ?? header;
        if (line !== header) [newHeader, count] = [line, row + 1];
      } else if (!isBlank(bytes, start, ends[row])) {
        if (splitter.split(bytes, start, ends[row], row)) left[row] = 0;
        else this.leaveOut(bytes.subarray(start, ends[row]), window.line + row);
      }
      isWhole &&= left[row] === 0;
    }
    const kept = isWhole ? undefined : rowsOf(left.subarray(0, count));
    if (kept) this.slots.keep(kept);
    return {
      rows: kept?.length ?? count,
      next: Math.min(starts[count], end),
      breaks: count - +(count > 0 && ends[count - 1] === end),
      header: newHeader,
      locate: (row) => `${this.context.name}, line ${window.line + (kept?.[row] ?? row)}`,
    };
  }

  /** The lines of a batch, with 1 in `left` for each that the kernel has not split. */
  private list(
    { bytes, start, stop, end, final }: TextWindow,
    program: Splitter["program"],
  ): { starts: Int32Array; ends: Int32Array; left: Uint8Array } {
    const { kernel, programAt, slots } = this;
    const starts = new Int32Array(bytes.buffer, this.linesAt, 2 * (slots.capacity + SPARE_LINES));
    const ends = starts.subarray(slots.capacity + SPARE_LINES);
    const lastStart = Math.min(stop, end);
    let count = 0;
    if (kernel && program) {
      const covered = bytes[end];
      bytes[end] = LF;
      bytes.set(program.bytes, programAt);
      count = kernel.listLines(start, lastStart, end + +final);
      kernel[program.entry](programAt, this.cursorsAt, count);
      bytes[end] = covered;
    } else {
      for (starts[0] = start; count < slots.capacity && starts[count] < lastStart; count++) {
        ends[count] = findBreak(bytes, starts[count], end);
        if (ends[count] === end && !final) break;
        starts[count + 1] = afterBreak(bytes, ends[count], end);
      }
      bytes.fill(1, this.leftAt, this.leftAt + count);
    }
    return { starts, ends, left: bytes.subarray(this.leftAt, this.leftAt + count) };
  }

  private leaveOut(text: Uint8Array, line: number): void {
    const { name, settings, tally } = this.context;
    const example = previewText(text.subarray(0, SHOWN_BYTES)) + (text.length > SHOWN_BYTES ? "…" : "");
    if (settings.skipInvalid) tally.rowsSkipped++;
    else addRemark(tally, { kind: "unfit lines", name, line, example, count: 1 });
  }
}

/** Joined files keep their byte-order marks, and a log that was truncated while open goes on after zeros. */
function contentStart(bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  while (at < end && bytes[at] === 0) at++;
  return Math.min(skipByteOrderMark(bytes, at), end);
}

function isBlank(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (bytes[at] > SPACE) return false;
  return true;
}

function rowsOf(left: Uint8Array): number[] {
  const rows: number[] = [];
  for (let row = 0; row < left.length; row++) if (left[row] === 0) rows.push(row);
  return rows;
}
