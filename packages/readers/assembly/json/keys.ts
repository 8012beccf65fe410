// biome-ignore-all lint/correctness/noPrecisionLoss: AssemblyScript has 64-bit integers.

// What each key has turned out to mean: a hash table from a parent field and a key's bytes to the field of its
// value. TypeScript decides for every key that may be wanted, since names match loosely.

import { UNSELECTED } from "./spans";
import { BACKSLASH, byteAt, SPACE } from "./tokens";

export const UNKNOWN = -3;

// An entry. Its first and last eight bytes settle a key of up to sixteen.
const HEAD = 0;
const TAIL = 8;
/** With the closing quote, so that only a free entry has 0. */
const LENGTH = 16;
const PARENT = 20;
const FIELD = 24;
const TEXT = 32;
const ENTRY_BYTES = 128;

const POINT = 0x2e;

let table = 0;
let offsetMask = 0;
let freeEntries = 0;
let wantedNames: u64 = 0;

/** `entries` is a power of two. The names are one bit each, as `nameBit` gives them. */
export function configureKeys(address: i32, entries: i32, lowNames: u32, highNames: u32): void {
  table = address;
  offsetMask = (entries - 1) * ENTRY_BYTES;
  freeEntries = entries;
  wantedNames = ((highNames as u64) << 32) | (lowNames as u64);
  memory.fill(table, 0, entries * ENTRY_BYTES);
}

/** The field of the key's value, `UNSELECTED` or `UNKNOWN`. */
export function fieldOf(parent: i32, start: i32, length: i32): i32 {
  const head = inline.always(headOf(start, length));
  const tail = inline.always(tailOf(start, length));
  const entry = table + inline.always(firstOffset(parent, head, tail));
  const differs = (load<u64>(entry, HEAD) ^ head) | (load<u64>(entry, TAIL) ^ tail);
  if ((differs | (load<u64>(entry, LENGTH) ^ (((parent as u64) << 32) | ((length + 1) as u64)))) === 0) {
    if (length <= 16) return load<i32>(entry, FIELD);
  }
  return searchField(parent, start, length);
}

function searchField(parent: i32, start: i32, length: i32): i32 {
  const entry = probe(parent, start, length);
  if (load<i32>(entry, LENGTH) !== 0) return load<i32>(entry, FIELD);
  if (mayBeWanted(start, length)) return UNKNOWN;
  // Objects that serve as maps have new keys without end, and those must not fill the table.
  if (4 * ENTRY_BYTES * freeEntries > 3 * offsetMask) learnKey(parent, start, length, UNSELECTED);
  return UNSELECTED;
}

/** A key that finds no room is left to TypeScript each time. */
export function learnKey(parent: i32, start: i32, length: i32, field: i32): void {
  if (length > ENTRY_BYTES - TEXT || 4 * ENTRY_BYTES * freeEntries <= offsetMask) return;
  const entry = probe(parent, start, length);
  freeEntries -= (load<i32>(entry, LENGTH) === 0) as i32;
  store<u64>(entry, headOf(start, length), HEAD);
  store<u64>(entry, tailOf(start, length), TAIL);
  store<i32>(entry, length + 1, LENGTH);
  store<i32>(entry, parent, PARENT);
  store<i32>(entry, field, FIELD);
  memory.copy(entry + TEXT, start, length);
}

/** False only if the key is plain ASCII, and what it has before any dot is no wanted name in any letter case. */
function mayBeWanted(start: i32, length: i32): bool {
  let hash = 0;
  for (let at = start; at < start + length && byteAt(at) !== POINT; at++) {
    const byte = load<i8>(at) as i32;
    if (byte <= SPACE || byte === BACKSLASH) return true;
    hash = hash * 31 + (byte | 0x20);
  }
  return ((wantedNames >> (hash as u64)) & 1) !== 0;
}

function headOf(start: i32, length: i32): u64 {
  return load<u64>(start) << ((64 - 8 * min(length + 1, 8)) as u64);
}

function tailOf(start: i32, length: i32): u64 {
  return load<u64>(start + length - 8) & (((8 - length) as i64) >> 63);
}

function firstOffset(parent: i32, head: u64, tail: u64): i32 {
  const mixed = (head ^ (head >> 32) ^ rotl<u64>(tail, 17) ^ (parent as u64)) * 0x9e3779b97f4a7c15;
  return ((mixed >> 36) as i32) & offsetMask;
}

/** The key's entry, or the free one that it would take. */
function probe(parent: i32, start: i32, length: i32): i32 {
  let offset = firstOffset(parent, headOf(start, length), tailOf(start, length));
  while (
    load<i32>(table + offset, LENGTH) !== 0 &&
    !inline.always(holds(table + offset, parent, start, length))
  ) {
    offset = (offset + ENTRY_BYTES) & offsetMask;
  }
  return table + offset;
}

function holds(entry: i32, parent: i32, start: i32, length: i32): bool {
  if (load<i32>(entry, LENGTH) !== length + 1 || load<i32>(entry, PARENT) !== parent) return false;
  for (let at = 0; at < length; at += 16) {
    const same = ctz(~i8x16.bitmask(i8x16.eq(v128.load(entry + at, TEXT), v128.load(start + at))));
    if (same < min(16, length - at)) return false;
  }
  return true;
}
