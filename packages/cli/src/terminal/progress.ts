import type { Progress } from "@ballpark/query";
import { counted, formatBytes, formatDuration, withCommas } from "@ballpark/query/readable";
import { screenOf } from "./screen.js";

/** A quick run shows nothing. */
const FIRST_DRAW_MS = 500;
const REDRAW_MS = 100;
const ERASE_LINE = "\r\u001b[K";

/** One line that is redrawn in place. It never hides the cursor, so a signal leaves nothing to restore. */
export class ProgressLine {
  readonly #stream: NodeJS.WriteStream;
  readonly #start = performance.now();
  #nextDraw = FIRST_DRAW_MS;
  #isShown = false;

  private constructor(stream: NodeJS.WriteStream) {
    this.#stream = stream;
  }

  /** Undefined unless the stream is a terminal that can redraw a line. */
  static on(stream: NodeJS.WriteStream): ProgressLine | undefined {
    return stream.isTTY && process.env.TERM !== "dumb" ? new ProgressLine(stream) : undefined;
  }

  readonly update = (progress: Progress): void => {
    const elapsed = performance.now() - this.#start;
    const screen = elapsed < this.#nextDraw ? undefined : screenOf(this.#stream);
    if (!screen) return;
    this.#nextDraw = elapsed + REDRAW_MS;
    this.#isShown = true;
    // A line that filled the last column could wrap, and then not be erased.
    const text = describeProgress(progress, elapsed / 1000, screen.width - 1);
    this.#stream.write(ERASE_LINE + screen.palette.note(text));
  };

  clear(): void {
    if (this.#isShown) this.#stream.write(ERASE_LINE);
  }
}

/** Parts are dropped from the end until the line fits. */
export function describeProgress(
  { rowsRead, bytesRead, totalBytes, tasks }: Progress,
  seconds: number,
  width: number,
): string {
  if (tasks) return `Spark: ${withCommas(tasks.done)} of ${counted(tasks.total, "task")}`.slice(0, width);
  const rate = `${formatBytes(bytesRead / seconds)}/s`;
  const rows = counted(rowsRead, "row");
  const done = totalBytes ? Math.min(bytesRead / totalBytes, 1) : 0;
  const parts =
    totalBytes && done > 0
      ? [
          `${Math.floor(done * 100)}% of ${formatBytes(totalBytes)}`,
          `${formatDuration(seconds / done - seconds)} left`,
          rate,
          rows,
        ]
      : [formatBytes(bytesRead), rate, rows];
  while (parts.length > 1 && parts.join(", ").length > width) parts.pop();
  return parts.join(", ");
}
