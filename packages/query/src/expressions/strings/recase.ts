// lower and upper. ASCII changes byte by byte, and other text by Unicode's rules, as a string.

import { type BytesVector, decodeUtf8, encodeUtf8, GUEST_BYTES, GUEST_ROWS, STRING } from "@ballpark/core";
import { STEPS } from "../../execution/budget.js";
import type { Compiled } from "../compiled.js";
import { type Operand, type Span, vectorized } from "../vectorized.js";
import { TextBuilder } from "./builder.js";
import { placeRows } from "./kernel.js";

interface Change {
  /** The first of the ASCII letters that change. */
  readonly first: number;
  apply(text: string): string;
}

const LETTERS = 26;
const CASE_BIT = 0x20;
/** The kernel's scratch space holds where each string ends, and then the strings. */
const ENDS_BYTES = 4 * GUEST_ROWS;

export function lowerCase(x: Compiled): Compiled {
  return recased(x, { first: 0x41, apply: (text) => text.toLowerCase() });
}

export function upperCase(x: Compiled): Compiled {
  return recased(x, { first: 0x61, apply: (text) => text.toUpperCase() });
}

function recased(x: Compiled, change: Change): Compiled {
  return vectorized(STRING, [x], ([operand], span) => {
    const text = operand as Operand<BytesVector>;
    const { length, valid, meter } = span;
    const out = new TextBuilder(length, meter);
    for (let start = 0; start < length; start += GUEST_ROWS) {
      const placed = text.mask === 0 ? undefined : placeRows(text, start, length);
      const end = Math.min(start + GUEST_ROWS, length);
      for (let row = start; row < end; row++) {
        if (placed) {
          const { kernel, starts, ends, scratch, bytes, words } = placed;
          const [skipped, into] = [4 * (row - start), scratch + ENDS_BYTES];
          const room = GUEST_BYTES - ENDS_BYTES;
          const count = kernel.recase(
            placed.text,
            starts + skipped,
            ends + skipped,
            end - row,
            change.first,
            scratch,
            into,
            room,
          );
          if (count > 0)
            out.appendRows(row, words.subarray(scratch >> 2, (scratch >> 2) + count), bytes.subarray(into));
          row += count;
        }
        if (row < end && valid?.[row] !== 0) recaseRow(out, text, row, change, span);
      }
    }
    return out.toVector(STRING, valid);
  });
}

function recaseRow(
  out: TextBuilder,
  text: Operand<BytesVector>,
  row: number,
  change: Change,
  span: Span,
): void {
  const { bytes, mask } = text;
  const start = text.starts[row & mask];
  const end = text.ends[row & mask];
  span.row = row;
  const shift = out.extend(end - start) - start;
  const into = out.bytes;
  let at = start;
  for (; at < end && bytes[at] < 0x80; at++)
    into[at + shift] = (bytes[at] - change.first) >>> 0 < LETTERS ? bytes[at] ^ CASE_BIT : bytes[at];
  if (at < end) {
    span.meter.spend(2 * STEPS.datum + (end - start) * STEPS.value);
    out.restart();
    out.append(encodeUtf8(change.apply(decodeUtf8(bytes.subarray(start, end)))));
  }
  out.finish(row);
}
