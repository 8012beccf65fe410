// How the text is written, as src/csv/dialect.ts describes it.

export const LF: i32 = 0x0a;
export const CR: i32 = 0x0d;
export const CRLF: i32 = CR | (LF << 8);
export const TAB: i32 = 0x09;
export const SPACE: i32 = 0x20;
export const NONE: i32 = -1;
/** The delimiter that stands for runs of spaces and tabs. */
export const BLANKS: i32 = -2;

export let delimiter: i32 = 0;
export let quote: i32 = 0;
export let escapeByte: i32 = 0;
/** Records that hold a quote are left to the caller. */
export let leavesQuotes = false;
export let padded = false;
export let ragged = false;
export let width: i32 = 0;

export function configureQuotes(quoteByte: i32, marker: i32, leaves: bool): void {
  quote = quoteByte;
  escapeByte = marker;
  leavesQuotes = leaves;
}

export function configureRows(delimiterByte: i32, cells: i32, isPadded: bool, isRagged: bool): void {
  delimiter = delimiterByte;
  width = cells;
  padded = isPadded;
  ragged = isRagged;
}

export function isBlank(at: i32): bool {
  const byte = load<u8>(at) as i32;
  return byte === SPACE || (byte === TAB && delimiter === BLANKS);
}
