// Whether a row may be the header again, however that is quoted or ordered. src/csv/header-bytes.ts makes the table
// and explains it.

import { quote } from "./format";

const MAY_START: i32 = 1;
const MAY_END_BIT: i32 = 1;
const FLAG_BITS: i32 = 2;

let table: i32 = 0;
let shortest: i32 = 0;
/** How many lengths from `shortest` on the header may have. 0 if there is none. */
let lengths: u32 = 0;
let weight: i32 = 0;

export function configureHeader(entries: i32, leastLength: i32, lengthCount: u32, totalWeight: i32): void {
  table = entries;
  shortest = leastLength;
  lengths = lengthCount;
  weight = totalWeight;
}

export function mayBeHeader(start: i32, end: i32): bool {
  // Without branches, since lengths and letters come in no order that the processor could learn.
  const first = load<u8>(start + i32((load<u8>(start) as i32) === quote));
  const last = load<u8>(end - 1 - i32((load<u8>(end - 1) as i32) === quote));
  const hasEnds =
    load<i32>(table + 4 * (first as i32)) & MAY_START & (load<i32>(table + 4 * (last as i32)) >> MAY_END_BIT);
  return (hasEnds & i32(((end - start - shortest) as u32) < lengths)) !== 0 && hasWeight(start, end);
}

function hasWeight(start: i32, end: i32): bool {
  let sum = 0;
  for (let at = start; at < end; at++) {
    const entry = load<i32>(table + 4 * (load<u8>(at) as i32));
    if (entry === 0) return false;
    sum += entry >> FLAG_BITS;
  }
  return sum === weight;
}
