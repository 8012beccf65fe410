// `--refresh`: the answer so far, shown again and again while input keeps coming.

import { BallparkError, quote } from "@ballpark/core";
import { parseDuration, type Summary } from "@ballpark/query";
import { Flags } from "./oclif.js";
import { type Pieces, textOf, writeOut } from "./output/write.js";
import { screenOf } from "./terminal/screen.js";

export const refreshFlag = Flags.string({
  helpValue: "DURATION",
  summary: "Show the answer so far this often, such as 2s. Ctrl-C then ends the input, and not the command.",
});

interface RefreshFlags {
  readonly refresh?: string;
  readonly remote?: string;
  readonly save?: string;
  readonly format?: string;
}

/** What a job takes to give results on the way, and to be ended early. */
interface Watch {
  /** To be called once the input is open. */
  readonly onOpen?: () => void;
  readonly stop?: AbortSignal;
  readonly refresh?: { readonly everyMs: number; onSummary(summary: Summary): void };
}

const SIGNALS = ["SIGINT", "SIGTERM"] as const;
/** The longest pause that a timer takes. */
const LONGEST_MS = 2 ** 31 - 1;

/** Runs a job and gives its final result, which the caller prints as usual. */
export async function withRefresh(
  flags: RefreshFlags,
  job: (watch: Watch) => Promise<Summary>,
  piecesOf: (summary: Summary) => Promise<Pieces>,
): Promise<Summary> {
  if (flags.refresh === undefined) return job({});
  const everyMs = pauseOf(flags.refresh, flags);
  const show = process.stdout.isTTY && process.env.TERM !== "dumb" ? redrawing() : appending(flags);
  const stopping = new AbortController();
  // With the listeners gone, a second signal ends the process at once.
  const stop = (): void => {
    for (const signal of SIGNALS) process.off(signal, stop);
    stopping.abort();
  };
  // Until the first line comes there is no answer, and nothing to save, so a signal ends the process as usual.
  const onOpen = (): void => {
    for (const signal of SIGNALS) process.off(signal, stop).on(signal, stop);
  };

  let shown: Promise<void> | undefined;
  let rowsShown = 0;
  const onSummary = (summary: Summary): void => {
    const { rowsRead = 0 } = summary.report;
    // A slow reader of the output misses answers, so that they cannot pile up.
    if (shown || rowsRead === rowsShown) return;
    rowsShown = rowsRead;
    shown = piecesOf(summary).then(async (pieces) => {
      if (!(await show.answer(pieces))) stop();
      shown = undefined;
    });
  };
  try {
    return await job({ onOpen, stop: stopping.signal, refresh: { everyMs, onSummary } });
  } finally {
    await shown;
    await show.end();
  }
}

function pauseOf(text: string, { remote, save }: RefreshFlags): number {
  if (remote !== undefined) {
    throw new BallparkError(
      "INVALID_ARGUMENT",
      "--refresh does not apply with --remote: Spark answers once.",
    );
  }
  if (save === "-") {
    throw new BallparkError(
      "INVALID_ARGUMENT",
      "--refresh and --save - both need standard output. Save to a file.",
    );
  }
  const micros = parseDuration(text);
  if (micros !== undefined && micros > 0n) return Math.min(Number(micros) / 1000, LONGEST_MS);
  throw new BallparkError(
    "INVALID_ARGUMENT",
    `--refresh takes a duration such as 2s or 500ms; found ${quote(text)}.`,
  );
}

interface Display {
  /** False if the reader has gone. */
  answer(pieces: Pieces): Promise<boolean>;
  end(): Promise<unknown>;
}

/** Tables are kept apart by an empty line. The other formats need nothing between answers. */
function appending({ format = "table" }: RefreshFlags): Display {
  return {
    answer: (pieces) => writeOut(textOf(pieces) + (format === "table" ? "\n" : "")),
    end: async () => {},
  };
}

/** An answer is cut to the screen, since lines that have scrolled away cannot be erased. */
function redrawing(): Display {
  let height = 0;
  const erase = (): string => (height > 0 ? `\r\u001b[${height}A\u001b[J` : "");
  return {
    answer(pieces): Promise<boolean> {
      const room = Math.max((process.stdout.rows || 24) - 2, 1);
      const all = textOf(pieces).split("\n").slice(0, -1);
      const note = screenOf(process.stdout)?.palette.note ?? String;
      const more = all.length > room ? "… " : "";
      const lines = [...all.slice(0, room), note(`${more}Ctrl-C ends.`)];
      // Wrapping is off while the lines are written, so that each takes one row.
      const frame = `${erase()}\u001b[?7l${lines.join("\n")}\n\u001b[?7h`;
      height = lines.length;
      return writeOut(frame);
    },
    end: () => writeOut(erase()),
  };
}
