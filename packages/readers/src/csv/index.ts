// CSV, TSV and text lines: three ways to describe a text, and one parser.
//
// describe.ts studies a sample: sniff.ts picks the delimiter, quoting.ts what quotes are, and header.ts where the
// table starts. A scan then has the tokenizer find the wanted cells. Its kernel takes the plain records, and leaves
// each other one to record.ts, which is the grammar, and irregular.ts, which says what becomes of it.

import { ColumnDecoder, Rejects } from "../cells/index.js";
import type { Parsed, ParseWindow, ScanContext, TextFormat, TextWindow } from "../format.js";
import type { ColumnRequest } from "../source.js";
import { countBreaks } from "../text/lines.js";
import type { Workspace } from "../text/workspace.js";
import { describeLines, describeTable } from "./describe.js";
import { kernelModule as kernel } from "./kernel.js";
import type { CsvLayout } from "./layout.js";
import { Tokenizer } from "./tokenizer.js";

export const csvFormat: TextFormat<CsvLayout> = {
  kernel,
  describe: (sample, context) => describeTable(sample, context, ",\t;|"),
  parser,
};

export const tsvFormat: TextFormat<CsvLayout> = {
  kernel,
  describe: (sample, context) => describeTable(sample, context, context.settings.format ? "\t" : "\t,;|"),
  parser,
};

export const linesFormat: TextFormat<CsvLayout> = { kernel, describe: describeLines, parser };

function parser(
  layout: CsvLayout,
  requests: readonly ColumnRequest[],
  workspace: Workspace,
  context: ScanContext,
): ParseWindow {
  const columns = requests.map(({ path }) => layout.fields.findIndex((field) => field.name === path[0]));
  const wanted = [...new Set(columns)];
  const indexes = columns.map((column) => wanted.indexOf(column));
  const tokenizer = new Tokenizer(layout, wanted, workspace, context);
  const memory = { workspace, capacity: tokenizer.capacity };
  const decoders = requests.map(
    (request, i) => new ColumnDecoder(request, layout.columns[columns[i]], context, memory),
  );
  return (window: TextWindow): Parsed => {
    const { length, next, lines, rowStarts, cells } = tokenizer.tokenize(window);
    if (length === 0) return { next, lines };
    const lineOf = (row: number): number =>
      window.line + countBreaks(window.bytes, window.start, rowStarts[row]);
    const rejects = new Rejects(context, (row) => `${context.name}, line ${lineOf(row)}`);
    const vectors = decoders.map((decoder, i) =>
      decoder.decode(cells(indexes[i], decoder.givesText), length, rejects),
    );
    return { batch: rejects.finish(length, vectors), next, lines };
  };
}
