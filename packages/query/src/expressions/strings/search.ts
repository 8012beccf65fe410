// Finding bytes in bytes. Valid UTF-8 occurs in valid UTF-8 only at the start of a character, so this serves text too.

import { BOOLEAN, type BytesVector, GUEST_ROWS, type Int32Vector } from "@ballpark/core";
import { STEPS } from "../../execution/budget.js";
import type { Meter } from "../meter.js";
import { placeRows } from "./kernel.js";

export interface Range {
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly end: number;
}

/** The kernel looks for no more of a needle than one register holds. */
export const KERNEL_NEEDLE_BYTES = 16;
/** A false start that is longer than this costs more than the pass over the text was charged. */
const FREE_BYTES = 4;

/**
 * For each row, a place before which the needle does not start: its first occurrence, as a rule, or the row's end
 * if there is none. Undefined where the kernel cannot run.
 */
export function firstPlaces(text: BytesVector, length: number, needle: Range): Int32Array | undefined {
  const head = needle.bytes.subarray(needle.start, Math.min(needle.end, needle.start + KERNEL_NEEDLE_BYTES));
  if (head.length === 0) return undefined;
  const places = new Int32Array(length);
  for (let start = 0; start < length; start += GUEST_ROWS) {
    const rows = Math.min(GUEST_ROWS, length - start);
    const placed = placeRows(text, start, length);
    if (placed === undefined) return undefined;
    const { kernel, bytes, words, scratch } = placed;
    const out = scratch + KERNEL_NEEDLE_BYTES;
    bytes.set(head, scratch);
    kernel.find(placed.text, placed.starts, placed.ends, rows, scratch, head.length, out);
    places.set(words.subarray(out >> 2, (out >> 2) + rows), start);
  }
  return places;
}

/** Whether each row holds the needle, given `firstPlaces` of a needle that the kernel took whole. */
export function wasFound({ ends, valid }: BytesVector, places: Int32Array): Int32Vector {
  return { layout: "int32", type: BOOLEAN, valid, values: areBefore(places, ends) };
}

function areBefore(places: Int32Array, ends: Int32Array): Int32Array {
  for (let row = 0; row < places.length; row++) places[row] = (places[row] - ends[row]) >>> 31;
  return places;
}

/** Where the needle first lies between `from` and `end`, or -1. */
export function indexOf(bytes: Uint8Array, from: number, end: number, needle: Range, meter: Meter): number {
  const last = end - (needle.end - needle.start);
  if (needle.start === needle.end) return from <= end ? from : -1;
  const first = needle.bytes[needle.start];
  for (let at = from; at <= last; at++)
    if (bytes[at] === first && liesAt(bytes, at, needle, meter)) return at;
  return -1;
}

/** Where the needle last starts between `start` and `from`, or -1. There is room for it at `from`. */
export function lastIndexOf(
  bytes: Uint8Array,
  start: number,
  from: number,
  needle: Range,
  meter: Meter,
): number {
  for (let at = from; at >= start; at--) if (liesAt(bytes, at, needle, meter)) return at;
  return -1;
}

/** The caller has seen that there is room for the needle. */
export function liesAt(bytes: Uint8Array, at: number, needle: Range, meter: Meter): boolean {
  const { bytes: wanted, start, end } = needle;
  let same = 0;
  while (start + same < end && bytes[at + same] === wanted[start + same]) same++;
  if (same > FREE_BYTES && meter.countsWork) meter.spend(same * STEPS.byte);
  return start + same === end;
}
