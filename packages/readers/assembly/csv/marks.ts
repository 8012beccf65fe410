// The first pass lists the marks of a run of text: its delimiters and line breaks outside quotes. It works on
// one bit a byte, after Langdale and Lemire, "Parsing Gigabytes of JSON per Second" (2019).
// biome-ignore-all lint/correctness/noPrecisionLoss: AssemblyScript has 64-bit integers.

import { BLANKS, CR, delimiter, escapeByte, LF, leavesQuotes, NONE, quote, SPACE, TAB } from "./format";

const BLOCK_BYTES: i32 = 64;
/** A lane of one byte can count the line breaks of this many blocks. */
const COUNTED_BYTES: i32 = 63 * BLOCK_BYTES;
const EVEN_BITS: u64 = 0x5555555555555555;

const UNQUOTED: i32 = 0;
const QUOTED: i32 = 1;
const UNUSUAL: i32 = 2;
/** After this many runs without a quote, the next is first tried as `UNQUOTED`. */
const PATIENCE: i32 = 8;
let runsWithoutQuotes: i32 = PATIENCE;
let escapesNext: u64 = 0;

// What the last run held.
/** The address after its last mark. */
export let marksEnd: i32 = 0;
/** The end of its last block, and how many CRs and LFs stand before that, quoted or not. */
export let blocksEnd: i32 = 0;
export let breakBytes: i32 = 0;
export let hasQuotes = false;
export let hasEscapes = false;

/** One bit for each byte of a block that a comparison found. */
function bitsOf(a: v128, b: v128, c: v128, d: v128): u64 {
  const low = (i8x16.bitmask(a) | (i8x16.bitmask(b) << 16)) as u32 as u64;
  return low | (((i8x16.bitmask(c) | (i8x16.bitmask(d) << 16)) as u32 as u64) << 32);
}

function equalBits(block: i32, x: v128, y: v128): u64 {
  return inline.always(
    bitsOf(
      inline.always(either(v128.load(block), x, y)),
      inline.always(either(v128.load(block, 16), x, y)),
      inline.always(either(v128.load(block, 32), x, y)),
      inline.always(either(v128.load(block, 48), x, y)),
    ),
  );
}

function either(bytes: v128, x: v128, y: v128): v128 {
  return v128.or(i8x16.eq(bytes, x), i8x16.eq(bytes, y));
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

/** Stores the offsets of the two lowest bits, set or not, and returns the other bits. */
function storeTwo(to: i32, block: i32, bits: u64): u64 {
  store<i32>(to, block + (ctz(bits) as i32));
  bits &= bits - 1;
  store<i32>(to, block + (ctz(bits) as i32), 4);
  return bits & (bits - 1);
}

/** The same for six, which few blocks pass. Storing some in vain costs less than a branch that cannot be foreseen. */
function storeSix(to: i32, block: i32, bits: u64): u64 {
  bits = inline.always(storeTwo(to, block, bits));
  store<i32>(to, block + (ctz(bits) as i32), 8);
  bits &= bits - 1;
  store<i32>(to, block + (ctz(bits) as i32), 12);
  bits &= bits - 1;
  store<i32>(to, block + (ctz(bits) as i32), 16);
  bits &= bits - 1;
  store<i32>(to, block + (ctz(bits) as i32), 20);
  return bits & (bits - 1);
}

function sumOfLanes(counts: v128): i32 {
  const sums = i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(counts));
  return (
    i32x4.extract_lane(sums, 0) +
    i32x4.extract_lane(sums, 1) +
    i32x4.extract_lane(sums, 2) +
    i32x4.extract_lane(sums, 3)
  );
}

/**
 * Lists the offset of each mark from the address `marks` on, until it reaches `full`. The run starts with a record,
 * and ends early at a quote that RFC 4180 does not allow. The mark of a run of blanks is its last one.
 */
export function listMarks(start: i32, end: i32, marks: i32, full: i32): void {
  // Each kind of text gets a loop of its own, without the others' tests.
  if (delimiter !== BLANKS && (quote === NONE || runsWithoutQuotes >= PATIENCE)) {
    inline.always(list(start, end, marks, full, UNQUOTED));
    if (!hasQuotes) return;
  }
  const isCommon = delimiter !== BLANKS && escapeByte === quote && !leavesQuotes;
  if (isCommon) inline.always(list(start, end, marks, full, QUOTED));
  else inline.always(list(start, end, marks, full, UNUSUAL));
  runsWithoutQuotes = hasQuotes ? 0 : runsWithoutQuotes + 1;
}

/** As `UNQUOTED` it only finds out whether there are quotes, and its list is of no use if there are. */
function list(start: i32, end: i32, marks: i32, full: i32, kind: i32): void {
  const lineFeeds = i8x16.splat(LF as i8);
  const returns = i8x16.splat(CR as i8);
  const delimiters = i8x16.splat((delimiter < 0 ? LF : delimiter) as i8);
  const quoteBytes = i8x16.splat(quote as i8);
  const stretch = min(COUNTED_BYTES, 2 * (full - marks));
  let quoteLanes = i8x16.splat(0);
  let anyQuotes: u64 = 0;
  let anyEscapes: u64 = 0;
  // Carried from the last byte of the block before.
  let mayOpen: u64 = 1;
  let justClosed: u64 = 0;
  let wasInside: u64 = 0;
  let block = start;
  escapesNext = 0;
  breakBytes = 0;

  while (block < end && marks < full) {
    let counts = i8x16.splat(0);
    const stop = min(end, block + stretch);
    do {
      const a = v128.load(block);
      const b = v128.load(block, 16);
      const c = v128.load(block, 32);
      const d = v128.load(block, 48);
      const breaksA = inline.always(either(a, lineFeeds, returns));
      const breaksB = inline.always(either(b, lineFeeds, returns));
      const breaksC = inline.always(either(c, lineFeeds, returns));
      const breaksD = inline.always(either(d, lineFeeds, returns));
      counts = i8x16.sub(counts, i8x16.add(i8x16.add(breaksA, breaksB), i8x16.add(breaksC, breaksD)));
      let bits = inline.always(
        bitsOf(
          v128.or(breaksA, i8x16.eq(a, delimiters)),
          v128.or(breaksB, i8x16.eq(b, delimiters)),
          v128.or(breaksC, i8x16.eq(c, delimiters)),
          v128.or(breaksD, i8x16.eq(d, delimiters)),
        ),
      );
      let separators = bits;
      if (kind === UNUSUAL && delimiter === BLANKS) {
        const blanks = inline.always(equalBits(block, i8x16.splat(SPACE as i8), i8x16.splat(TAB as i8)));
        const next = load<u8>(block, BLOCK_BYTES) as i32;
        const goesOn = (next === SPACE || next === TAB || next === LF || next === CR) as u64;
        separators |= blanks;
        bits |= blanks & ~((separators >> 1) | (goesOn << 63));
      }
      const quotesA = i8x16.eq(a, quoteBytes);
      const quotesB = i8x16.eq(b, quoteBytes);
      const quotesC = i8x16.eq(c, quoteBytes);
      const quotesD = i8x16.eq(d, quoteBytes);
      if (kind === UNQUOTED) {
        quoteLanes = v128.or(quoteLanes, v128.or(v128.or(quotesA, quotesB), v128.or(quotesC, quotesD)));
      } else if (kind === QUOTED || quote !== NONE) {
        let quotes = inline.always(bitsOf(quotesA, quotesB, quotesC, quotesD));
        const isDoubled = kind === QUOTED || escapeByte === quote;
        if (!isDoubled) {
          const escaped = inline.always(escapedBits(block));
          quotes &= ~escaped;
          anyEscapes |= escaped;
        }
        const inside = inline.always(runningParity(quotes)) ^ wasInside;
        const opening = quotes & inside;
        const closing = quotes ^ opening;
        const afterClosing = (closing << 1) | justClosed;
        // A quote opens after a separator, and one follows when it closes. A doubled quote breaks both rules at once.
        let strays = (opening & ~((separators << 1) | mayOpen)) ^ (afterClosing & ~separators);
        if (!isDoubled) strays |= afterClosing & quotes;
        if (kind === UNUSUAL && leavesQuotes) strays |= quotes;
        if (strays !== 0) end = min(end, block + (ctz(strays) as i32));
        anyQuotes |= quotes;
        anyEscapes |= afterClosing & quotes;
        bits &= ~inside;
        justClosed = closing >> 63;
        wasInside = ((inside as i64) >> 63) as u64;
        mayOpen = separators >> 63;
      }
      let to = marks;
      marks += 4 * (popcnt(bits) as i32);
      for (bits = inline.always(storeSix(to, block, bits)); bits !== 0; ) {
        to += 24;
        bits = inline.always(storeSix(to, block, bits));
      }
      block += BLOCK_BYTES;
    } while (block < stop);
    breakBytes += sumOfLanes(counts);
  }
  // This stops at the mark before the first, which lies before the text.
  while (load<i32>(marks - 4) >= end) marks -= 4;
  marksEnd = marks;
  blocksEnd = block;
  hasQuotes = kind === UNQUOTED ? quote !== NONE && v128.any_true(quoteLanes) : anyQuotes !== 0;
  hasEscapes = anyEscapes !== 0;
}

/** In a run of escape markers every second one is escaped, and so is the byte after a run of odd length. */
function escapedBits(block: i32): u64 {
  const markerBytes = i8x16.splat(escapeByte as i8);
  const markers = inline.always(equalBits(block, markerBytes, markerBytes)) & ~escapesNext;
  const follows = (markers << 1) | escapesNext;
  const ends = (markers & ~EVEN_BITS & ~follows) + markers;
  escapesNext = (ends < markers) as u64;
  return (EVEN_BITS ^ (ends << 1)) & follows;
}

/** How many bytes in a range are `x` or `y`. */
export function countBytes(start: i32, end: i32, x: i32, y: i32): i32 {
  const xs = i8x16.splat(x as i8);
  const ys = i8x16.splat(y as i8);
  let count = 0;
  for (let block = start; block < end; block += BLOCK_BYTES) {
    const bits = inline.always(equalBits(block, xs, ys));
    count += popcnt(bits << (max(block + BLOCK_BYTES - end, 0) as u64)) as i32;
  }
  return count;
}
