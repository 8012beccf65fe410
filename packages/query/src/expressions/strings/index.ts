// Functions of text, written for one row and run on ranges of bytes. No row becomes a JavaScript string.
//
// A function sees each argument as a `Cell`, and either measures its text, cuts it without copying, or writes new
// text to a `TextBuilder`. Searching (search.ts) and changing case (recase.ts) have a SIMD kernel.

import type { BytesVector, FlatVector, Int32Vector, SqlType } from "@ballpark/core";
import type { Compiled } from "../compiled.js";
import { type Operand, type Span, vectorized } from "../vectorized.js";
import { TextBuilder } from "./builder.js";
import { Cell } from "./cell.js";
import { firstPlaces, KERNEL_NEEDLE_BYTES } from "./search.js";

export { Cell, codePointAt, isContinuation, widthOf } from "./cell.js";

export interface TextCall {
  readonly type: SqlType;
  /** Each is a STRING, a BINARY or an INT. */
  readonly args: readonly Compiled[];
  /** The second argument is the only needle that the first is searched for, so the kernel can look ahead. */
  readonly searches?: boolean;
  /** All the results, for a function that needs only where the needle first is: that place, or else the row's end. */
  readonly fromPlaces?: (text: BytesVector, places: Int32Array) => FlatVector;
}

/** The rows of one batch, for `eachRow`. */
export interface TextRows {
  readonly operands: readonly Operand[];
  readonly cells: readonly Cell[];
  readonly span: Span;
  readonly places: Int32Array | undefined;
}

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

export function onText(
  { type, args, searches, fromPlaces }: TextCall,
  loop: (rows: TextRows) => FlatVector,
): Compiled {
  return vectorized(type, args, (operands, span) => {
    const cells = operands.map((one) => new Cell(one.layout === "bytes" ? one.bytes : NO_BYTES, span.meter));
    for (const [i, operand] of operands.entries()) load(cells[i], operand, 0);
    const text = operands[0] as Operand<BytesVector>;
    const looksAhead = searches && text.mask !== 0 && operands[1].mask === 0;
    const places = looksAhead ? firstPlaces(text, span.length, cells[1]) : undefined;
    return places && fromPlaces && cells[1].length <= KERNEL_NEEDLE_BYTES
      ? fromPlaces(text, places)
      : loop({ operands, cells, span, places });
  });
}

/** A function that gives a BOOLEAN or an INT. */
export function measuring(call: TextCall, measure: (cells: readonly Cell[]) => number | boolean): Compiled {
  return onText(call, (rows) => {
    const { length, valid } = rows.span;
    const values = new Int32Array(length);
    eachRow(rows, (cells, row) => {
      values[row] = +measure(cells);
    });
    return { layout: "int32", type: call.type, valid, values };
  });
}

/** A function that gives a part of its first argument. `cut` narrows that cell, or is false for NULL. */
export function cutting(call: TextCall, cut: (cells: readonly Cell[]) => boolean): Compiled {
  return onText(call, (rows) => {
    const { length, valid: given } = rows.span;
    const [starts, ends] = [new Int32Array(length), new Int32Array(length)];
    let valid: Uint8Array | undefined;
    eachRow(rows, (cells, row) => {
      if (cut(cells)) {
        starts[row] = cells[0].start;
        ends[row] = cells[0].end;
      } else {
        valid ??= given?.slice(0, length) ?? new Uint8Array(length).fill(1);
        valid[row] = 0;
      }
    });
    return {
      layout: "bytes",
      type: call.type,
      valid: valid ?? given,
      bytes: rows.cells[0].bytes,
      starts,
      ends,
    };
  });
}

/** A function that writes new text. */
export function writing(call: TextCall, write: (out: TextBuilder, cells: readonly Cell[]) => void): Compiled {
  return onText(call, (rows) => {
    const { length, valid, meter } = rows.span;
    const out = new TextBuilder(length, meter);
    eachRow(rows, (cells, row) => {
      write(out, cells);
      out.finish(row);
    });
    return out.toVector(call.type, valid);
  });
}

/** Sets the cells to each row that is not NULL. */
export function eachRow(
  { operands, cells, span, places }: TextRows,
  visit: (cells: readonly Cell[], row: number) => void,
): void {
  const { length, valid } = span;
  const { starts, ends, mask } = operands[0] as Operand<BytesVector>;
  const text = cells[0];
  const othersVary = operands.findLastIndex((operand) => operand.mask !== 0) > 0;
  for (let row = 0; row < length; row++) {
    if (valid !== null && valid[row] === 0) continue;
    span.row = row;
    text.start = starts[row & mask];
    text.end = ends[row & mask];
    if (places !== undefined) text.searched = places[row];
    if (othersVary)
      for (let i = 1; i < cells.length; i++) load(cells[i], operands[i], row & operands[i].mask);
    visit(cells, row);
  }
}

function load(cell: Cell, operand: Operand, row: number): void {
  if (operand.layout === "bytes") cell.cut(operand.starts[row], operand.ends[row]);
  else cell.number = (operand as Int32Vector).values[row];
}
