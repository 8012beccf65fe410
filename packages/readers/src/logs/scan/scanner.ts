// From windows of text to the cells of some columns.

import type { Cells } from "../../cells/index.js";
import type { ScanContext, TextWindow } from "../../format.js";
import { Spill } from "../../text/spill.js";
import type { Workspace } from "../../text/workspace.js";
import { type Binding, bind, type Grammar } from "../grammar.js";
import { CellReader } from "../values/cells.js";
import { LineReader, type Lines } from "./lines.js";
import { Slots } from "./slots.js";

interface ScannedLines extends Lines {
  /** Takes an index into the names. All cells are NULL if the header of these lines lacks the column. */
  cells(index: number): Cells;
}

export class LogScanner {
  readonly capacity: number;
  private readonly slots: Slots;
  private readonly spill: Spill;
  private readonly lines: LineReader;
  private readonly readers: readonly CellReader[];
  private binding: Binding | undefined;
  private boundHeader: string | undefined;

  constructor(
    private readonly grammar: Grammar,
    private readonly names: readonly string[],
    workspace: Workspace,
    context: ScanContext,
  ) {
    // One more, for the date of a time that is two fields.
    this.slots = new Slots(names.length + 1, workspace);
    this.capacity = this.slots.capacity;
    this.spill = new Spill(workspace);
    this.lines = new LineReader(this.slots, workspace, context);
    this.readers = names.map(() => new CellReader(grammar.dialect, this.slots, this.spill, workspace));
  }

  /** `changedHeader` is the one in force, unless the first still is. A batch ends at a new one. */
  scan(window: TextWindow, changedHeader: string | undefined): ScannedLines {
    const { grammar, slots } = this;
    const { bytes } = window;
    const header = grammar.kind === "headed" ? (changedHeader ?? grammar.header) : undefined;
    if (this.binding === undefined || header !== this.boundHeader) {
      this.binding = bind(grammar, header, this.names, slots);
      this.boundHeader = header;
    }
    if (slots.words.buffer !== bytes.buffer)
      slots.words = new Int32Array(bytes.buffer, 0, bytes.length >>> 2);
    this.spill.startBatch(bytes);
    const lines = this.lines.read(window, this.binding.splitter, header);
    const { columns } = this.binding;
    return { ...lines, cells: (index) => this.readers[index].read(columns[index], bytes, lines.rows) };
  }
}
