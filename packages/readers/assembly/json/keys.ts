// What TypeScript has made of each key so far: a hash table from a selection and a key's bytes to the
// selection of its value.

const SLOT_BITS = 9;
const SLOTS = 1 << SLOT_BITS;
/** An entry is the key's length plus one, its selection, its child, the child's inner count, and the key. */
const ENTRY_BYTES = 128;
const KEY_OFFSET = 16;

let table: usize = 0;
let size = 0;

export function keyTableBytes(): i32 {
  return SLOTS * ENTRY_BYTES;
}

export function configureKeys(offset: usize): void {
  table = offset;
  size = 0;
  memory.fill(table, 0, SLOTS * ENTRY_BYTES);
}

/** A key that finds no room is left to TypeScript each time. */
export function learnKey(selection: i32, start: usize, length: i32, child: i32, inner: i32): void {
  if (length > ENTRY_BYTES - KEY_OFFSET || 4 * size >= 3 * SLOTS) return;
  if (findKey(selection, start, length) !== 0) return;
  let slot = firstSlot(selection, start, length);
  while (load<i32>(table + slot * ENTRY_BYTES) !== 0) slot = (slot + 1) & (SLOTS - 1);
  const entry = table + slot * ENTRY_BYTES;
  v128.store(entry, i32x4(length + 1, selection, child, inner));
  memory.copy(entry + KEY_OFFSET, start, length);
  size++;
}

/** The key's entry, or 0. */
export function findKey(selection: i32, start: usize, length: i32): usize {
  let slot = inline.always(firstSlot(selection, start, length));
  while (true) {
    const entry = table + slot * ENTRY_BYTES;
    if (load<i32>(entry) === 0) return 0;
    const mayMatch = load<i32>(entry) === length + 1 && load<i32>(entry, 4) === selection;
    if (mayMatch && inline.always(sameBytes(entry + KEY_OFFSET, start, length))) return entry;
    slot = (slot + 1) & (SLOTS - 1);
  }
}

export function keyChild(entry: usize): i32 {
  return load<i32>(entry, 8);
}

export function keyInner(entry: usize): i32 {
  return load<i32>(entry, 12);
}

/** From the key's first and last two bytes. For a short key those include its quotes, which never vary. */
function firstSlot(selection: i32, start: usize, length: i32): i32 {
  const ends = length === 0 ? 0 : ((<i32>load<u16>(start)) << 16) | load<u16>(start + length - 2);
  return ((ends + length * 97 + selection * 7919) * 0x2c9277b5) >>> (32 - SLOT_BITS);
}

function sameBytes(a: usize, b: usize, length: i32): bool {
  let at = 0;
  while (true) {
    const same = ctz(~i8x16.bitmask(i8x16.eq(v128.load(a + at), v128.load(b + at))));
    if (at + same >= length) return true;
    if (same < 16) return false;
    at += 16;
  }
}
