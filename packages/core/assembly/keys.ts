// AssemblyScript. Hashes strings and finds them in a table, in the layouts that src/keys/key-table.ts and
// key-arena.ts describe. `pack` is a guest on the memory that holds the text. The rest runs on the table's.

const LONGEST_INLINE_KEY: i32 = 7;
const GOLDEN: i32 = 0x9e3779b1;
const MURMUR: i32 = 0x85ebca6b;

/** As `absorb` in src/keys/hash.ts, on four lanes at once. */
function absorb(lanes: v128, words: v128): v128 {
  const mixed = i32x4.mul(i32x4.add(lanes, words), i32x4.splat(GOLDEN));
  return v128.xor(mixed, i32x4.shr_u(mixed, 15));
}

/** As `joinLanes`. */
function joinLanes(lanes: v128, length: i32): i32 {
  const spread = i32x4.mul(lanes, i32x4(GOLDEN, MURMUR, 0xc2b2ae35, 0x27d4eb2f));
  const halves = i32x4.add(spread, i32x4.shuffle(spread, spread, 2, 3, 0, 1));
  const sum = i32x4.extract_lane(halves, 0) + i32x4.extract_lane(halves, 1) + length;
  return (sum ^ (sum >>> 15)) * MURMUR;
}

/** As `firstHash`. */
function firstHash(low: i32, high: i32): i32 {
  return low * GOLDEN + high * MURMUR;
}

/** As `hashPair`. */
function hashPair(low: i32, high: i32): i32 {
  const mixed = (low ^ seed) * GOLDEN + (high ^ (high >>> 16)) * MURMUR;
  return (mixed ^ (mixed >>> 15)) * MURMUR;
}

/**
 * Makes a block at `block`: the key of each string, and after those an arena of the long ones. A long
 * key's high word is the complement of its offset in the block. Returns the block's size, or 0 if it passes `room`.
 */
export function pack(text: i32, starts: i32, ends: i32, rows: i32, lane: i32, block: i32, room: i32): i32 {
  const places = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  let size = 8 * rows;
  for (let row = 0; row < rows; row++) {
    const start = load<i32>(starts + 4 * row);
    const length = load<i32>(ends + 4 * row) - start;
    const from = text + start;
    if (length <= LONGEST_INLINE_KEY) {
      const mask = ((1 as u64) << ((8 * length) as u64)) - 1;
      store<u64>(block + 8 * row, (load<u64>(from) & mask) | ((length as u64) << 56));
      continue;
    }
    if (length > room - size - 20) return 0;
    const to = block + size;
    store<i32>(to, length);
    let lanes = i32x4.splat(lane);
    let at = 0;
    for (; at < length - 16; at += 16) {
      const words = v128.load(from + at);
      v128.store(to + at, words, 4);
      lanes = inline.always(absorb(lanes, words));
    }
    const last = v128.and(v128.load(from + at), i8x16.lt_s(places, i8x16.splat((length - at) as i8)));
    v128.store(to + at, last, 4);
    store<i32>(block + 8 * row, inline.always(joinLanes(inline.always(absorb(lanes, last)), length)));
    store<i32>(block + 8 * row, ~size, 4);
    size += (length + 7) & ~3;
  }
  return size;
}

// Arrays for a block of up to 1,024 rows, at the start of the table's memory.
const VALID: i32 = 1024;
const IDS: i32 = 2048;
const MISSES: i32 = 6144;
const FOUND: i32 = 10_240;
/** A table of up to so many slots stays in the nearest caches. */
const CACHED_SLOTS: i32 = 4096;

// The table. Its size and the words in use of its arena are read back after a change.
let cells: i32 = 0;
let base: i32 = 0;
/** 0 for a table of numbers. An arena has room for a block. */
let arena: i32 = 0;
let seed: i32 = 0;
let size: i32 = 0;
let used: i32 = 0;

export function configure(cellsAt: i32, slots: i32, arenaAt: i32, hashSeed: i32): void {
  cells = cellsAt;
  base = slots;
  arena = arenaAt;
  seed = hashSeed;
}

export function setCounts(keys: i32, words: i32): void {
  size = keys;
  used = words;
}

export function tableSize(): i32 {
  return size;
}

export function usedWords(): i32 {
  return used;
}

/**
 * Writes the id of each key in a block to `IDS`, and adds the keys that are new. Returns how many rows it did: all,
 * or those before a key for which `limit` leaves no room. A row whose byte at `VALID` is 0 adds no key, and gets any id.
 *
 * A look-up is three loads that each wait for the one before, and that miss the caches in a large table. So each load
 * has a short pass of its own, without a branch on what it finds, in which the processor waits for many at once.
 * Those settle the keys that lie in their first slot, and leave few to `probe`.
 */
export function find(block: i32, rows: i32, hasLongKeys: bool, limit: i32): i32 {
  if (hasLongKeys) inline.always(readSlots(block, rows, true));
  else inline.always(readSlots(block, rows, false));
  inline.always(readKeys(rows));
  if (hasLongKeys && base > CACHED_SLOTS) inline.always(touchEntries(rows));
  const missesEnd = hasLongKeys ? compareAny(block, rows) : comparePairs(block, rows);
  for (let miss = MISSES; miss < missesEnd; miss += 4) {
    const offset = load<i32>(miss);
    if (load<u8>(VALID + (offset >> 2)) === 0) continue;
    const at = inline.always(probe(block, block + 2 * offset, limit));
    if (at === 0) return offset >> 2;
    store<i32>(IDS + offset, (at - base) >> 1);
  }
  return rows;
}

function readSlots(block: i32, rows: i32, hasLongKeys: bool): void {
  const table = cells;
  const shift = clz(base) + 1;
  const golden = i32x4.splat(GOLDEN);
  const murmur = i32x4.splat(MURMUR);
  for (let offset = 0; offset < 4 * rows; offset += 16) {
    const front = v128.load(block + 2 * offset);
    const back = v128.load(block + 2 * offset, 16);
    const lows = i32x4.shuffle(front, back, 0, 2, 4, 6);
    const highs = i32x4.shuffle(front, back, 1, 3, 5, 7);
    let hashes = i32x4.add(i32x4.mul(lows, golden), i32x4.mul(highs, murmur));
    if (hasLongKeys) hashes = v128.bitselect(lows, hashes, i32x4.shr_s(highs, 31));
    v128.store(offset, i32x4.add(i32x4.shl(i32x4.shr_u(hashes, shift), 2), i32x4.splat(table)), IDS);
  }
  for (let offset = 0; offset < 4 * rows; offset += 4)
    store<i32>(offset, load<i32>(load<i32>(offset, IDS)), IDS);
}

/** Copies the key that each slot leads to, or nonsense for a free one. */
function readKeys(rows: i32): void {
  const table = cells;
  for (let offset = 0; offset < 4 * rows; offset += 4)
    store<u64>(2 * offset, load<u64>(table + 4 * load<i32>(offset, IDS)), FOUND);
}

/** Brings the entries of the long ones to the cache. */
function touchEntries(rows: i32): void {
  const entries = arena;
  let bits = 0;
  for (let offset = 0; offset < 8 * rows; offset += 8)
    bits |= load<i32>(entries + 4 * max(~load<i32>(offset, FOUND + 4), 0));
  store<i32>(MISSES, bits);
}

/** Turns the slots into ids, and lists four times the row of each key that was not found. Returns the list's end. */
function comparePairs(block: i32, rows: i32): i32 {
  const slots = base;
  let missesEnd = MISSES;
  for (let offset = 0; offset < 4 * rows; offset += 4) {
    const at = load<i32>(offset, IDS);
    store<i32>(offset, (at - slots) >> 1, IDS);
    store<i32>(missesEnd, offset);
    missesEnd += 4 * (i32(load<u64>(2 * offset, FOUND) !== load<u64>(block + 2 * offset)) | i32(at === 0));
  }
  return missesEnd;
}

/** As `comparePairs`, where some keys are long. */
function compareAny(block: i32, rows: i32): i32 {
  const slots = base;
  const entries = arena;
  let missesEnd = MISSES;
  for (let offset = 0; offset < 4 * rows; offset += 4) {
    const at = load<i32>(offset, IDS);
    const high = load<i32>(block + 2 * offset, 4);
    const other = load<i32>(2 * offset, FOUND + 4);
    store<i32>(offset, (at - slots) >> 1, IDS);
    const isSame =
      (high & other) < 0
        ? !v128.any_true(inline.always(difference(block + ~high, entries + 4 * ~other)))
        : load<u64>(2 * offset, FOUND) === load<u64>(block + 2 * offset) && at !== 0;
    store<i32>(missesEnd, offset);
    missesEnd += 4 * i32(!isSame);
  }
  return missesEnd;
}

/** All zero if two entries are equal, each with its length in front. It may read up to a block past `b`. */
function difference(a: i32, b: i32): v128 {
  const length = 4 + load<i32>(a);
  const places = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  const inside = i8x16.lt_s(places, i8x16.splat(min(length, 16) as i8));
  const last = max(length - 16, 0);
  let bits = v128.or(inline.always(xorAt(a, b, 0)), inline.always(xorAt(a, b, last)));
  for (let at = 16; at < last; at += 32) {
    bits = v128.or(bits, inline.always(xorAt(a, b, at)));
    bits = v128.or(bits, inline.always(xorAt(a, b, min(at + 16, last))));
  }
  return v128.and(bits, inside);
}

function xorAt(a: i32, b: i32, offset: i32): v128 {
  return v128.xor(v128.load(a + offset), v128.load(b + offset));
}

/** The index of the cells of the key at `key`, which is added if it is new. 0 if there is no room for that. */
function probe(block: i32, key: i32, limit: i32): i32 {
  const low = load<i32>(key);
  const high = load<i32>(key, 4);
  const isLong = high < 0 && arena !== 0;
  const shift = clz(base) + 1;
  let slot = (isLong ? low : inline.always(firstHash(low, high))) >>> shift;
  for (let isFirst = !isLong; load<i32>(cells + 4 * slot) !== 0; isFirst = false) {
    const at = load<i32>(cells + 4 * slot);
    const other = load<i32>(cells + 4 * at, 4);
    if (load<i32>(cells + 4 * at) === low) {
      if (!isLong && other === high) return at;
      if (isLong && other < 0 && !v128.any_true(difference(block + ~high, arena + 4 * ~other))) return at;
    }
    slot = isFirst ? inline.always(hashPair(low, high)) >>> shift : (slot + 1) & (base - 1);
  }
  if (size >= limit) return 0;
  const at = inline.always(append(low, isLong ? inline.always(copyToArena(block + ~high)) : high));
  store<i32>(cells + 4 * slot, at);
  return at;
}

/** Returns the index of the new key's cells. */
function append(low: i32, high: i32): i32 {
  const at = base + 2 * size++;
  store<i32>(cells + 4 * at, low);
  store<i32>(cells + 4 * at, high, 4);
  return at;
}

/** Returns the key's high word. */
function copyToArena(entry: i32): i32 {
  const words = (load<i32>(entry) + 7) >> 2;
  for (let at = 0; at < 4 * words; at += 16) v128.store(arena + 4 * used + at, v128.load(entry + at));
  used += words;
  return ~(used - words);
}

/** As `KeyTable.retain`. The ids stand in place of the slots. */
export function retain(count: i32): void {
  size = used = 0;
  for (let kept = 0; kept < count; kept++) {
    const key = cells + 4 * base + 8 * load<i32>(cells + 4 * kept);
    let high = load<i32>(key, 4);
    if (high < 0 && arena !== 0) {
      const entry = arena + 4 * ~high;
      const words = (load<i32>(entry) + 7) >> 2;
      // Word by word, since a wider copy would overwrite the start of the next entry.
      if (~high !== used)
        for (let at = 0; at < 4 * words; at += 4) store<i32>(arena + 4 * used + at, load<i32>(entry + at));
      high = ~used;
      used += words;
    }
    inline.always(append(load<i32>(key), high));
  }
  placeAll();
}

/** Gives every key its slot anew. */
export function placeAll(): void {
  const table = cells;
  const slots = base;
  const shift = clz(slots) + 1;
  memory.fill(table, 0, 4 * slots);
  for (let at = slots; at < slots + 2 * size; at += 2) {
    const low = load<i32>(table + 4 * at);
    const high = load<i32>(table + 4 * at, 4);
    const isLong = high < 0 && arena !== 0;
    let slot = (isLong ? low : inline.always(firstHash(low, high))) >>> shift;
    if (load<i32>(table + 4 * slot) !== 0) {
      if (!isLong) slot = inline.always(hashPair(low, high)) >>> shift;
      while (load<i32>(table + 4 * slot) !== 0) slot = (slot + 1) & (slots - 1);
    }
    store<i32>(table + 4 * slot, at);
  }
}
