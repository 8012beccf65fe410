// The run-length and bit-packed encoding of levels and dictionary codes: the hot loop of a Parquet scan.

import { dataViewOf, KernelMemory } from "@ballpark/core";
import type { DataReader } from "hyparquet";
import { readVarInt } from "hyparquet/src/thrift.js";
import { check } from "../columnar/damage.js";
import { type Kernel, kernelModule } from "../columnar/kernel.js";
import { SHORT } from "../columnar/stored.js";

/** A value this wide lies within the 32 bits that start at its first byte. */
const WIDEST_IN_WORD = 25;
const OUT_OF_RANGE = "a level or a dictionary code is out of range";

export function readerOf(bytes: Uint8Array): DataReader {
  return { view: dataViewOf(bytes), offset: 0 };
}

/** Fills `output` with values of `width` bits, and checks that each is below `bound`. */
export function readHybrid(bytes: Uint8Array, width: number, bound: number, output: Int32Array): void {
  check(width <= 32, "a page has an impossible bit width");
  const home = KernelMemory.of(output);
  if (kernelModule && home && home === KernelMemory.of(bytes) && width < 32) {
    const { byteOffset: at, length } = bytes;
    const greatest = home
      .kernel<Kernel>(kernelModule)
      .readHybrid(at, at + length, width, output.byteOffset, output.length);
    check(greatest >= 0, SHORT);
    check(greatest < bound, OUT_OF_RANGE);
    return;
  }
  const reader = readerOf(bytes);
  for (let filled = 0; filled < output.length; ) {
    const header = readVarInt(reader) >>> 0;
    const isPacked = (header & 1) === 1;
    const end = Math.min(output.length, filled + (header >>> 1) * (isPacked ? 8 : 1));
    const needed = Math.ceil((width * (isPacked ? end - filled : 1)) / 8);
    check(reader.offset + needed <= bytes.length, SHORT);
    let greatest: number;
    if (isPacked) {
      greatest = unpack(reader, width, output, filled, end);
    } else {
      greatest = bitsAt(reader.view, 8 * reader.offset, width);
      output.fill(greatest, filled, end);
    }
    check(greatest < bound || end === filled, OUT_OF_RANGE);
    reader.offset += needed;
    filled = end;
  }
}

/** The oldest writers packed levels from the highest bit down. This gives them in the hybrid encoding, as runs of one. */
export function fromBitPacked(bytes: Uint8Array, width: number, count: number): Uint8Array {
  check(width <= 8, "a page has an impossible bit width");
  const runs = new Uint8Array(2 * count).fill(2);
  for (let i = 0, bit = 0; i < count; i++, bit += width) {
    const pair = (bytes[bit >>> 3] << 8) | (bytes[(bit >>> 3) + 1] ?? 0);
    runs[2 * i + 1] = (pair >> (16 - width - (bit & 7))) & ((1 << width) - 1);
  }
  return runs;
}

/** Returns the greatest value. */
function unpack(reader: DataReader, width: number, output: Int32Array, from: number, to: number): number {
  const { view, offset } = reader;
  const mask = (1 << width) - 1;
  // Values near the end of the bytes have no whole word to be cut from.
  const inWords =
    width > WIDEST_IN_WORD ? 0 : Math.floor((8 * (view.byteLength - offset - 4)) / (width || 1));
  const wordsEnd = Math.min(to, from + inWords);
  let greatest = 0;
  let row = from;
  for (let bit = 0; row < wordsEnd; row++, bit += width) {
    const value = (view.getInt32(offset + (bit >>> 3), true) >> (bit & 7)) & mask;
    output[row] = value;
    if (value > greatest) greatest = value;
  }
  for (; row < to; row++) {
    const value = bitsAt(view, 8 * offset + (row - from) * width, width);
    output[row] = value;
    greatest = Math.max(greatest, value);
  }
  return greatest;
}

function bitsAt(view: DataView, bit: number, width: number): number {
  const first = Math.floor(bit / 8);
  let value = 0;
  for (let at = Math.ceil((bit + width) / 8) - 1; at >= first; at--) value = value * 256 + view.getUint8(at);
  return (value / (1 << (bit - 8 * first))) & (2 ** width - 1) & 0x7fffffff;
}
