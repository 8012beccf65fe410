// Looks at how the cells of an item or a key are spelled, since their values keep no trace of it. It remarks on
// numbers that may be codes, such as `3.10` beside `3.9`, and on the first cell that its value would spell otherwise.

import { type Datum, formatScalar, type SqlType } from "@ballpark/core";
import type { Remark, RemarkKind } from "../remarks.js";
import type { Cells } from "./cells.js";
import { LOWER_CASE, ZERO } from "./quick-numbers.js";
import type { Spelling } from "./read-cell.js";
import { previewText } from "./utf8.js";

export type Remarker = (kind: RemarkKind, example: string, more?: Pick<Remark, "detail" | "rank">) => void;

/** Spelled as `formatScalar` would, and so is every cell of its `shapeOf`. */
const PLAIN_DOUBLE = /^-?(?=.{1,16}$)\d+(\.\d{0,5}[1-9])?$/;
const DECIMALS = /^[^.,]*\d[.,](\d+)$/;
/** `200 512`, `12E3`, and `1,2` where commas are not known to be decimal marks. Prices have two decimals. */
const CODE_LIKE = /^\d+( \d{3})+$|^\d+e\d+$/i;
const LIST_LIKE = /^\d+,(\d|\d{4,})$/;
const [LETTER_T, LETTER_Z, LETTER_E, MINUS] = [0x54, 0x5a, 0x65, 0x2d];

export class SpellingWatch {
  /** The first cell that its value would not spell again. */
  respelled: string | undefined;
  private readonly shapes = new Uint8Array(256);
  private hasCodeLike = false;

  constructor(
    private readonly kind: "respelled item" | "respelled value",
    private readonly remark: Remarker,
  ) {}

  noteRespelled(text: string): void {
    if (this.respelled === undefined) this.remark(this.kind, text);
    this.respelled ??= text;
  }

  /** Takes a cell that was read from its text, as it stood. */
  study(text: string, type: SqlType, datum: NonNullable<Datum>, spelling: Spelling): void {
    const isDouble = type.kind === "double";
    if (this.respelled === undefined) {
      if (formatScalar(type, datum) !== text || (isDouble && !PLAIN_DOUBLE.test(text)))
        this.noteRespelled(text);
    }
    if (!isDouble && type.kind !== "bigint") return;
    const isList = spelling.decimal === "," && !spelling.expectsComma && LIST_LIKE.test(text);
    if (!this.hasCodeLike && (isList || CODE_LIKE.test(text))) {
      this.hasCodeLike = true;
      this.remark("code-like number", text, { detail: String(datum) });
    }
    const decimals = isDouble ? DECIMALS.exec(text)?.[1] : undefined;
    if (decimals === undefined) return;
    this.remark("fewest decimals", text, { rank: decimals.length });
    if (decimals.endsWith("0"))
      this.remark("padded decimals", text, { detail: String(datum), rank: -decimals.length });
  }

  /** Takes the rows that a quick loop read. Those of integers and dates are all spelled as their values are. */
  skim(
    cells: Cells,
    from: number,
    to: number,
    type: SqlType,
    output: SkimmedOutput,
    spelling: Spelling,
  ): void {
    const { bytes, starts, ends } = cells;
    const { doubles, valid } = output;
    if (type.kind === "double") {
      for (let row = from; row < to; row++) {
        const shape = shapeOf(bytes, starts[row], ends[row], doubles[row]);
        if (this.shapes[shape] === 1 || valid[row] === 0) continue;
        this.shapes[shape] = 1;
        this.study(previewText(bytes, starts[row], ends[row]), type, doubles[row], spelling);
      }
    } else if (type.kind === "timestamp" || type.kind === "boolean") {
      const isPlain = type.kind === "boolean" ? isLowerCase : isPlainTimestamp;
      for (let row = from; row < to && this.respelled === undefined; row++) {
        if (valid[row] === 0 || isPlain(bytes, starts[row], ends[row])) continue;
        this.noteRespelled(previewText(bytes, starts[row], ends[row]));
      }
    }
  }
}

interface SkimmedOutput {
  readonly doubles: Float64Array;
  readonly valid: Uint8Array;
}

/** All that `study` can tell of a plainly written number: its last digits, what stands before them, its length. */
function shapeOf(bytes: Uint8Array, start: number, end: number, value: number): number {
  let at = end - 1;
  while (at > start && (bytes[at] - ZERO) >>> 0 <= 9) at--;
  const isLong = +(end - start > 16);
  if (at <= start) return isLong;
  const before =
    (bytes[at] | LOWER_CASE) === LETTER_E ? 1 : bytes[at] < MINUS - 1 || bytes[at] === MINUS ? 2 : 3;
  const ending = value === Math.floor(value) ? 2 : +(bytes[end - 1] === ZERO);
  return isLong | (before << 1) | (ending << 3) | (Math.min(end - at - 1, 7) << 5);
}

function isLowerCase(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if ((bytes[at] & LOWER_CASE) === 0) return false;
  return true;
}

function isPlainTimestamp(bytes: Uint8Array, start: number, end: number): boolean {
  const length = end - start;
  if (bytes[start + 10] !== LETTER_T || bytes[end - 1] !== LETTER_Z) return false;
  return length === "2025-01-31T08:00:00Z".length || (length <= 27 && bytes[end - 2] !== ZERO);
}
