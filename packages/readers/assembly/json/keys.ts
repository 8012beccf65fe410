// What TypeScript has made of each key so far: a hash table from a selection and a key's bytes to the
// selection of its value.

const SLOT_BITS = 9;
const SLOTS = 1 << SLOT_BITS;

// The fields of an entry. Its text is the key with its closing quote, so only a free entry has length 0.
const LENGTH = 0;
const SELECTION = 4;
const CHILD = 8;
const INNER = 12;
/** The entry that followed this one last time. */
const NEXT = 16;
const TEXT = 32;
const ENTRY_BYTES = 128;

let table: usize = 0;
let size = 0;
let previous: usize = 0;

export function keyTableBytes(): i32 {
  return SLOTS * ENTRY_BYTES;
}

export function configureKeys(offset: usize): void {
  table = previous = offset;
  size = 0;
  memory.fill(table, 0, SLOTS * ENTRY_BYTES);
}

/** A key that finds no room is left to TypeScript each time. */
export function learnKey(selection: i32, start: usize, length: i32, child: i32, inner: i32): void {
  if (length > ENTRY_BYTES - TEXT || 4 * size >= 3 * SLOTS) return;
  const entry = probe(selection, start, length);
  size += <i32>(keyLength(entry) === 0);
  v128.store(entry, i32x4(length, selection, child, inner));
  memory.copy(entry + TEXT, start, length);
}

/**
 * The entry of the key at `start`, if it is the one that came next last time, or 0. Records repeat their
 * keys, and a right guess spares the wait for the key's length.
 */
export function guessKey(selection: i32, start: usize): usize {
  const entry = load<usize>(previous, NEXT);
  if (entry === 0 || !inline.always(holds(entry, selection, start))) return 0;
  previous = entry;
  return entry;
}

/** The key's entry, or 0. */
export function findKey(selection: i32, start: usize, length: i32): usize {
  const entry = probe(selection, start, length);
  if (keyLength(entry) === 0) return 0;
  store<usize>(previous, entry, NEXT);
  previous = entry;
  return entry;
}

export function keyLength(entry: usize): i32 {
  return load<i32>(entry, LENGTH);
}

export function keyChild(entry: usize): i32 {
  return load<i32>(entry, CHILD);
}

export function keyInner(entry: usize): i32 {
  return load<i32>(entry, INNER);
}

/** The key's entry, or the free one that it would take. */
function probe(selection: i32, start: usize, length: i32): usize {
  let hash = selection;
  for (let i = 0; i < length; i++) hash = hash * 31 + load<u8>(start + i);
  let slot = (hash * 0x2c9277b5) >>> (32 - SLOT_BITS);
  while (true) {
    const entry = table + slot * ENTRY_BYTES;
    if (keyLength(entry) === 0 || holds(entry, selection, start)) return entry;
    slot = (slot + 1) & (SLOTS - 1);
  }
}

function holds(entry: usize, selection: i32, start: usize): bool {
  if (load<i32>(entry, SELECTION) !== selection) return false;
  let at = 0;
  while (true) {
    const same = ctz(~i8x16.bitmask(i8x16.eq(v128.load(entry + at, TEXT), v128.load(start + at))));
    if (at + same >= keyLength(entry)) return true;
    if (same < 16) return false;
    at += 16;
  }
}
