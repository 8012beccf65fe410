// Server logs, one entry a line.
//
// `formats` turns a description of the line into a template: the user's own nginx or Apache string, a built-in
// format written the same way, or a `#Fields` header. logfmt has keys instead. `scan` finds the wanted fields in
// the lines of a window, and `values` makes cells of them: it cuts a path out of a request, and undoes escapes.
// From there on a column is decoded as one of CSV is.

import type { Vector } from "@ballpark/core";
import { ColumnDecoder, Rejects } from "../cells/index.js";
import type { TextFormat } from "../format.js";
import type { ColumnRequest } from "../source.js";
import type { Workspace } from "../text/workspace.js";
import { describe, type LogLayout, UNSEEN } from "./describe.js";
import { LogScanner, type ScannedLines } from "./scan/scanner.js";
import { DATE_PATTERN, TimeDecoder } from "./values/times.js";

export const log: TextFormat<LogLayout> = {
  describe,

  parser(layout, requests, workspace, context) {
    const { grammar } = layout;
    const names = requests.map(({ path }) => path.join("."));
    const scanner = new LogScanner(grammar, names, workspace, context);
    const decoders = requests.map((request, index) =>
      decoderOf(layout, request, index, { workspace, capacity: scanner.capacity }),
    );
    return (window) => {
      const lines = scanner.scan(window, window.carry);
      const header = lines.header ?? window.carry;
      const carry = grammar.kind === "headed" && header !== grammar.header ? header : undefined;
      const passed = { next: lines.next, lines: lines.breaks, carry };
      if (lines.rows === 0) return passed;
      const rejects = new Rejects(context, lines.locate);
      const vectors = decoders.map((decode) => decode(lines, rejects));
      return { ...passed, batch: rejects.finish(lines.rows, vectors) };
    };
  },
};

function decoderOf(
  layout: LogLayout,
  request: ColumnRequest,
  index: number,
  memory: { workspace: Workspace; capacity: number },
): (lines: ScannedLines, rejects: Rejects) => Vector {
  const field = layout.fields.find(({ name }) => name === request.path.join("."));
  if (field?.inferred !== false) {
    // A server writes a status as `000` or `009`, and means a number.
    const declared = request.declared || layout.numbers.includes(request.path.join("."));
    const decoder = new ColumnDecoder({ ...request, declared }, field ?? UNSEEN);
    return ({ columns, cells, rows }, rejects) => decoder.decode(cells(index, columns[index]), rows, rejects);
  }
  const times = new TimeDecoder(request.path, memory.capacity);
  return ({ columns, cells, rows }, rejects) => {
    // Under a header without the date, a time of day is no time.
    const column = columns[index]?.pattern === undefined ? undefined : columns[index];
    times.start();
    times.add(cells(index, column), column?.pattern ?? DATE_PATTERN, rows, rejects);
    if (column?.dateField)
      times.add(cells(index, { name: "date", field: column.dateField }), DATE_PATTERN, rows, rejects);
    return times.finish(rows);
  };
}
