// The first section of a block: the bytes that no match supplies (RFC 8878, 3.1.1.3.1).

import { lowest, streamTop } from "./bits";
import { decodeFourStreams, finishStream, readCodes } from "./huffman";
import { LITERALS, MAX_BLOCK_BYTES } from "./layout";

const RAW: i32 = 0;
const REPEATED: i32 = 1;
const WITH_CODES: i32 = 2;

export let literalCount: i32 = 0;
let hasCodes = false;

export function forgetCodes(): void {
  hasCodes = false;
}

/** Fills `LITERALS`, and returns the address after the section. */
export function readLiterals(at: u32, blockEnd: u32): u32 {
  const header = load<u64>(at);
  const kind = lowest(header, 2);
  const sizing = lowest(header >> 2, 2);
  if (kind === RAW || kind === REPEATED) {
    const headerBytes = sizing & 1 ? 2 + (sizing >> 1) : 1;
    literalCount = lowest(header, 8 * headerBytes) >> (sizing & 1 ? 4 : 3);
    at += headerBytes;
    const end = at + (kind === RAW ? literalCount : 1);
    if (literalCount > MAX_BLOCK_BYTES || end >= blockEnd) return 0;
    if (kind === RAW) memory.copy(LITERALS, at, literalCount);
    else memory.fill(LITERALS, load<u8>(at), literalCount);
    return end;
  }
  const width = max(10, 6 + 4 * sizing);
  literalCount = lowest(header >> 4, width);
  at += (4 + 2 * width) >> 3;
  const end = at + lowest(header >> (4 + width), width);
  if (literalCount > MAX_BLOCK_BYTES || end >= blockEnd) return 0;
  if (kind === WITH_CODES) {
    at = readCodes(at);
    hasCodes = at !== 0;
  }
  if (!hasCodes || at >= end) return 0;
  if (sizing === 0) return finishStream(at, streamTop(end), LITERALS, LITERALS + literalCount) ? end : 0;
  return decodeFourStreams(at, end, LITERALS, literalCount) ? end : 0;
}
