// What becomes of the lines that do not fit a log's format: a few get a warning, and many are an error.

import { advise, BallparkError, type Message, say } from "@ballpark/core";
import { readOption } from "../option-table.js";

/** The remark that a scan leaves. */
interface Unfit {
  readonly name: string;
  readonly line?: number;
  readonly example?: string;
  readonly count: number;
}

const FEW_LINES = 10;
const FEW_SHARE = 0.05;

export function judgeUnfitLines(remark: Unfit, run: { rowsRead: number; final: boolean }): Message {
  const { count } = remark;
  const isMany = count > run.rowsRead || (count > FEW_LINES && count > FEW_SHARE * (count + run.rowsRead));
  if (isMany && run.final) throw tooManyUnfit(remark, run.rowsRead);
  const lines = count === 1 ? "1 line that does" : `${count.toLocaleString("en-US")} lines that do`;
  return `Left out ${lines} not fit the log's format. ${firstOf(remark)}`;
}

export function tooManyUnfit(remark: Unfit, fitting: number): BallparkError {
  const [unfit, all] = [remark.count, remark.count + fitting].map((count) => count.toLocaleString("en-US"));
  return new BallparkError(
    "MALFORMED_INPUT",
    advise(
      `The log's format does not fit ${unfit} of the ${all} lines read. ${firstOf(remark)}`,
      say`give the server's own format with ${readOption("logFormat")}`,
      say`leave such lines out with ${readOption("skipInvalid", true)}`,
    ),
  );
}

/** A line is shown at more length than `quote` would, as its fault may lie far along it. */
function firstOf({ name, line, example = "", count }: Unfit): string {
  const shown = JSON.stringify(example).replace(/\\(["\\])/g, "$1");
  return `${count === 1 ? "It" : "The first"} is ${name}, line ${line}: ${shown.slice(1, -1)}.`;
}
