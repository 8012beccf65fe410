// Huffman-coded literals (RFC 8878, 4.2).

import { bitsBelow, bitsFrom, highestBit, lowest, streamTop } from "./bits";
import { accuracy, BASE, buildTable, ENTRY_BYTES, NEXT, readDistribution, STATE_BITS } from "./fse";
import { HUFFMAN_CODES, WEIGHT_STATES, WEIGHTS } from "./layout";

/** The table is indexed by this many bits. An entry is a code's length, and then its byte. */
const LONGEST_CODE: i32 = 11;

/** Returns the address after the description. */
export function readCodes(at: u32): u32 {
  const header = load<u8>(at++) as i32;
  if (header < 128) return buildCodes(readPackedWeights(at, at + header)) ? at + header : 0;
  const count = header - 127;
  for (let i = 0; i < count; i++) store<u8>(i, (load<u8>(at + (i >> 1)) >> (i & 1 ? 0 : 4)) & 15, WEIGHTS);
  return buildCodes(count) ? at + ((count + 1) >> 1) : 0;
}

/** Two states take turns, until the bits run out. Returns the number of weights. */
function readPackedWeights(at: u32, end: u32): i32 {
  const start = readDistribution(at, 6, LONGEST_CODE + 1);
  if (start === 0 || start >= end) return 0;
  buildTable(WEIGHT_STATES);
  let bit = streamTop(end) - 2 * accuracy;
  let entry = WEIGHT_STATES + ENTRY_BYTES * lowest(bitsFrom(bit + accuracy), accuracy);
  let other = WEIGHT_STATES + ENTRY_BYTES * lowest(bitsFrom(bit), accuracy);
  for (let count = 1; count <= 255; count++) {
    store<u8>(count - 1, load<i32>(entry, BASE), WEIGHTS);
    if (bit < 8 * (start as i32)) return count;
    const bits = load<u8>(entry, STATE_BITS) as i32;
    bit -= bits;
    const next = WEIGHT_STATES + load<u16>(entry, NEXT) + ENTRY_BYTES * lowest(bitsFrom(bit), bits);
    entry = other;
    other = next;
  }
  return 0;
}

/** The last weight is not stored: it is the one that completes the tree. */
function buildCodes(count: i32): bool {
  let total = 0;
  for (let i = 0; i < count; i++) total += (1 << load<u8>(i, WEIGHTS)) >> 1;
  const depth = highestBit(total) + 1;
  const rest = (1 << depth) - total;
  if (total === 0 || depth > LONGEST_CODE || popcnt(rest) !== 1) return false;
  store<u8>(count, highestBit(rest) + 1, WEIGHTS);
  let entry = HUFFMAN_CODES;
  for (let weight = 1; weight <= depth; weight++) {
    const length = depth + 1 - weight;
    for (let symbol = 0; symbol <= count; symbol++) {
      if ((load<u8>(symbol, WEIGHTS) as i32) !== weight) continue;
      const end = entry + (2 << (LONGEST_CODE - length));
      for (; entry < end; entry += 2) store<u16>(entry, (symbol << 8) | length);
    }
  }
  return true;
}

function decodeOne(bits: u64, to: u32): u64 {
  const entry = load<u16>(2 * ((bits >> (64 - LONGEST_CODE)) as u32), HUFFMAN_CODES) as u32;
  store<u8>(to, entry >> 8);
  return bits << entry;
}

/** Five codes fit one word. A set bit at its low end shows how far they have shifted it. */
function decodeFive(bit: i32, to: u32): i32 {
  let bits = inline.always(bitsBelow(bit)) | 1;
  bits = inline.always(decodeOne(bits, to));
  bits = inline.always(decodeOne(bits, to + 1));
  bits = inline.always(decodeOne(bits, to + 2));
  bits = inline.always(decodeOne(bits, to + 3));
  bits = inline.always(decodeOne(bits, to + 4));
  return bit - (ctz(bits) as i32);
}

/** Decodes what is left of a stream, and says whether that used it up exactly. */
export function finishStream(start: u32, bit: i32, to: u32, end: u32): bool {
  for (; to < end; to++) bit -= ctz(decodeOne(bitsBelow(bit) | 1, to)) as i32;
  return bit === 8 * (start as i32);
}

/** The four do not depend on each other, so the processor works on all at once. */
export function decodeFourStreams(at: u32, end: u32, to: u32, length: u32): bool {
  const first = at + 6;
  const second = first + load<u16>(at);
  const third = second + load<u16>(at, 2);
  const fourth = third + load<u16>(at, 4);
  const share = (length + 3) >> 2;
  if (fourth >= end || share * 3 > length) return false;
  let a = streamTop(second);
  let b = streamTop(third);
  let c = streamTop(fourth);
  let d = streamTop(end);
  let next = to;
  for (const last = to + length - 3 * share - 5; next <= last; next += 5) {
    a = inline.always(decodeFive(a, next));
    b = inline.always(decodeFive(b, next + share));
    c = inline.always(decodeFive(c, next + 2 * share));
    d = inline.always(decodeFive(d, next + 3 * share));
  }
  return (
    finishStream(first, a, next, to + share) &&
    finishStream(second, b, next + share, to + 2 * share) &&
    finishStream(third, c, next + 2 * share, to + 3 * share) &&
    finishStream(fourth, d, next + 3 * share, to + length)
  );
}
