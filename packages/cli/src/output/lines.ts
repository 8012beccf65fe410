// JSON and CSV lines, written straight as UTF-8. For an answer of many groups, joining strings and then encoding
// them took as long as reading the input.

import { type Datum, dataViewOf } from "@ballpark/core";
import type { Row } from "./rows.js";

const CHUNK_BYTES = 65_536;
/** Bytes are copied a word at a time, so a copy may run over by up to this many. */
const WORD = 4;
const MOST_BYTES_PER_CHARACTER = 3;
const LAST_ASCII = 127;

export class Utf8 {
  length = 0;
  #bytes = Buffer.allocUnsafe(0);
  #view = dataViewOf(this.#bytes);

  text(text: string): void {
    const bytes = this.#withRoom(MOST_BYTES_PER_CHARACTER * text.length);
    const start = this.length;
    let seen = 0;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      bytes[start + i] = code;
      seen |= code;
    }
    this.length += seen > LAST_ASCII ? bytes.write(text, start) : text.length;
  }

  append(other: Utf8): void {
    const { length } = other;
    this.#withRoom(length);
    const from = other.#view;
    const to = this.#view;
    const start = this.length;
    for (let i = 0; i < length; i += WORD) to.setInt32(start + i, from.getInt32(i, true), true);
    this.length += length;
  }

  /** A copy of the bytes. It starts anew. */
  take(): Uint8Array {
    const taken = Buffer.from(this.#bytes.subarray(0, this.length));
    this.length = 0;
    return taken;
  }

  #withRoom(count: number): Buffer {
    if (this.length + count + WORD > this.#bytes.length) this.#grow(this.length + count + WORD);
    return this.#bytes;
  }

  #grow(least: number): void {
    const bytes = Buffer.allocUnsafe(Math.max(least, 2 * this.#bytes.length));
    this.#bytes.copy(bytes, 0, 0, this.length);
    this.#bytes = bytes;
    this.#view = dataViewOf(bytes);
  }
}

export interface CellFormat {
  /** What stands before the value in each line. */
  readonly label: string;
  write(datum: Datum, into: Utf8): void;
}

export interface LineFormat {
  readonly cells: readonly CellFormat[];
  /** What stands before the first line, between two lines, and after the last. */
  readonly opening: string;
  readonly between: string;
  readonly closing: string;
  /** The whole text, if there are no rows. */
  readonly empty: string;
}

export function* linePieces(rows: Iterable<Row>, format: LineFormat): Generator<Uint8Array> {
  const cells = format.cells.map((cell) => new Cell(cell));
  const chunk = new Utf8();
  const between = new Utf8();
  between.text(format.between);
  let isEmpty = true;
  for (const row of rows) {
    if (isEmpty) chunk.text(format.opening);
    else chunk.append(between);
    isEmpty = false;
    for (let i = 0; i < cells.length; i++) chunk.append(cells[i].of(row[i]));
    if (chunk.length >= CHUNK_BYTES) yield chunk.take();
  }
  chunk.text(isEmpty ? format.empty : format.closing);
  yield chunk.take();
}

/** A column's label and its latest value. A group's key fills it for several rows, and is written once. */
class Cell {
  readonly #format: CellFormat;
  readonly #bytes = new Utf8();
  readonly #labelLength: number;
  #datum: Datum | undefined;

  constructor(format: CellFormat) {
    this.#format = format;
    this.#bytes.text(format.label);
    this.#labelLength = this.#bytes.length;
  }

  of(datum: Datum): Utf8 {
    if (!Object.is(datum, this.#datum)) {
      this.#datum = datum;
      this.#bytes.length = this.#labelLength;
      this.#format.write(datum, this.#bytes);
    }
    return this.#bytes;
  }
}
