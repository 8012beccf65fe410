import {
  BallparkError,
  type Datum,
  DOUBLE,
  type FlatVector,
  int64Words,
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
import { quickDates, quickTimestamps } from "./quick-dates.js";
import { quickDoubles, quickIntegers } from "./quick-numbers.js";
import { isMissing, readCell, readNumber } from "./read-cell.js";
import type { Rejects } from "./rejects.js";
import { isUtf8, notUtf8, previewText } from "./utf8.js";

const MARK_BYTES = { ".": 0x2e, "presumed point": 0x2e, ",": 0x2c, unknown: -1 };

/** Turns the cells of one requested column into vectors, batch after batch, in the same memory. */
export class ColumnDecoder {
  private type: SqlType;
  private valid = new Uint8Array(0);
  private buffer = new ArrayBuffer(0);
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
      this.buffer = new ArrayBuffer(this.type.kind === "string" ? 0 : 2 * length * 8);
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
    const { type, buffer } = this;
    const layout = layoutOf(type);
    const slots = (type.kind === "bigint" && cells.integers?.values) || slotsOf(layout, buffer, length);
    let valid: Uint8Array | null = null;
    const quick = this.quickLoop(cells, length);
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

  private quickLoop(cells: Cells, length: number): (from: number) => number {
    const { kind } = this.type;
    const doubles = new Float64Array(this.buffer);
    const words = int64Words(doubles);
    switch (kind) {
      case "bigint":
        return this.integerLoop(cells, length, cells.integers ? int64Words(cells.integers.values) : words);
      case "double":
        return (from) => quickDoubles(cells, from, length, doubles, MARK_BYTES[this.column.spelling.decimal]);
      case "date":
        return (from) => quickDates(cells, from, length, words);
      case "timestamp":
      case "timestamp_ntz":
        return (from) => quickTimestamps(cells, from, length, words, kind === "timestamp");
      default:
        return (from) => from;
    }
  }

  private integerLoop(cells: Cells, length: number, words: Int32Array): (from: number) => number {
    return (from) => {
      const rest = cells.integers?.read(from) ?? from;
      if (rest === length || cells.starts[rest] === cells.ends[rest]) return rest;
      return quickIntegers(cells, rest, length, words, this.longInteger !== undefined);
    };
  }

  private read({ bytes, starts, ends, present }: Cells, row: number): Datum {
    const isBinary = this.type.kind === "binary";
    if (starts[row] === ends[row] && !(isBinary && present?.[row])) return null;
    const text = previewText(bytes, starts[row], ends[row]).trim();
    if (!isBinary && isMissing(text)) return null;
    if (isNumeric(this.type)) this.admitNumber(text);
    const datum = readCell(text, this.type, this.column.spelling);
    if (this.type.kind === "bigint" && !Number.isSafeInteger(Number(datum)))
      this.longInteger ??= datum as bigint;
    return datum;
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
function slotsOf(layout: FlatVector["layout"], buffer: ArrayBuffer, length: number): Record<number, Datum> {
  if (layout === "int32") return new Int32Array(buffer, 0, length);
  if (layout === "int64") return new BigInt64Array(buffer, 0, length);
  return layout === "float64" ? new Float64Array(buffer, 0, length) : new Array(length).fill(null);
}

export function digitsLost(integer: string): BallparkError {
  return new BallparkError(
    "CAST_OVERFLOW",
    `The column holds fractions and the integer ${quote(integer)}, whose digits a DOUBLE would lose. Keep them with --type "decimal(38,9)", or round with --type double.`,
  );
}
