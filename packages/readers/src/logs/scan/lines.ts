// Goes through the lines of a window. The kernel takes runs of plain ones, and the splitter each one that it
// leaves; or all, without a kernel.

import { previewText } from "../../cells/utf8.js";
import type { ScanContext, TextWindow } from "../../format.js";
import { skipByteOrderMark } from "../../json/syntax.js";
import { addRemark } from "../../remarks.js";
import { afterBreak, countBreaks, findBreak, LF } from "../../text/lines.js";
import type { Workspace } from "../../text/workspace.js";
import { FIELDS_LINE } from "../formats/headed.js";
import type { LogKernel } from "../kernel.js";
import { PROGRAM_BYTES } from "./program.js";
import type { Splitter } from "./slots.js";

const [SPACE, HASH] = [0x20, 0x23];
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
  private readonly programAt: number;
  private readonly lineStartsAt: number;

  constructor(
    private readonly capacity: number,
    workspace: Workspace,
    private readonly context: ScanContext,
  ) {
    this.kernel = workspace.kernel as LogKernel | undefined;
    this.programAt = workspace.allocate(PROGRAM_BYTES);
    this.lineStartsAt = workspace.allocate(4 * capacity);
    this.kernel?.configureOutput(capacity, this.lineStartsAt);
  }

  /** `header` is the one in force, for a log that has them. */
  read(window: TextWindow, splitter: Splitter, header: string | undefined): Lines {
    const { bytes, start, end, final } = window;
    const { kernel, capacity, programAt } = this;
    const { program } = splitter;
    const stop = Math.min(window.stop, end);
    const lineStarts = new Int32Array(bytes.buffer, this.lineStartsAt, capacity);
    const covered = bytes[end];
    bytes[end] = LF;
    if (program) bytes.set(program.bytes, programAt);
    let [rows, next, breaks] = [0, start, 0];
    let newHeader: string | undefined;
    while (newHeader === undefined) {
      if (kernel && program) {
        const taken = kernel[program.entry](programAt, rows, next, stop, end) - rows;
        [rows, breaks, next] = [rows + taken, breaks + taken, kernel.scannedTo()];
      }
      if (rows === capacity || next >= stop) break;
      const lineEnd = findBreak(bytes, next, end);
      if (lineEnd === end && !final) break;
      const first = contentStart(bytes, next, lineEnd);
      if (header !== undefined && bytes[first] === HASH) {
        const line = FIELDS_LINE.exec(previewText(bytes, first, lineEnd))?.[0];
        if (line !== header) newHeader = line;
      } else if (!isBlank(bytes, first, lineEnd)) {
        if (splitter.split(bytes, first, lineEnd, rows)) lineStarts[rows++] = next;
        else this.leaveOut(bytes.subarray(first, lineEnd), window.line + breaks);
      }
      if (lineEnd < end) breaks++;
      next = lineEnd < end ? afterBreak(bytes, lineEnd, end) : end;
    }
    bytes[end] = covered;
    const locate = (row: number): string =>
      `${this.context.name}, line ${window.line + countBreaks(bytes, start, lineStarts[row])}`;
    return { rows, next, breaks, header: newHeader, locate };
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
