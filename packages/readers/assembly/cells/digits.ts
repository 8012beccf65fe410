// Eight digits at a time, in one 64-bit word whose lowest byte is the first digit.
// biome-ignore-all lint/correctness/noPrecisionLoss: AssemblyScript has 64-bit integers.

const POWERS_OF_TEN = memory.data<u32>([1, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000]);

/** Takes 0 to 8. */
export function powerOfTen(digits: i32): u64 {
  return load<u32>(POWERS_OF_TEN + 4 * digits) as u64;
}

/** Eight bytes of text, with each digit as its value. */
export function digitsAt(at: i32): u64 {
  return load<u64>(at) ^ 0x3030303030303030;
}

/** Has the top bit set in the first byte that is not a digit, and in none before it. */
export function nonDigits(word: u64): u64 {
  return (word | (word + 0x7676767676767676)) & 0x8080808080808080;
}

/** How many digits the word starts with, up to `most`. */
export function countDigits(word: u64, most: i32): i32 {
  return min((ctz(inline.always(nonDigits(word))) as i32) >> 3, most);
}

/** The number in the first `count` bytes, which are 1 to 8 digits. */
export function joinDigits(word: u64, count: i32): u64 {
  const pairs = (((word << ((64 - 8 * count) as u64)) * 2561) >> 8) & 0x00ff00ff00ff00ff;
  const fours = ((pairs * 6553601) >> 16) & 0x0000ffff0000ffff;
  return (fours * 42949672960001) >> 32;
}
