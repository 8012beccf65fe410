import { decodeUtf8 } from "@ballpark/core";
import type { Meter } from "../meter.js";
import { indexOf, type Range } from "./search.js";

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
