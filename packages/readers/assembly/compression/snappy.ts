// Snappy, the usual codec of Parquet: a length, and then elements that are each a literal or a match.

import { copyLiterals, copyMatch } from "./copy";

/** Returns the end of the output. */
export function decodeSnappy(at: u32, end: u32, start: u32, limit: u32): u32 {
  while (at < end && load<u8>(at++) >= 0x80);
  let to = start;
  while (at < end) {
    const tag = load<u8>(at++) as u32;
    const kind = tag & 3;
    let length = (tag >> 2) + 1;
    if (kind === 0) {
      if (length > 60) {
        const width = length - 60;
        length = (load<u32>(at) & (u32.MAX_VALUE >> (32 - 8 * width))) + 1;
        at += width;
      }
      if (at > end || length > min(end - at, limit - to)) return 0;
      inline.always(copyLiterals(to, at, length));
      at += length;
    } else {
      const width = kind + (kind === 3 ? 1 : 0);
      const distance =
        (load<u32>(at) & (u32.MAX_VALUE >> (32 - 8 * width))) | select<u32>((tag >> 5) << 8, 0, kind === 1);
      length = select<u32>(((tag >> 2) & 7) + 4, length, kind === 1);
      at += width;
      if (length > limit - to || distance - 1 >= to - start) return 0;
      inline.always(copyMatch(to, distance, length));
    }
    to += length;
  }
  return at === end ? to : 0;
}
