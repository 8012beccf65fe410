// CSV, TSV and text lines: three ways to describe a text, and one parser.

import { ColumnDecoder, Rejects } from "../cells/index.js";
import type { Parsed, ParseWindow, ScanContext, TextFormat, TextWindow } from "../format.js";
import type { ColumnRequest } from "../source.js";
import { compileKernel, type Workspace } from "../text/workspace.js";
import { describeLines, describeTable } from "./describe.js";
import { KERNEL } from "./kernel.generated.js";
import type { CsvLayout } from "./layout.js";
import { Tokenizer } from "./tokenizer.js";

const kernel = /* @__PURE__ */ compileKernel(KERNEL);

export const csvFormat: TextFormat<CsvLayout> = {
  kernel,
  describe: (sample, context) => describeTable(sample, context, ",\t;|"),
  parser,
};

export const tsvFormat: TextFormat<CsvLayout> = {
  kernel,
  describe: (sample, context) => describeTable(sample, context, "\t"),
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
  const decoders = requests.map((request, i) => new ColumnDecoder(request, layout.columns[columns[i]]));
  const tokenizer = new Tokenizer(layout, [...new Set(columns)], workspace, context);
  return (window: TextWindow): Parsed => {
    const { length, next, lines, rowLines, cells } = tokenizer.tokenize(window);
    if (length === 0) return { next, lines };
    const rejects = new Rejects(context, (row) => `${context.name}, line ${window.line + rowLines[row]}`);
    const vectors = decoders.map((decoder, i) => decoder.decode(cells(columns[i]), length, rejects));
    return { batch: rejects.finish(length, vectors), next, lines };
  };
}
