// Functions of text, written for one row and run on ranges of bytes. No row becomes a JavaScript string.

import { type BytesVector, decodeUtf8, type Int32Vector, type SqlType } from "@ballpark/core";
import type { Compiled } from "./compiled.js";
import type { Meter } from "./meter.js";
import { firstPlaces, indexOf, type Range } from "./search/index.js";
import { TextBuilder } from "./text-builder.js";
import { type Operand, type Span, vectorized } from "./vectorized.js";

/** One argument's value in the row at hand: a STRING or BINARY as a range, or an INT as `number`. */
export class Cell implements Range {
  readonly bytes: Uint8Array;
  start = 0;
  end = 0;
  number = 0;
  readonly meter: Meter;
  /** Where a search from the start may begin, because the needle does not occur before. */
  searched = 0;

  constructor(bytes: Uint8Array, meter: Meter) {
    this.bytes = bytes;
    this.meter = meter;
  }

  get length(): number {
    return this.end - this.start;
  }

  /** Where the needle next starts, or -1. */
  find(needle: Range, from = this.start): number {
    return indexOf(this.bytes, Math.max(from, this.searched), this.end, needle, this.meter);
  }

  /** Narrows the range. */
  cut(start: number, end: number): true {
    this.start = start;
    this.end = end;
    return true;
  }

  /** Where the character `count` characters after `from` starts, or else the end. */
  skip(from: number, count: number): number {
    const { bytes, end } = this;
    let at = from;
    for (let left = count; left > 0 && at < end; left--) at += widthOf(bytes[at]);
    return at;
  }

  countCharacters(): number {
    const { bytes, end } = this;
    let count = 0;
    for (let at = this.start; at < end; at++) count += +!isContinuation(bytes[at]);
    return count;
  }

  /** For the rare row that needs a string. */
  decode(start = this.start, end = this.end): string {
    return decodeUtf8(this.bytes.subarray(start, end));
  }
}

export function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

/** The bytes of the UTF-8 character that starts with this one. */
export function widthOf(lead: number): number {
  return lead < 0x80 ? 1 : Math.clz32(~(lead << 24));
}

export function codePointAt(bytes: Uint8Array, at: number): number {
  const width = widthOf(bytes[at]);
  let point = width === 1 ? bytes[at] : bytes[at] & (0x7f >> width);
  for (let i = 1; i < width; i++) point = (point << 6) | (bytes[at + i] & 0x3f);
  return point;
}

export interface TextCall {
  readonly type: SqlType;
  /** Each is a STRING, a BINARY or an INT. */
  readonly args: readonly Compiled[];
  /** The second argument is the only needle that the first is searched for, so a kernel can look ahead. */
  readonly searches?: boolean;
}

/** A function that gives a BOOLEAN or an INT. */
export function measuring(call: TextCall, measure: (cells: readonly Cell[]) => number | boolean): Compiled {
  return vectorized(call.type, call.args, (operands, span) => {
    const values = new Int32Array(span.length);
    eachRow(call, operands, span, (cells, row) => {
      values[row] = +measure(cells);
    });
    return { layout: "int32", type: call.type, valid: span.valid, values };
  });
}

/** A function that gives a part of its first argument, and copies nothing. `cut` narrows it, or is false for NULL. */
export function cutting(call: TextCall, cut: (cells: readonly Cell[]) => boolean): Compiled {
  return vectorized(call.type, call.args, (operands, span) => {
    const { length } = span;
    const offsets = new Int32Array(2 * length);
    let valid: Uint8Array | undefined;
    eachRow(call, operands, span, (cells, row) => {
      if (cut(cells)) {
        offsets[row] = cells[0].start;
        offsets[length + row] = cells[0].end;
      } else {
        valid ??= span.valid?.slice(0, length) ?? new Uint8Array(length).fill(1);
        valid[row] = 0;
      }
    });
    const [{ bytes }, starts, ends] = [
      operands[0] as BytesVector,
      offsets.subarray(0, length),
      offsets.subarray(length),
    ];
    return { layout: "bytes", type: call.type, valid: valid ?? span.valid, bytes, starts, ends };
  });
}

/** A function that writes new text. */
export function writing(call: TextCall, write: (out: TextBuilder, cells: readonly Cell[]) => void): Compiled {
  return vectorized(call.type, call.args, (operands, span) => {
    const out = new TextBuilder(span.length, span.meter);
    eachRow(call, operands, span, (cells, row) => {
      write(out, cells);
      out.finish(row);
    });
    return out.toVector(call.type, span.valid);
  });
}

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

export function eachRow(
  { searches }: TextCall,
  operands: readonly Operand[],
  span: Span,
  visit: (cells: readonly Cell[], row: number) => void,
): void {
  const { length, valid, meter } = span;
  const cells = operands.map(
    (operand) => new Cell(operand.layout === "bytes" ? operand.bytes : NO_BYTES, meter),
  );
  const others = operands.flatMap((operand, i) => (i > 0 && operand.mask !== 0 ? [i] : []));
  for (const [i, operand] of operands.entries()) load(cells[i], operand, 0);
  const [text] = cells;
  const { starts, ends, mask } = operands[0] as Operand<BytesVector>;
  const looksAhead = searches && mask !== 0 && operands[1].mask === 0;
  const places = looksAhead ? firstPlaces(operands[0] as BytesVector, length, cells[1]) : undefined;
  for (let row = 0; row < length; row++) {
    if (valid !== null && valid[row] === 0) continue;
    span.row = row;
    text.start = starts[row & mask];
    text.end = ends[row & mask];
    if (places !== undefined) text.searched = places[row];
    for (let i = 0; i < others.length; i++) load(cells[others[i]], operands[others[i]], row);
    visit(cells, row);
  }
}

function load(cell: Cell, operand: Operand, row: number): void {
  if (operand.layout === "bytes") cell.cut(operand.starts[row], operand.ends[row]);
  else cell.number = (operand as Int32Vector).values[row];
}
