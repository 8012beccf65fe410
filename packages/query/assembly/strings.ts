// Searches many strings, and changes their case, sixteen bytes at a time. It is a guest on the scanner's memory.

/**
 * Writes to `out` the offset at which the needle first starts in each string, or else the string's end. The needle
 * has 1 to 16 bytes. A place is tried only if the needle's first and last bytes both fit it.
 */
export function find(text: i32, starts: i32, ends: i32, rows: i32, needle: i32, length: i32, out: i32): void {
  const whole = v128.load(needle);
  const first = v128.load8_splat(needle);
  const last = v128.load8_splat(needle + length - 1);
  const everyByte = (1 << length) - 1;
  for (let row = 0; row < rows; row++) {
    const end = load<i32>(ends + 4 * row);
    const latest = end - length;
    let found = end;
    for (let at = load<i32>(starts + 4 * row); at <= latest && found === end; at += 16) {
      const here = text + at;
      let places = i8x16.bitmask(
        v128.and(i8x16.eq(v128.load(here), first), i8x16.eq(v128.load(here + length - 1), last)),
      );
      for (; places !== 0; places &= places - 1) {
        const place = at + ctz(places);
        if (place > latest) break;
        if ((i8x16.bitmask(i8x16.eq(v128.load(text + place), whole)) & everyByte) !== everyByte) continue;
        found = place;
        break;
      }
    }
    store<i32>(out + 4 * row, found);
  }
}

/**
 * Copies strings to `into`, with the case changed of the 26 letters from `first`, and writes to `out` where each
 * copy ends. Stops before a string that is not ASCII or that `room` may not hold, and returns how many it took.
 */
export function recase(
  text: i32,
  starts: i32,
  ends: i32,
  rows: i32,
  first: i32,
  out: i32,
  into: i32,
  room: i32,
): i32 {
  const lowest = i8x16.splat(first as i8);
  let written = 0;
  for (let row = 0; row < rows; row++) {
    const start = load<i32>(starts + 4 * row);
    const length = load<i32>(ends + 4 * row) - start;
    if (written + length + 16 > room) return row;
    for (let at = 0; at < length; at += 16) {
      const bytes = v128.load(text + start + at);
      if (at + ctz(i8x16.bitmask(bytes) | (1 << 16)) < min(length, at + 16)) return row;
      const isLetter = i8x16.lt_u(i8x16.sub(bytes, lowest), i8x16.splat(26));
      v128.store(into + written + at, v128.xor(bytes, v128.and(isLetter, i8x16.splat(0x20))));
    }
    written += length;
    store<i32>(out + 4 * row, written);
  }
  return rows;
}
