// The first pass lists the marks of a run of text: its delimiters and line breaks outside quotes. It works on
// one bit a byte, after Langdale and Lemire, "Parsing Gigabytes of JSON per Second" (2019).

const LF: i32 = 0x0a;
const CR: i32 = 0x0d;
export const CRLF: i32 = CR | (LF << 8);
export const QUOTE: i32 = 0x22;
const BLOCK_BYTES: i32 = 64;

// What the last run held.
export let breakCount: i32 = 0;
export let hasQuotes = false;
export let hasEscapes = false;
export let hasQuotedBreaks = false;

function equalBits(at: i32, a: v128, b: v128): u64 {
  const bytes = v128.load(at);
  return i8x16.bitmask(v128.or(i8x16.eq(bytes, a), i8x16.eq(bytes, b))) as u32 as u64;
}

/** One bit for each byte of a block that is `a` or `b`. */
function blockBits(block: i32, a: v128, b: v128): u64 {
  return (
    inline.always(equalBits(block, a, b)) |
    (inline.always(equalBits(block + 16, a, b)) << 16) |
    (inline.always(equalBits(block + 32, a, b)) << 32) |
    (inline.always(equalBits(block + 48, a, b)) << 48)
  );
}

function blockHas(block: i32, byte: v128): bool {
  const low = v128.or(i8x16.eq(v128.load(block), byte), i8x16.eq(v128.load(block + 16), byte));
  const high = v128.or(i8x16.eq(v128.load(block + 32), byte), i8x16.eq(v128.load(block + 48), byte));
  return v128.any_true(v128.or(low, high));
}

/** Sets each bit that has an odd number of set bits at or below it. */
function runningParity(bits: u64): u64 {
  bits ^= bits << 1;
  bits ^= bits << 2;
  bits ^= bits << 4;
  bits ^= bits << 8;
  bits ^= bits << 16;
  return bits ^ (bits << 32);
}

/** Stores the offsets of the four lowest bits, set or not, and returns the other bits. */
function storeFour(to: i32, block: i32, bits: u64): u64 {
  store<i32>(to, block + (ctz(bits) as i32));
  bits &= bits - 1;
  store<i32>(to, block + (ctz(bits) as i32), 4);
  bits &= bits - 1;
  store<i32>(to, block + (ctz(bits) as i32), 8);
  bits &= bits - 1;
  store<i32>(to, block + (ctz(bits) as i32), 12);
  return bits & (bits - 1);
}

/**
 * Lists the offset of each mark from the address `marks` on, until it reaches `full`, and at `breaks` the
 * address of each entry that is a line break. The run starts with a record, and ends early at a quote that
 * RFC 4180 does not allow. Text lines have a negative delimiter, and no quoting.
 */
export function listMarks(start: i32, end: i32, delimiter: i32, marks: i32, full: i32, breaks: i32): void {
  const lineFeeds = i8x16.splat(LF as i8);
  const returns = i8x16.splat(CR as i8);
  const delimiters = i8x16.splat((delimiter < 0 ? LF : delimiter) as i8);
  const quoteBytes = i8x16.splat(QUOTE as i8);
  let nextBreak = breaks;
  // Carried from the last byte of the block before.
  let mayOpen: u64 = 1;
  let justClosed: u64 = 0;
  let wasInside: u64 = 0;
  hasQuotes = hasEscapes = hasQuotedBreaks = false;

  for (let block = start; block < end && marks < full; block += BLOCK_BYTES) {
    let breakBits = inline.always(blockBits(block, lineFeeds, returns));
    let markBits = inline.always(blockBits(block, delimiters, delimiters)) | breakBits;
    if (
      ((inline.always(blockHas(block, quoteBytes)) as u64) | justClosed | wasInside) !== 0 &&
      delimiter >= 0
    ) {
      const quotes = inline.always(blockBits(block, quoteBytes, quoteBytes));
      const inside = inline.always(runningParity(quotes)) ^ wasInside;
      const closing = quotes & ~inside;
      const afterClosing = (closing << 1) | justClosed;
      const strays =
        (quotes & inside & ~((markBits << 1) | mayOpen | afterClosing)) |
        (afterClosing & ~(markBits | quotes));
      if (strays !== 0) end = min(end, block + (ctz(strays) as i32));
      hasQuotes = true;
      if ((afterClosing & quotes) !== 0) hasEscapes = true;
      if ((breakBits & inside) !== 0) hasQuotedBreaks = true;
      markBits &= ~inside;
      justClosed = closing >> 63;
      wasInside = ((inside as i64) >> 63) as u64;
    }
    mayOpen = markBits >> 63;
    if (end - block < BLOCK_BYTES) markBits &= ((1 as u64) << ((end - block) as u64)) - 1;

    for (breakBits &= markBits; breakBits !== 0; breakBits &= breakBits - 1) {
      store<i32>(nextBreak, marks + 4 * (popcnt(markBits & ~breakBits & (breakBits - 1)) as i32));
      nextBreak += 4;
    }
    const count = popcnt(markBits) as i32;
    for (let to = marks; markBits !== 0; to += 16) markBits = inline.always(storeFour(to, block, markBits));
    marks += 4 * count;
  }
  breakCount = (nextBreak - breaks) >> 2;
}

/** May read 16 bytes past `end`, which is not inside a CRLF. */
export function countBreaks(start: i32, end: i32): i32 {
  const lineFeeds = i8x16.splat(LF as i8);
  let count = 0;
  for (let at = start; at < end; at += 16) {
    const returns = i8x16.eq(v128.load(at), i8x16.splat(CR as i8));
    const lone = v128.andnot(returns, i8x16.eq(v128.load(at + 1), lineFeeds));
    const bits = i8x16.bitmask(v128.or(lone, i8x16.eq(v128.load(at), lineFeeds)));
    count += popcnt(bits & ((1 << min(16, end - at)) - 1));
  }
  // A CR at the end of the input is a break, whatever lies in memory after it.
  return count + (((load<u16>(end - 1) as i32) === CRLF) as i32);
}
