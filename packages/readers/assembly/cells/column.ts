// The column that the loops work on: addresses of its arrays, and how it spells a missing value.

export let starts: i32 = 0;
export let ends: i32 = 0;
export let values: i32 = 0;
let valid: i32 = 0;
let nulls: i32 = 0;
let missingWord: u64 = 0;
let missingLength: i32 = 0;

/** `validBytes` has a 1 for each row, and gets a 0 for each NULL. */
export function selectCells(cellStarts: i32, cellEnds: i32, output: i32, validBytes: i32): void {
  starts = cellStarts;
  ends = cellEnds;
  values = output;
  valid = validBytes;
  nulls = 0;
}

/** A word of fewer than eight bytes, as two little-endian halves. */
export function selectMissingWord(low: u32, high: u32, length: i32): void {
  missingWord = (low as u64) | ((high as u64) << 32);
  missingLength = length;
}

/** Since `selectCells`. */
export function nullCount(): i32 {
  return nulls;
}

/** Makes the row NULL if its cell is empty or holds the missing word. */
export function takeMissing(row: i32, start: i32, end: i32): bool {
  const length = end - start;
  if (length !== 0) {
    const mask = ((1 as u64) << ((8 * length) as u64)) - 1;
    if (length !== missingLength || (load<u64>(start) & mask) !== missingWord) return false;
  }
  store<u8>(valid + row, 0);
  nulls++;
  return true;
}
