// LZ4 in its three wrappings. The libraries at hand read no frames, and pad a short block with zeros.

import { dataViewOf } from "@ballpark/core";
import { check } from "./damage.js";

const FAULT = "an LZ4 block does not decompress";
const SHORTEST_MATCH = 4;
const FRAME_MAGIC = 0x184d2204;

export function lz4Block(input: Uint8Array, size: number): Uint8Array {
  const output = new Uint8Array(size);
  return output.subarray(0, expand(input, output, 0));
}

/** Parquet's first LZ4 codec: Hadoop puts two big-endian sizes before each block, and other writers do not. */
export function lz4Hadoop(input: Uint8Array, size: number): Uint8Array {
  const view = dataViewOf(input);
  const blocks: Uint8Array[] = [];
  let at = 0;
  while (at + 8 <= input.length) {
    const start = at + 8;
    at = start + view.getUint32(at + 4);
    blocks.push(input.subarray(start, at));
  }
  if (at !== input.length) return lz4Block(input, size);
  const output = new Uint8Array(size);
  return output.subarray(
    0,
    blocks.reduce((written, block) => expand(block, output, written), 0),
  );
}

export function lz4Frame(input: Uint8Array, size: number): Uint8Array {
  const view = dataViewOf(input);
  check(view.getUint32(0, true) === FRAME_MAGIC, FAULT);
  const flags = input[4];
  const contentSizeBytes = flags & 0x08 ? 8 : 0;
  const blockChecksumBytes = flags & 0x10 ? 4 : 0;
  const output = new Uint8Array(size);
  let written = 0;
  for (let at = 7 + contentSizeBytes; ; ) {
    const header = view.getInt32(at, true);
    if (header === 0) return output.subarray(0, written);
    const block = input.subarray(at + 4, at + 4 + (header & 0x7fffffff));
    const isStored = header < 0;
    if (isStored) output.set(block, written);
    written = isStored ? written + block.length : expand(block, output, written);
    at += 4 + block.length + blockChecksumBytes;
  }
}

/** Appends a block at `from`, and returns the new end. Its matches may reach back into earlier blocks. */
function expand(input: Uint8Array, output: Uint8Array, from: number): number {
  let to = from;
  for (let at = 0; at < input.length; ) {
    const token = input[at++];
    let literals = token >> 4;
    for (let more = literals === 15; more; more = input[at++] === 255) literals += input[at];
    check(at + literals <= input.length && to + literals <= output.length, FAULT);
    for (const end = to + literals; to < end; ) output[to++] = input[at++];
    if (at === input.length) break;
    const distance = input[at++] | (input[at++] << 8);
    let matched = (token & 15) + SHORTEST_MATCH;
    for (let more = (token & 15) === 15; more; more = input[at++] === 255) matched += input[at];
    check(distance > 0 && distance <= to && to + matched <= output.length, FAULT);
    for (const end = to + matched; to < end; to++) output[to] = output[to - distance];
  }
  return to;
}
