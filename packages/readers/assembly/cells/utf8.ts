// Checks UTF-8 sixteen bytes at a time, after Keiser and Lemire, "Validating UTF-8 In Less Than One Instruction Per
// Byte" (2021). Three tables, on the two halves of a byte and the high half of the next, each give the faults that
// the pair could be. It is one if all three agree.

const SHORT: u8 = 1;
const LONG: u8 = 2;
const OVERLONG_3: u8 = 4;
const LARGE: u8 = 8;
const SURROGATE: u8 = 16;
const OVERLONG_2: u8 = 32;
/** F0 8x is too small, and F5 8x and up too large. */
const EDGE_4: u8 = 64;
/** Two continuation bytes, which is no fault as the end of a long sequence. */
const TWO: u8 = 128;
const ANY: u8 = SHORT | LONG | TWO;
const HUGE: u8 = ANY | LARGE | EDGE_4;
const TAIL: u8 = LONG | OVERLONG_2 | TWO;

// biome-ignore format: a table
const TABLES = memory.data<u8>([
  LONG, LONG, LONG, LONG, LONG, LONG, LONG, LONG, TWO, TWO, TWO, TWO,
  SHORT | OVERLONG_2, SHORT, SHORT | OVERLONG_3 | SURROGATE, SHORT | LARGE | EDGE_4,

  ANY | OVERLONG_2 | OVERLONG_3 | EDGE_4, ANY | OVERLONG_2, ANY, ANY, ANY | LARGE, HUGE, HUGE, HUGE,
  HUGE, HUGE, HUGE, HUGE, HUGE, HUGE | SURROGATE, HUGE, HUGE,

  SHORT, SHORT, SHORT, SHORT, SHORT, SHORT, SHORT, SHORT, TAIL | OVERLONG_3 | EDGE_4, TAIL | OVERLONG_3 | LARGE,
  TAIL | SURROGATE | LARGE, TAIL | SURROGATE | LARGE, SHORT, SHORT, SHORT, SHORT,
]);

/** Not zero at each byte that cannot follow the three before it. */
function faultsAt(at: i32): v128 {
  const halves = i8x16.splat(15);
  const before = v128.load(at - 1);
  const pairs = v128.and(
    v128.and(
      i8x16.swizzle(v128.load(TABLES), v128.and(i16x8.shr_u(before, 4), halves)),
      i8x16.swizzle(v128.load(TABLES, 16), v128.and(before, halves)),
    ),
    i8x16.swizzle(v128.load(TABLES, 32), v128.and(i16x8.shr_u(v128.load(at), 4), halves)),
  );
  // The top bit is left where a lead of three or four bytes stands that far back.
  const third = i8x16.sub_sat_u(v128.load(at - 2), i8x16.splat(0x60));
  const fourth = i8x16.sub_sat_u(v128.load(at - 3), i8x16.splat(0x70));
  return v128.xor(pairs, v128.and(v128.or(third, fourth), i8x16.splat(-128)));
}

/** May also say no because of the three bytes before `start`. */
export function isUtf8(start: i32, end: i32): bool {
  // With an ASCII byte after it, a cut sequence at the end shows like any other.
  const covered = load<u8>(end);
  store<u8>(end, 0);
  let faults = i8x16.splat(0);
  let at = start;
  for (; at + 64 <= end; at += 64) {
    const low = v128.or(v128.or(v128.load(at - 3), v128.load(at)), v128.load(at, 16));
    if (i8x16.bitmask(v128.or(low, v128.or(v128.load(at, 32), v128.load(at, 48)))) === 0) continue;
    for (let part = at; part < at + 64; part += 16) faults = v128.or(faults, inline.always(faultsAt(part)));
  }
  let isValid = !v128.any_true(faults) && (load<u8>(start) & 0xc0) !== 0x80;
  for (; at <= end; at += 16) {
    const sound = i8x16.bitmask(i8x16.eq(faultsAt(at), i8x16.splat(0)));
    if (ctz(~sound) < min(16, end + 1 - at)) isValid = false;
  }
  store<u8>(end, covered);
  return isValid;
}
