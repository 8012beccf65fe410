// Checks the strings of Parquet and Arrow, which JavaScript did at a byte a nanosecond. It is a guest kernel.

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
