// Server logs, one entry a line.
//
// `formats` turns a description of the line into a template: the user's own nginx or Apache string, a built-in
// format written the same way, or a `#Fields` header. logfmt has keys instead. `scan` finds the wanted fields in
// the lines of a window, and `values` makes cells of them: it cuts a path out of a request, and undoes escapes.
// From there on a column is decoded as one of CSV is.

import { ColumnDecoder, Rejects } from "../cells/index.js";
import type { ScannerMemory } from "../cells/output.js";
import type { ScanContext, TextFormat } from "../format.js";
import type { ColumnRequest } from "../source.js";
import { describe, type LogLayout, UNSEEN } from "./describe.js";
import { LogScanner } from "./scan/scanner.js";
import { TimeDecoder } from "./values/times.js";

export const log: TextFormat<LogLayout> = {
  describe,

  parser(layout, requests, workspace, context) {
    const { grammar } = layout;
    const names = requests.map(({ path }) => path.join("."));
    const scanner = new LogScanner(grammar, names, workspace, context);
    const memory = { workspace, capacity: scanner.capacity };
    const fields = new Map(layout.fields.map((field) => [field.name, field]));
    const decoders = requests.map((request, i) => decoderOf(fields.get(names[i]), request, memory, context));
    return (window) => {
      const lines = scanner.scan(window, window.carry);
      const header = lines.header ?? window.carry;
      const carry = grammar.kind === "headed" && header !== grammar.header ? header : undefined;
      const passed = { next: lines.next, lines: lines.breaks, carry };
      if (lines.rows === 0) return passed;
      const rejects = new Rejects(context, lines.locate);
      const vectors = decoders.map((decoder, i) => decoder.decode(lines.cells(i), lines.rows, rejects));
      return { ...passed, batch: rejects.finish(lines.rows, vectors) };
    };
  },
};

function decoderOf(
  field: LogLayout["fields"][number] | undefined,
  request: ColumnRequest,
  memory: ScannerMemory,
  context: ScanContext,
): ColumnDecoder | TimeDecoder {
  if (field?.pattern !== undefined) return new TimeDecoder(request.path, field.pattern, memory.capacity);
  // A server writes a status as `000` or `009`, and means a number.
  const declared = request.declared || field?.isNumber;
  return new ColumnDecoder({ ...request, declared }, field ?? UNSEEN, context, memory);
}
