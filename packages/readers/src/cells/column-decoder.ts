import {
  type Datum,
  DOUBLE,
  type FlatVector,
  isQuantitative,
  layoutOf,
  type SqlType,
  vectorOf,
} from "@ballpark/core";
import type { ScanContext } from "../format.js";
import { addRemark } from "../remarks.js";
import type { ColumnRequest } from "../source.js";
import { CellReader, type ColumnFacts } from "./cell-reader.js";
import type { Cells } from "./cells.js";
import { type InferredColumn, inferColumns } from "./infer.js";
import { OutputMemory, type ScannerMemory, selectMissingWord } from "./output.js";
import { quickLoop } from "./quick-loop.js";
import type { Rejects } from "./rejects.js";
import type { Remarker } from "./spelling-watch.js";
import { isUtf8, notUtf8, previewText } from "./utf8.js";

/** Of the first batch that has values, this many decide an undecided column. */
const DECIDING_CELLS = 1000;

/** Turns the cells of one requested column into vectors, batch after batch, in the same memory. */
export class ColumnDecoder {
  private reader: CellReader;
  private readonly memory: OutputMemory;
  private present = new Uint8Array(0);
  /** How the column last spelled a missing value. */
  private missing = new Uint8Array(0);
  private readonly remark: Remarker;

  constructor(
    private readonly request: ColumnRequest,
    column: ColumnFacts,
    private readonly context: ScanContext,
    scanner?: ScannerMemory,
  ) {
    const name = request.path.join(".");
    this.remark = (kind, example, more) => {
      const subject = kind === "fine times" ? undefined : name;
      addRemark(context.tally, { kind, subject, name: context.name, example, count: 1, ...more });
    };
    this.reader = new CellReader(request, column, this.remark);
    this.memory = new OutputMemory(request.type.kind === "string" ? undefined : scanner);
  }

  /** Its next vector will be the cells as they are, so it pays to check them all at once. */
  get givesText(): boolean {
    return this.reader.type.kind === "string";
  }

  decode(cells: Cells, length: number, rejects: Rejects): FlatVector {
    if (this.reader.type.kind === "null" && this.request.mayWiden) this.decide(cells, length);
    return this.givesText ? this.strings(cells, length, rejects) : this.values(cells, length, rejects);
  }

  /** Types an undecided column as its sample would have, if these cells hold a value. */
  private decide({ bytes, starts, ends, quoted }: Cells, length: number): void {
    const texts: string[] = [];
    for (let row = 0; row < length && texts.length < DECIDING_CELLS; row++) {
      if (starts[row] === ends[row] || holds(bytes, starts[row], ends[row], this.missing)) continue;
      const text = previewText(bytes, starts[row], ends[row]);
      if (!this.reader.isNullWord(text.trim())) texts.push(text);
    }
    const { expectsComma } = this.reader.spelling;
    const [column] = inferColumns([texts], {
      ...this.context.settings,
      complete: false,
      expectsComma,
      quoted,
    });
    if (column.undecided) return;
    const type = typeForUse(column, this.request);
    if (this.request.use === "order" && !this.request.lenient) {
      this.remark(type.kind === "string" ? "ordered as text" : "ordered as quantities", texts[0]);
    }
    this.reader = new CellReader({ ...this.request, type }, column, this.remark);
  }

  private strings(cells: Cells, length: number, rejects: Rejects): FlatVector {
    const { bytes, starts, ends, present } = cells;
    for (let row = 0; row < length && !cells.validated; row++) {
      if (isUtf8(bytes, starts[row], ends[row])) continue;
      rejects.add(row, this.request.path, notUtf8(bytes, starts[row], ends[row]));
    }
    let first = cells.filled ? length : 0;
    while (first < length && starts[first] !== ends[first]) first++;
    const valid = first === length ? null : (present ?? this.filledRows(cells, length));
    return { layout: "bytes", type: this.reader.type, valid, bytes, starts, ends };
  }

  private filledRows({ starts, ends }: Cells, length: number): Uint8Array {
    if (this.present.length < length) this.present = new Uint8Array(2 * length);
    const { present } = this;
    for (let row = 0; row < length; row++) present[row] = +(starts[row] !== ends[row]);
    return present;
  }

  /** A quick loop takes the rows that it can, and each one that it stops at is read from its text. */
  private values(cells: Cells, length: number, rejects: Rejects): FlatVector {
    const { reader } = this;
    const { type } = reader;
    const layout = layoutOf(type);
    const output = this.memory.outputFor(cells, length);
    const { valid, kernel } = output;
    const slots = slotsOf(layout, output.doubles);
    const quick = quickLoop(cells, length, output, reader);
    let hasNulls = false;
    let selected: Uint8Array | undefined;
    for (let from = 0; from < length; ) {
      if (kernel && selected !== this.missing) selectMissingWord(kernel, this.missing);
      selected = this.missing;
      const row = quick(from);
      reader.watch?.skim(cells, from, row, type, output, reader.spelling);
      if (row === length) break;
      const datum = this.read(cells, row, rejects);
      if (reader.type !== type) return this.decode(cells, length, rejects);
      if (datum === null) valid[row] = 0;
      else slots[row] = datum;
      hasNulls ||= datum === null;
      from = row + 1;
    }
    if (Array.isArray(slots)) return vectorOf(type, slots);
    return {
      layout,
      type,
      valid: hasNulls || kernel?.nullCount() ? valid : null,
      values: slots,
    } as FlatVector;
  }

  private read({ bytes, starts, ends, present, validated }: Cells, row: number, rejects: Rejects): Datum {
    const start = starts[row];
    const end = ends[row];
    const isEmptyBinary = start === end && this.reader.type.kind === "binary" && present?.[row] === 1;
    if (start === end ? !isEmptyBinary : holds(bytes, start, end, this.missing)) return null;
    try {
      if (!validated && !isUtf8(bytes, start, end)) throw notUtf8(bytes, start, end);
      const cell = previewText(bytes, start, end);
      if (!this.reader.isNull(cell)) return this.reader.read(cell);
      this.missing = Uint8Array.from(bytes.subarray(start, end));
    } catch (error) {
      rejects.add(row, this.request.path, error);
    }
    return null;
  }
}

/** The type in which a use reads a column. */
export function typeForUse(
  { type, quantityType = type, spells }: Pick<InferredColumn, "type" | "quantityType" | "spells">,
  { use, lenient }: Pick<ColumnRequest, "use" | "lenient">,
): SqlType {
  if (use === "quantity") return isQuantitative(quantityType) ? quantityType : DOUBLE;
  if (use === "order") return spells === undefined ? type : quantityType;
  return lenient && spells === "quantities" ? quantityType : type;
}

/** Where datums go: an array of the layout, which converts them, or a plain one for `vectorOf`. */
function slotsOf(layout: FlatVector["layout"], doubles: Float64Array): Record<number, Datum> {
  const { buffer, byteOffset, length } = doubles;
  if (layout === "int32") return new Int32Array(buffer, byteOffset, length);
  if (layout === "int64") return new BigInt64Array(buffer, byteOffset, length);
  return layout === "float64" ? doubles : new Array(length).fill(null);
}

function holds(bytes: Uint8Array, start: number, end: number, word: Uint8Array): boolean {
  if (end - start !== word.length) return false;
  for (let i = 0; i < word.length; i++) if (bytes[start + i] !== word[i]) return false;
  return true;
}
