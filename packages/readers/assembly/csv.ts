// AssemblyScript. Finds the cells of regular CSV records, looking at 64 bytes at a time, and stops before any
// other record: src/csv/record.ts defines the format, and reads those.

const LF: i32 = 0x0a;
const CR: i32 = 0x0d;
const BLOCK_BYTES: i32 = 64;

// Negative where the format has none.
let delimiterByte: i32 = 0;
let quoteByte: i32 = 0;

let cellsPerRecord: i32 = 0;
let rowCapacity: i32 = 0;
/** For each column, the address of its cells' starts, which their ends follow; or 0 if it is not wanted. */
let slotTable: i32 = 0;
/** For each row, the line that it starts on. */
let lineTable: i32 = 0;
/** The offset and the line of the first record that `scan` did not take. */
let cursor: i32 = 0;

export function configure(
  delimiter: i32,
  quote: i32,
  width: i32,
  capacity: i32,
  slots: i32,
  lines: i32,
  cursorAddress: i32,
): void {
  delimiterByte = delimiter;
  quoteByte = quote;
  cellsPerRecord = width;
  rowCapacity = capacity;
  slotTable = slots;
  lineTable = lines;
  cursor = cursorAddress;
}

/** One bit for each of 16 bytes that is a delimiter, a quote or a line break. */
function marksAt(at: i32, delimiters: v128, quotes: v128): u64 {
  const bytes = v128.load(at);
  const breaks = v128.or(i8x16.eq(bytes, i8x16.splat(LF as i8)), i8x16.eq(bytes, i8x16.splat(CR as i8)));
  const others = v128.or(i8x16.eq(bytes, delimiters), i8x16.eq(bytes, quotes));
  return i8x16.bitmask(v128.or(breaks, others)) as u32 as u64;
}

/** Adds rows from `row` on, moves the cursor past them, and returns the new number of rows. */
export function scan(row: i32, stop: i32, end: i32): i32 {
  const delimiter = delimiterByte;
  const quote = quoteByte;
  const delimiters = i8x16.splat((delimiter < 0 ? LF : delimiter) as i8);
  const quotes = i8x16.splat((quote < 0 ? LF : quote) as i8);
  const firstSlot = slotTable;
  const lastSlot = firstSlot + 4 * (cellsPerRecord - 1);
  const endsOffset = 4 * rowCapacity;

  let cell = load<i32>(cursor);
  let line = load<i32>(cursor, 4);
  let slot = firstSlot;
  let inQuotes = false;
  /** 1 if the cell is quoted: the bytes to drop at each of its ends. */
  let margin = 0;
  let content = 0;

  for (let block = cell; block < end; block += BLOCK_BYTES) {
    let marks =
      inline.always(marksAt(block, delimiters, quotes)) |
      (inline.always(marksAt(block + 16, delimiters, quotes)) << 16) |
      (inline.always(marksAt(block + 32, delimiters, quotes)) << 32) |
      (inline.always(marksAt(block + 48, delimiters, quotes)) << 48);
    if (end - block < BLOCK_BYTES) marks &= ((1 as u64) << ((end - block) as u64)) - 1;

    for (; marks !== 0; marks &= marks - 1) {
      const at = block + (ctz(marks) as i32);
      const byte = load<u8>(at) as i32;
      if (inQuotes) {
        if (byte === quote) {
          const after = load<u8>(at, 1) as i32;
          if (after !== delimiter && after !== LF && after !== CR) {
            if (after !== quote || load<i32>(slot) !== 0) return row;
          }
          inQuotes = false;
        } else if (byte === LF || (byte === CR && (load<u8>(at, 1) as i32) !== LF)) {
          line++;
        }
        continue;
      }
      if (byte === quote) {
        // It opens the cell, or is the second of a pair. Any other is text.
        if (at === cell) margin = 1;
        inQuotes = margin === 1;
        continue;
      }
      if (at < cell) continue; // The LF of a CRLF.

      const starts = load<i32>(slot);
      if (starts !== 0) {
        store<i32>(starts + 4 * row, cell + margin);
        store<i32>(starts + 4 * row + endsOffset, at - margin);
      }
      content |= at - cell - 2 * margin;
      margin = 0;
      cell = at + 1;
      if (byte === delimiter) {
        if (slot === lastSlot) return row;
        slot += 4;
        continue;
      }

      if (slot !== lastSlot || content === 0) return row;
      if (byte === CR && cell < end && (load<u8>(cell) as i32) === LF) cell++;
      store<i32>(lineTable + 4 * row, load<i32>(cursor, 4));
      store<i32>(cursor, cell);
      store<i32>(cursor, ++line, 4);
      if (++row === rowCapacity || cell >= stop) return row;
      slot = firstSlot;
      content = 0;
    }
  }
  return row;
}

/** May also say no because of one of the 15 bytes after `end`. */
export function isAscii(start: i32, end: i32): bool {
  let seen = i8x16.splat(0);
  for (let at = start; at < end; at += 16) seen = v128.or(seen, v128.load(at));
  return i8x16.bitmask(seen) === 0;
}
