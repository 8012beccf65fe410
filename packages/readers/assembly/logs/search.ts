export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const BACKSLASH = 0x5c;

export function byteAt(at: i32): i32 {
  return load<u8>(at);
}

/** One bit for each of 32 bytes that is the one in `bytes`. */
export function equalBits(at: i32, bytes: v128): i32 {
  return (
    i8x16.bitmask(i8x16.eq(v128.load(at), bytes)) | (i8x16.bitmask(i8x16.eq(v128.load(at, 16), bytes)) << 16)
  );
}

/** The first `byte` from `start` on, or `end`. */
export function findByte(start: i32, end: i32, byte: i32): i32 {
  const bytes = i8x16.splat(byte as i8);
  let at = start;
  while (at < end) {
    const bits = inline.always(equalBits(at, bytes));
    if (bits !== 0) return min(at + ctz(bits), end);
    at += 32;
  }
  return end;
}

/** The same for a byte that an odd number of backslashes before it hides. */
export function findUnescaped(start: i32, end: i32, byte: i32): i32 {
  let at = start - 1;
  let hidden: i32;
  do {
    at = inline.always(findByte(at + 1, end, byte));
    hidden = 0;
    for (let before = at - 1; before >= start && byteAt(before) === BACKSLASH; before--) hidden ^= 1;
  } while (hidden !== 0 && at < end);
  return at;
}

/** Whether the `length` bytes at `text` are those at `literal`. Both can be read in whole blocks. */
export function startsWith(text: i32, literal: i32, length: i32): bool {
  let at = 0;
  let same: i32;
  do {
    same = ctz(~i8x16.bitmask(i8x16.eq(v128.load(text + at), v128.load(literal + at))));
    at += same;
  } while (at < length && same === 16);
  return at >= length;
}
