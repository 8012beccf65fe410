// The loops of Parquet and Arrow that a profile showed. It is a guest kernel.

/** Whether all of `count` strings are UTF-8. The 16 bytes after each can be read. */
export function areUtf8(text: u32, starts: u32, ends: u32, count: i32): bool {
  for (let i = 0; i < count; i++) {
    const end = text + load<u32>(ends + 4 * i);
    let at = text + load<u32>(starts + 4 * i);
    while (at < end) {
      const highBits = i8x16.bitmask(v128.load(at));
      if (highBits === 0) {
        at += 16;
        continue;
      }
      at += ctz(highBits);
      while (at < end && load<i8>(at) < 0) {
        const length = inline.always(sequenceLength(load<u32>(at)));
        at += length;
        if (length === 0 || at > end) return false;
      }
    }
  }
  return true;
}

/** Of the character in the low bytes of a word. Zero if it is broken, overlong, a surrogate or past U+10FFFF. */
function sequenceLength(word: u32): u32 {
  if ((word & 0xc0e0) === 0x80c0) return word & 0x1e ? 2 : 0;
  if ((word & 0xc0c0f0) === 0x8080e0) return (word & 0x200f) === 0 || (word & 0x200f) === 0x200d ? 0 : 3;
  const plane = ((word & 7) << 2) | ((word >> 12) & 3);
  return (word & 0xc0c0c0f8) === 0x808080f0 && plane >= 1 && plane <= 16 ? 4 : 0;
}

const SHORT: i32 = -1;

/**
 * Parquet's runs of repeated and of bit-packed values. Returns the greatest, or `SHORT`. `width` is at most 31, and
 * the 8 bytes after `end` can be read.
 */
export function readHybrid(at: u32, end: u32, width: u32, output: u32, count: u32): i32 {
  const mask = ~(-1 << width);
  let greatest = 0;
  while (count > 0) {
    let header: u32 = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      if (at >= end) return SHORT;
      header |= (load<u8>(at) & 0x7f) << shift;
      more = load<i8>(at++) < 0;
    }
    const isPacked = (header & 1) === 1;
    const length = min<u64>(((header >> 1) as u64) << (isPacked ? 3 : 0), count) as u32;
    const needed = (((isPacked ? length : 1) as u64) * width + 7) >> 3;
    if (needed > end - at) return SHORT;
    const step: u64 = isPacked ? width : 0;
    let bit = (at as u64) << 3;
    for (const last = output + (length << 2); output < last; output += 4) {
      const value = ((load<u64>((bit >> 3) as u32) >> (bit & 7)) as i32) & mask;
      store<i32>(output, value);
      if (value > greatest) greatest = value;
      bit += step;
    }
    at += needed as u32;
    count -= length;
  }
  return greatest;
}
