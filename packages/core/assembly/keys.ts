// AssemblyScript. Hashes strings and finds them in a table, in the layouts that src/keys/key-table.ts and
// key-arena.ts describe. `pack` is a guest on the memory that holds the text, and `find` runs on the table's.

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

/** As `hashPair`. */
function hashPair(low: i32, high: i32, seed: i32): i32 {
  const mixed = (low ^ seed) * GOLDEN + (high ^ (high >>> 16)) * MURMUR;
  return (mixed ^ (mixed >>> 15)) * MURMUR;
}

/**
 * Makes a block at `block`: the key of each string, and after those an arena of the long ones. A long
 * key's high word is the complement of its offset in the block. Returns the block's size, or 0 if it passes `room`.
 */
export function pack(text: i32, starts: i32, ends: i32, rows: i32, seed: i32, block: i32, room: i32): i32 {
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
    let lanes = i32x4.splat(seed);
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

/** Whether two entries of arenas are equal, each with its length in front. */
function isSame(a: i32, b: i32): bool {
  const size = 4 + load<i32>(a);
  for (let at = 0; at < size; at += 16) {
    const differing = i8x16.bitmask(i8x16.eq(v128.load(a + at), v128.load(b + at))) ^ 0xffff;
    if (differing !== 0) return at + ctz(differing) >= size;
  }
  return true;
}

// The table, whose arena has room for a block. Its size and the words in use of its arena are read back after `find`.
let cells: i32 = 0;
let base: i32 = 0;
let arena: i32 = 0;
let size: i32 = 0;
let used: i32 = 0;

export function configure(cellsAt: i32, slots: i32, arenaAt: i32): void {
  cells = cellsAt;
  base = slots;
  arena = arenaAt;
}

export function tableSize(): i32 {
  return size;
}

export function usedWords(): i32 {
  return used;
}

/**
 * Writes the id of each key in a block to `ids`, where a negative one marks a row to pass over. Adds the keys that
 * are new. Returns how many rows it did: all, or those before a key for which `limit` leaves no room.
 */
export function find(
  block: i32,
  rows: i32,
  ids: i32,
  seed: i32,
  sizeNow: i32,
  usedNow: i32,
  limit: i32,
): i32 {
  const table = cells;
  const entries = arena;
  const slots = base;
  const shift = clz(slots) + 1;
  size = sizeNow;
  used = usedNow;
  for (let row = 0; row < rows; row++) {
    if (load<i32>(ids + 4 * row) < 0) continue;
    const low = load<i32>(block + 8 * row);
    const high = load<i32>(block + 8 * row, 4);
    let slot = (high < 0 ? low : low * GOLDEN + high * MURMUR) >>> shift;
    let at = load<i32>(table + 4 * slot);
    if (high < 0) {
      for (; at !== 0; at = load<i32>(table + 4 * slot)) {
        const other = load<i32>(table + 4 * at, 4);
        if (load<i32>(table + 4 * at) === low && other < 0) {
          if (inline.always(isSame(block + ~high, entries + 4 * ~other))) break;
        }
        slot = (slot + 1) & (slots - 1);
      }
    } else if (at !== 0 && load<u64>(table + 4 * at) !== load<u64>(block + 8 * row)) {
      slot = inline.always(hashPair(low, high, seed)) >>> shift;
      for (at = load<i32>(table + 4 * slot); at !== 0; at = load<i32>(table + 4 * slot)) {
        if (load<u64>(table + 4 * at) === load<u64>(block + 8 * row)) break;
        slot = (slot + 1) & (slots - 1);
      }
    }
    if (at === 0) {
      if (size >= limit) return row;
      at = add(slot, low, high, block);
    }
    store<i32>(ids + 4 * row, (at - slots) >> 1);
  }
  return rows;
}

/**
 * As `find`, for a table of numbers and a block without NULLs. As in `KeyTable.guessBlock`, a first pass without a
 * branch settles the keys that lie in their first slot, and lists the others at `misses`.
 */
export function findNumbers(
  block: i32,
  rows: i32,
  ids: i32,
  misses: i32,
  seed: i32,
  sizeNow: i32,
  limit: i32,
): i32 {
  const table = cells;
  const slots = base;
  const shift = clz(slots) + 1;
  let end = misses;
  for (let row = 0; row < 4 * rows; row += 4) {
    const key = load<u64>(block + 2 * row);
    const at = load<i32>(table + 4 * ((i32(key) * GOLDEN + i32(key >> 32) * MURMUR) >>> shift));
    store<i32>(ids + row, (at - slots) >> 1);
    store<i32>(end, row);
    end += 4 * (i32(load<u64>(table + 4 * at) !== key) | i32(at === 0));
  }
  size = sizeNow;
  for (let miss = misses; miss < end; miss += 4) {
    const row = load<i32>(miss);
    const key = load<u64>(block + 2 * row);
    let slot = (i32(key) * GOLDEN + i32(key >> 32) * MURMUR) >>> shift;
    let at = load<i32>(table + 4 * slot);
    if (at !== 0 && load<u64>(table + 4 * at) !== key) {
      slot = inline.always(hashPair(i32(key), i32(key >> 32), seed)) >>> shift;
      for (at = load<i32>(table + 4 * slot); at !== 0; at = load<i32>(table + 4 * slot)) {
        if (load<u64>(table + 4 * at) === key) break;
        slot = (slot + 1) & (slots - 1);
      }
    }
    if (at === 0) {
      if (size >= limit) return row >> 2;
      at = slots + 2 * size++;
      store<i32>(table + 4 * slot, at);
      store<u64>(table + 4 * at, key);
    }
    store<i32>(ids + row, (at - slots) >> 1);
  }
  return rows;
}

/** Returns the index of the new key's cells. */
function add(slot: i32, low: i32, high: i32, block: i32): i32 {
  if (high < 0) {
    const from = block + ~high;
    const words = (load<i32>(from) + 7) >> 2;
    for (let at = 0; at < 4 * words; at += 16) v128.store(arena + 4 * used + at, v128.load(from + at));
    high = ~used;
    used += words;
  }
  const at = base + 2 * size++;
  store<i32>(cells + 4 * slot, at);
  store<i32>(cells + 4 * at, low);
  store<i32>(cells + 4 * at, high, 4);
  return at;
}
