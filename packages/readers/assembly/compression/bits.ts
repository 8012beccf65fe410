// Zstandard's bit streams are read from their end. A place in one is the address of a bit, counted from the start
// of the memory. Reading on past a stream's start gives bits that mean nothing, so callers check where they ended.

/** The 57 bits from `bit` upwards, at least. */
export function bitsFrom(bit: i32): u64 {
  return load<u64>(bit >>> 3) >> (bit & 7);
}

/** The 57 bits below `bit`, at least, as the highest of the word. */
export function bitsBelow(bit: i32): u64 {
  return load<u64>(((bit + 7) >>> 3) - 8) << (-bit & 7);
}

/** `count` is below 32. */
export function lowest(bits: u64, count: i32): i32 {
  return (bits as i32) & ~(-1 << count);
}

export function highestBit(value: i32): i32 {
  return 31 - clz(value);
}

/** The place of the set bit that closes a stream. */
export function streamTop(end: u32): i32 {
  return 8 * (end as i32) - 8 + highestBit(load<u8>(end - 1));
}
