import {
  BallparkError,
  type Datum,
  DOUBLE,
  type FlatVector,
  isDatetime,
  isFloating,
  isNumeric,
  layoutOf,
  quote,
  type SqlType,
  vectorOf,
} from "@ballpark/core";
import type { ColumnRequest } from "../source.js";
import type { Cells } from "./cells.js";
import type { InferredColumn } from "./infer.js";
import { isCode, isInteger, losesDigits } from "./number-text.js";
import { quickLoop } from "./quick-loop.js";
import { isMissing, readCell, readNumber } from "./read-cell.js";
import type { Rejects } from "./rejects.js";
import { isUtf8, notUtf8, previewText } from "./utf8.js";

const MAX_REMEMBERED_MOMENTS = 16_384;

/** Turns the cells of one requested column into vectors, batch after batch, in the same memory. */
export class ColumnDecoder {
  private type: SqlType;
  private valid = new Uint8Array(0);
  private memory = new Float64Array(0);
  /** How the column last spelled a missing value. */
  private missing = new Uint8Array(0);
  private readonly moments = new Map<string, Datum>();
  /** The first integer read that no DOUBLE could stand for. It rules out widening. */
  private longInteger: bigint | undefined;

  constructor(
    private readonly request: ColumnRequest,
    private readonly column: Pick<InferredColumn, "type" | "spelling" | "undecided">,
  ) {
    this.type = request.type;
  }

  decode(cells: Cells, length: number, rejects: Rejects): FlatVector {
    if (this.valid.length < length) {
      this.valid = new Uint8Array(2 * length);
      this.memory = new Float64Array(this.type.kind === "string" ? 0 : 2 * length);
    }
    return this.type.kind === "string"
      ? this.strings(cells, length, rejects)
      : this.values(cells, length, rejects);
  }

  private strings(cells: Cells, length: number, rejects: Rejects): FlatVector {
    const { bytes, starts, ends, present } = cells;
    for (let row = 0; row < length && !cells.validated; row++) {
      if (isUtf8(bytes, starts[row], ends[row])) continue;
      rejects.add(row, this.request.path, notUtf8(bytes, starts[row], ends[row]));
    }
    let first = cells.filled ? length : 0;
    while (first < length && starts[first] !== ends[first]) first++;
    const valid = first === length ? null : (present ?? this.valid.fill(1, 0, first));
    if (valid === this.valid)
      for (let row = first; row < length; row++) valid[row] = +(starts[row] !== ends[row]);
    return { layout: "bytes", type: this.type, valid, bytes, starts, ends };
  }

  /** A quick loop takes the rows that it can, and each one that it stops at is read from its text. */
  private values(cells: Cells, length: number, rejects: Rejects): FlatVector {
    const { type } = this;
    const layout = layoutOf(type);
    const memory = (type.kind === "bigint" && cells.integers?.values) || this.memory;
    const doubles = new Float64Array(memory.buffer, memory.byteOffset, length);
    const slots = slotsOf(layout, doubles);
    let valid: Uint8Array | null = null;
    const takesLongIntegers = (): boolean => this.longInteger !== undefined;
    const quick = quickLoop(cells, length, {
      type,
      doubles,
      decimal: this.column.spelling.decimal,
      takesLongIntegers,
    });
    for (let row = quick(0); row < length; row = quick(row + 1)) {
      let datum: Datum = null;
      try {
        datum = this.read(cells, row);
      } catch (error) {
        rejects.add(row, this.request.path, error);
      }
      if (this.type !== type) return this.values(cells, length, rejects);
      if (datum !== null) {
        slots[row] = datum;
      } else {
        valid ??= this.valid.fill(1, 0, length);
        valid[row] = 0;
      }
    }
    return Array.isArray(slots)
      ? vectorOf(type, slots)
      : ({ layout, type, valid, values: slots } as FlatVector);
  }

  private read({ bytes, starts, ends, present, validated }: Cells, row: number): Datum {
    const start = starts[row];
    const end = ends[row];
    const isBinary = this.type.kind === "binary";
    if (start === end ? !(isBinary && present?.[row]) : holds(bytes, start, end, this.missing)) return null;
    if (!validated && !isUtf8(bytes, start, end)) throw notUtf8(bytes, start, end);
    const text = previewText(bytes, start, end).trim();
    if (!isBinary && isMissing(text)) {
      this.missing = Uint8Array.from(bytes.subarray(start, end));
      return null;
    }
    if (isDatetime(this.type)) return this.readMoment(text);
    if (isNumeric(this.type)) this.admitNumber(text);
    const datum = readCell(text, this.type, this.column.spelling);
    if (this.type.kind === "bigint" && !Number.isSafeInteger(Number(datum))) {
      this.longInteger ??= datum as bigint;
    }
    return datum;
  }

  /** Dates that are not ISO 8601 take microseconds to read, and most come again and again. */
  private readMoment(text: string): Datum {
    let moment = this.moments.get(text);
    if (moment === undefined) {
      moment = readCell(text, this.type, this.column.spelling);
      if (this.moments.size === MAX_REMEMBERED_MOMENTS) this.moments.clear();
      this.moments.set(text, moment);
    }
    return moment;
  }

  /** Widens for a fraction, and refuses a number that would silently become another's equal. */
  private admitNumber(text: string): void {
    const { declared, mayWiden } = this.request;
    const plain = readNumber(text, this.column.spelling);
    if (plain === undefined) return;
    if (!declared && (isNumeric(this.column.type) || this.column.undecided) && isCode(text)) {
      throw new BallparkError(
        "CAST_INVALID_INPUT",
        `Found the code ${quote(text)} among numbers. Keep it with --type string, or make it a number with --type double.`,
      );
    }
    if (isFloating(this.type)) {
      if (!declared && losesDigits(plain)) throw digitsLost(plain);
    } else if (mayWiden && !isInteger(plain)) {
      if (this.longInteger !== undefined) throw digitsLost(String(this.longInteger));
      readCell(text, DOUBLE, this.column.spelling);
      this.type = DOUBLE;
    }
  }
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

export function digitsLost(integer: string): BallparkError {
  return new BallparkError(
    "CAST_OVERFLOW",
    `The column holds fractions and the integer ${quote(integer)}, whose digits a DOUBLE would lose. Keep them with --type "decimal(38,9)", or round with --type double.`,
  );
}
