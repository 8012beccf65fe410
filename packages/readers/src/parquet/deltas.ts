// DELTA_BINARY_PACKED: a first value, then blocks of differences. A block has its least difference, and miniblocks
// that each pack what is above it in so many bits. Values are pairs of 32-bit words here, to make no BigInt each.

import { dataViewOf } from "@ballpark/core";
import type { DataReader } from "hyparquet";
import { readVarInt } from "hyparquet/src/thrift.js";
import { check } from "../columnar/damage.js";
import { SHORT } from "../columnar/stored.js";

/** A value is read as whole words, which may reach this far past its miniblock. */
const SPILL_BYTES = 12;

/** `output` has `wordsEach` words a value, the low one first. Sums wrap around, as the format means them to. */
export function readDeltas(reader: DataReader, output: Int32Array, wordsEach: 1 | 2): void {
  const [blockSize, miniblocks, count] = [readVarInt(reader), readVarInt(reader), readVarInt(reader)];
  const perMiniblock = blockSize / miniblocks;
  check(
    perMiniblock > 0 && perMiniblock % 8 === 0 && count * wordsEach === output.length,
    "a delta header is impossible",
  );
  const first = readZigZag(reader);
  output.set(first.slice(0, Math.min(wordsEach, output.length)));
  for (let at: number = wordsEach; at < output.length; ) {
    const least = readZigZag(reader);
    const widths = reader.offset;
    reader.offset += miniblocks;
    for (let i = 0; i < miniblocks && at < output.length; i++) {
      const width = reader.view.getUint8(widths + i);
      check(width <= 64, "a page has an impossible bit width");
      const end = Math.min(at + perMiniblock * wordsEach, output.length);
      const view = withSpill(reader, Math.ceil((((end - at) / wordsEach) * width) / 8));
      const start = view === reader.view ? reader.offset : 0;
      if (wordsEach === 1) addInts(view, start, width, least[0], output, at, end);
      else addLongs(view, start, width, least, output, at, end);
      reader.offset = Math.min(reader.offset + (perMiniblock * width) / 8, reader.view.byteLength);
      at = end;
    }
  }
}

/** The reader's own view, or near its end a padded copy of the next bytes. */
function withSpill({ view, offset }: DataReader, byteLength: number): DataView {
  if (offset + byteLength + SPILL_BYTES <= view.byteLength) return view;
  check(offset + byteLength <= view.byteLength, SHORT);
  const padded = new Uint8Array(byteLength + SPILL_BYTES);
  padded.set(new Uint8Array(view.buffer, view.byteOffset + offset, byteLength));
  return dataViewOf(padded);
}

function addInts(
  view: DataView,
  start: number,
  width: number,
  least: number,
  output: Int32Array,
  from: number,
  to: number,
): void {
  const mask = maskOf(width);
  let value = output[from - 1];
  for (let at = from, bit = 0; at < to; at++, bit += width) {
    value = (value + least + (wordAt(view, start, bit) & mask)) | 0;
    output[at] = value;
  }
}

function addLongs(
  view: DataView,
  start: number,
  width: number,
  least: Words,
  output: Int32Array,
  from: number,
  to: number,
): void {
  const lowMask = maskOf(width);
  const highMask = maskOf(width - 32);
  let low = output[from - 2];
  let high = output[from - 1];
  for (let at = from, bit = 0; at < to; at += 2, bit += width) {
    const packed = wordAt(view, start, bit) & lowMask;
    const step = (least[0] + packed) | 0;
    const sum = (low + step) | 0;
    high = (high + least[1] + carryOf(least[0], packed, step) + carryOf(low, step, sum)) | 0;
    if (highMask !== 0) high = (high + (wordAt(view, start + 4, bit) & highMask)) | 0;
    low = sum;
    output[at] = low;
    output[at + 1] = high;
  }
}

function carryOf(a: number, b: number, sum: number): number {
  return ((a & b) | ((a | b) & ~sum)) >>> 31;
}

function maskOf(width: number): number {
  return width >= 32 ? -1 : ~(-1 << Math.max(width, 0));
}

function wordAt(view: DataView, start: number, bit: number): number {
  const at = start + (bit >>> 3);
  return (view.getInt32(at, true) >>> (bit & 7)) | ((view.getUint8(at + 4) << (31 - (bit & 7))) << 1);
}

type Words = readonly [low: number, high: number];

function readZigZag(reader: DataReader): Words {
  let low = 0;
  let high = 0;
  for (let shift = 0, byte = 0x80; byte >= 0x80; shift += 7) {
    check(shift < 64, "a number is too long");
    byte = reader.view.getUint8(reader.offset++);
    if (shift < 32) low |= (byte & 0x7f) << shift;
    if (shift >= 28) high |= shift === 28 ? (byte & 0x7f) >> 4 : (byte & 0x7f) << (shift - 32);
  }
  const sign = -(low & 1);
  return [((low >>> 1) | (high << 31)) ^ sign, (high >>> 1) ^ sign];
}
