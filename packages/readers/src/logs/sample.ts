import { encodeUtf8 } from "@ballpark/core";
import { previewText } from "../cells/utf8.js";
import type { ReadContext } from "../format.js";
import type { Tally } from "../source.js";
import { Workspace } from "../text/workspace.js";
import type { LogColumn } from "./formats/columns.js";
import type { Grammar } from "./grammar.js";
import { LogScanner } from "./scan/scanner.js";
import { tooManyUnfit } from "./verdicts.js";

/** Lines that each bring their own keys make a table of mostly nothing. A scan types the columns left undecided. */
const MAX_CELLS = 500_000;

/**
 * The values of each column in some excerpts of a log, read as a scan reads them. It refuses a format that most
 * lines of the first excerpt do not fit, so that nobody waits for the end of a long file to hear that.
 */
export function sampledCells(
  grammar: Grammar,
  columns: readonly LogColumn[],
  excerpts: readonly string[],
  context: ReadContext,
): { values: string[][]; isCut: boolean } {
  const values = columns.map((): string[] => []);
  const tally: Tally = { bytesRead: 0, rowsSkipped: 0 };
  const workspace = new Workspace(undefined);
  const names = columns.map(({ name }) => name);
  const scanner = new LogScanner(grammar, names, workspace, { ...context, tally });
  let isCut = false;
  for (const [index, excerpt] of excerpts.entries()) {
    const text = encodeUtf8(excerpt);
    workspace.reserveText(text.length);
    const { bytes, textStart } = workspace;
    const end = textStart + text.length;
    bytes.set(text, textStart);
    let [start, line, rows] = [textStart, 1 + (context.settings.skipLines ?? 0), 0];
    for (let header: string | undefined; start < end && rows * names.length < MAX_CELLS; ) {
      const lines = scanner.scan({ bytes, start, stop: end, end, final: true, line }, header);
      for (const i of names.keys()) {
        const { bytes, starts, ends } = lines.cells(i);
        for (let row = 0; row < lines.rows; row++) {
          if (starts[row] < ends[row]) values[i].push(previewText(bytes, starts[row], ends[row]));
        }
      }
      [start, line, rows, header] = [
        lines.next,
        line + lines.breaks,
        rows + lines.rows,
        lines.header ?? header,
      ];
    }
    isCut ||= start < end;
    const [unfit] = tally.remarks?.values() ?? [];
    if (index === 0 && unfit && unfit.count > rows) throw tooManyUnfit(unfit, rows);
  }
  return { values, isCut };
}
