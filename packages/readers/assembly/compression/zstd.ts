// A compressed block is literals and sequences. A sequence copies some literals, and then a match from earlier output.

import { bitsFrom, lowest, streamTop } from "./bits";
import { copyLiterals, copyMatch } from "./copy";
import { BASE, ENTRY_BYTES, EXTRA_BITS, NEXT, STATE_BITS } from "./fse";
import { BLOCK, LITERAL_STATES, LITERALS, MATCH_STATES, MAX_BLOCK_BYTES, OFFSET_STATES } from "./layout";
import { forgetCodes, literalCount, readLiterals } from "./literals";
import { forgetTables, literalAccuracy, matchAccuracy, offsetAccuracy, readTables } from "./sequence-tables";

/** The distances of the last three matches, which a sequence can name instead of spelling its own. */
let recent: u32 = 0;
let older: u32 = 0;
let oldest: u32 = 0;

export function startFrame(): void {
  recent = 1;
  older = 4;
  oldest = 8;
  forgetCodes();
  forgetTables();
}

/** Decodes `size` bytes at `BLOCK`. Matches may reach back to `history`. Returns the end of the output. */
export function decodeBlock(size: u32, history: u32, to: u32): u32 {
  const end = BLOCK + size;
  let at = readLiterals(BLOCK, end);
  if (at === 0) return 0;
  let count = load<u8>(at++) as i32;
  if (count === 255) {
    count = 0x7f00 + (load<u16>(at) as i32);
    at += 2;
  } else if (count >= 128) {
    count = ((count - 128) << 8) + load<u8>(at++);
  }
  if (count === 0) return at === end ? copyRest(LITERALS, to, to + MAX_BLOCK_BYTES) : 0;
  at = readTables(at);
  return at === 0 || at >= end ? 0 : runSequences(at, end, count, history, to);
}

function runSequences(start: u32, end: u32, count: i32, history: u32, to: u32): u32 {
  const limit = to + MAX_BLOCK_BYTES;
  let bit = streamTop(end) - literalAccuracy;
  let literalState = ENTRY_BYTES * lowest(bitsFrom(bit), literalAccuracy);
  bit -= offsetAccuracy;
  let offsetState = ENTRY_BYTES * lowest(bitsFrom(bit), offsetAccuracy);
  bit -= matchAccuracy;
  let matchState = ENTRY_BYTES * lowest(bitsFrom(bit), matchAccuracy);
  let literal = LITERALS;
  while (true) {
    const offsetBits = load<u8>(offsetState, OFFSET_STATES + EXTRA_BITS) as i32;
    bit -= offsetBits;
    const offset: u32 = load<i32>(offsetState, OFFSET_STATES + BASE) + lowest(bitsFrom(bit), offsetBits);
    const matchBits = load<u8>(matchState, MATCH_STATES + EXTRA_BITS) as i32;
    const literalBits = load<u8>(literalState, LITERAL_STATES + EXTRA_BITS) as i32;
    bit -= matchBits + literalBits;
    const extra = bitsFrom(bit);
    const matched = load<i32>(matchState, MATCH_STATES + BASE) + lowest(extra >> literalBits, matchBits);
    const literals = load<i32>(literalState, LITERAL_STATES + BASE) + lowest(extra, literalBits);
    const distance = inline.always(distanceOf(offset, literals));

    // Literals that run out are caught after the loop. Until then they are read from what follows them.
    const match = to + literals;
    if (match + matched > limit || distance - 1 >= match - history) return 0;
    inline.always(copyLiterals(to, literal, literals));
    inline.always(copyMatch(match, distance, matched));
    literal += literals;
    to = match + matched;
    if (--count === 0) break;

    const forOffset = load<u8>(offsetState, OFFSET_STATES + STATE_BITS) as i32;
    const forMatch = load<u8>(matchState, MATCH_STATES + STATE_BITS) as i32;
    const forLiteral = load<u8>(literalState, LITERAL_STATES + STATE_BITS) as i32;
    bit -= forOffset + forMatch + forLiteral;
    let steps = bitsFrom(bit);
    offsetState = load<u16>(offsetState, OFFSET_STATES + NEXT) + ENTRY_BYTES * lowest(steps, forOffset);
    steps >>= forOffset;
    matchState = load<u16>(matchState, MATCH_STATES + NEXT) + ENTRY_BYTES * lowest(steps, forMatch);
    steps >>= forMatch;
    literalState = load<u16>(literalState, LITERAL_STATES + NEXT) + ENTRY_BYTES * lowest(steps, forLiteral);
  }
  return bit === 8 * (start as i32) ? copyRest(literal, to, limit) : 0;
}

/** The offsets 1 to 3 name recent distances, shifted by one after no literals. */
function distanceOf(offset: u32, literals: i32): u32 {
  let distance = offset - 3;
  if (offset <= 3) {
    const choice = offset - (literals === 0 ? 0 : 1);
    if (choice === 0) return recent;
    distance = choice === 1 ? older : choice === 2 ? oldest : recent - 1;
    if (choice === 1) older = oldest;
  }
  oldest = older;
  older = recent;
  recent = distance;
  return distance;
}

function copyRest(literal: u32, to: u32, limit: u32): u32 {
  const rest = (LITERALS + literalCount - literal) as i32;
  if (rest < 0 || to + rest > limit) return 0;
  memory.copy(to, literal, rest);
  return to + rest;
}
