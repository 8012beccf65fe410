// The three tables by which a block's sequences are decoded (RFC 8878, 3.1.1.3.2).

import {
  accuracy,
  BASE,
  buildTable,
  ENTRY_BYTES,
  EXTRA_BITS,
  readDistribution,
  useDistribution,
  useOneSymbol,
} from "./fse";
import { LITERAL_STATES, MATCH_STATES, OFFSET_STATES } from "./layout";

const PREDEFINED: i32 = 0;
const ONE_SYMBOL: i32 = 1;
const DESCRIBED: i32 = 2;

// The extra bits of each symbol. A symbol's values start where those of the one before it end.
const LITERAL_BITS = memory.data<u8>([
  0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 3, 3, 4, 6, 7, 8, 9, 10, 11, 12, 13, 14,
  15, 16,
]) as u32;
const MATCH_BITS = memory.data<u8>([
  0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1,
  2, 2, 3, 3, 4, 4, 5, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16,
]) as u32;
const OFFSET_BITS = memory.data<u8>([
  0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28,
  29, 30, 31,
]) as u32;
const BASES = memory.data(4 * 53) as u32;

const LITERAL_COUNTS = memory.data<i8>([
  4, 3, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 1, 1, 1, 2, 2, 2, 2, 2, 2, 2, 2, 2, 3, 2, 1, 1, 1, 1, 1, -1, -1, -1,
  -1,
]) as u32;
const MATCH_COUNTS = memory.data<i8>([
  1, 4, 3, 2, 2, 2, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
  1, 1, 1, 1, 1, 1, 1, 1, 1, 1, -1, -1, -1, -1, -1, -1, -1,
]) as u32;
const OFFSET_COUNTS = memory.data<i8>([
  1, 1, 1, 1, 1, 1, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, -1, -1, -1, -1, -1,
]) as u32;

/** The bits in a state of each table, or -1 until the frame has that table. */
export let literalAccuracy: i32 = -1;
export let matchAccuracy: i32 = -1;
export let offsetAccuracy: i32 = -1;

/** The place in the block. */
let at: u32 = 0;

export function forgetTables(): void {
  literalAccuracy = matchAccuracy = offsetAccuracy = -1;
}

/** Returns the address after the tables. One that is not given stays as the last block left it. */
export function readTables(start: u32): u32 {
  const modes = load<u8>(start) as i32;
  at = start + 1;
  useDistribution(LITERAL_COUNTS, 36, 6);
  if (choose(modes >> 6, 9, 36)) literalAccuracy = build(LITERAL_STATES, LITERAL_BITS, 36, 0);
  useDistribution(OFFSET_COUNTS, 29, 5);
  if (choose((modes >> 4) & 3, 8, 32)) offsetAccuracy = build(OFFSET_STATES, OFFSET_BITS, 32, 1);
  useDistribution(MATCH_COUNTS, 53, 6);
  if (choose((modes >> 2) & 3, 9, 53)) matchAccuracy = build(MATCH_STATES, MATCH_BITS, 53, 3);
  return (literalAccuracy | matchAccuracy | offsetAccuracy) < 0 || (modes & 3) !== 0 ? 0 : at;
}

/** Replaces the predefined distribution if the block has its own, and says whether there is one to build. */
function choose(mode: i32, mostAccuracy: i32, symbols: i32): bool {
  if (at === 0) return false;
  if (mode === ONE_SYMBOL) {
    const symbol = load<u8>(at++) as i32;
    if (symbol < symbols) useOneSymbol(symbol);
    else at = 0;
  } else if (mode === DESCRIBED) {
    at = readDistribution(at, mostAccuracy, symbols);
  } else {
    return mode === PREDEFINED;
  }
  return at !== 0;
}

function build(table: u32, extraBits: u32, symbols: i32, least: i32): i32 {
  buildTable(table);
  for (let symbol = 0, base = least; symbol < symbols; base += 1 << load<u8>(extraBits + symbol++)) {
    store<i32>(BASES + 4 * symbol, base);
  }
  for (let entry = table; entry < table + (ENTRY_BYTES << accuracy); entry += ENTRY_BYTES) {
    const symbol = load<i32>(entry, BASE);
    store<u8>(entry, load<u8>(extraBits + symbol), EXTRA_BITS);
    store<i32>(entry, load<i32>(BASES + 4 * symbol), BASE);
  }
  return accuracy;
}
