// biome-ignore-all lint/correctness/noPrecisionLoss: AssemblyScript has 64-bit integers.

const MINUS: i32 = 0x2d;
const ZERO: i32 = 0x30;

/**
 * Reads plain integers of up to eight digits, all digits at once, from row `row` on. Returns the first row
 * that holds anything else.
 */
export function readIntegers(starts: i32, ends: i32, values: i32, row: i32, length: i32): i32 {
  for (; row < length; row++) {
    const first = load<i32>(starts + 4 * row);
    const negative = ((load<u8>(first) as i32) === MINUS) as i32;
    const digits = load<i32>(ends + 4 * row) - first - negative;
    if (((digits - 1) as u32) >= 8) break;
    const text = load<u64>(first + negative);
    const word = (text ^ 0x3030303030303030) << ((64 - 8 * digits) as u64);
    if (((word | (word + 0x7676767676767676)) & 0x8080808080808080) !== 0) break;
    // A leading zero. One test, because a plain 0 is too common to branch on.
    if (((((text as i32) & 0xff) === ZERO) as i32) * digits > 1) break;
    const pairs = ((word * 2561) >> 8) & 0x00ff00ff00ff00ff;
    const fours = ((pairs * 6553601) >> 16) & 0x0000ffff0000ffff;
    const size = ((fours * 42949672960001) >> 32) as i32;
    store<i64>(values + 8 * row, ((size ^ -negative) + negative) as i64);
  }
  return row;
}
