// Tables for finite state entropy (RFC 8878, 4.1). A state is the offset of its entry in the table.

import { bitsFrom, highestBit, lowest } from "./bits";
import { COUNTS } from "./layout";

// An entry: the first of the states that may follow, the bits that choose among them, and the value, as a base to
// which some extra bits are added. `buildTable` leaves the symbol as the base.
export const ENTRY_BYTES: i32 = 8;
export const NEXT: u32 = 0;
export const STATE_BITS: u32 = 2;
export const EXTRA_BITS: u32 = 3;
export const BASE: u32 = 4;

/** Of the distribution in `COUNTS`: it has 2^`accuracy` states, shared out among `symbols` symbols. */
export let accuracy: i32 = 0;
let symbols: i32 = 0;

/** Returns the address after the description. */
export function readDistribution(at: u32, mostAccuracy: i32, mostSymbols: i32): u32 {
  let bit = 8 * (at as i32) + 4;
  accuracy = 5 + (load<u8>(at) & 15);
  if (accuracy > mostAccuracy) return 0;
  memory.fill(COUNTS, 0, 2 * mostSymbols);
  symbols = 0;
  for (let left = 1 << accuracy; left > 0; ) {
    if (symbols >= mostSymbols) return 0;
    // The smallest values take one bit less.
    const width = highestBit(left + 1);
    const shortValues = (2 << width) - 2 - left;
    let value = lowest(bitsFrom(bit), width);
    if (value >= shortValues) {
      value = lowest(bitsFrom(bit++), width + 1);
      if (value >= 1 << width) value -= shortValues;
    }
    bit += width;
    store<i16>(2 * symbols++, value - 1, COUNTS);
    left -= abs(value - 1);
    for (let zeros = value === 1 ? 3 : 0; zeros === 3 && symbols < mostSymbols; bit += 2) {
      zeros = lowest(bitsFrom(bit), 2);
      symbols += zeros;
    }
  }
  return (bit + 7) >>> 3;
}

export function useDistribution(counts: u32, length: i32, itsAccuracy: i32): void {
  for (let symbol = 0; symbol < length; symbol++) store<i16>(2 * symbol, load<i8>(counts + symbol), COUNTS);
  symbols = length;
  accuracy = itsAccuracy;
}

export function useOneSymbol(symbol: i32): void {
  memory.fill(COUNTS, 0, 2 * symbol);
  store<i16>(2 * symbol, 1, COUNTS);
  symbols = symbol + 1;
  accuracy = 0;
}

export function buildTable(table: u32): void {
  const size = 1 << accuracy;
  // A count of -1 is a symbol so rare that it gets one state at the end.
  let common = size;
  for (let symbol = 0; symbol < symbols; symbol++) {
    if (load<i16>(2 * symbol, COUNTS) < 0) store<i32>(table + ENTRY_BYTES * --common, symbol, BASE);
  }
  const stride = (size >> 1) + (size >> 3) + 3;
  for (let symbol = 0, state = 0; symbol < symbols; symbol++) {
    const count = load<i16>(2 * symbol, COUNTS) as i32;
    for (let i = 0; i < count; i++) {
      store<i32>(table + ENTRY_BYTES * state, symbol, BASE);
      do state = (state + stride) & (size - 1);
      while (state >= common);
    }
    store<i16>(2 * symbol, abs(count), COUNTS);
  }
  for (let entry = table; entry < table + ENTRY_BYTES * size; entry += ENTRY_BYTES) {
    const counter = 2 * load<i32>(entry, BASE);
    const rank = load<i16>(counter, COUNTS) as i32;
    const bits = accuracy - highestBit(rank);
    store<i16>(counter, rank + 1, COUNTS);
    store<u8>(entry, bits, STATE_BITS);
    store<u16>(entry, ENTRY_BYTES * ((rank << bits) - size), NEXT);
  }
}
