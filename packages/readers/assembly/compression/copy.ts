// The two moves of every LZ77 decoder.

import { PATTERNS } from "./layout";

const STEPS: u32 = PATTERNS + 256;

/** For each distance below 16: the shuffle that repeats so many bytes, and the largest multiple of it in 16. */
export function prepareCopies(): void {
  for (let distance = 1; distance < 16; distance++) {
    for (let lane = 0; lane < 16; lane++) store<u8>(PATTERNS + 16 * distance + lane, lane % distance);
    store<u8>(STEPS + distance, 16 - (16 % distance));
  }
}

export function copyLiterals(to: u32, from: u32, length: u32): void {
  v128.store(to, v128.load(from));
  for (let done: u32 = 16; done < length; done += 16) v128.store(to + done, v128.load(from + done));
}

/** The match may overlap what it writes. `distance` is not 0. */
export function copyMatch(to: u32, distance: u32, length: u32): void {
  const from = to - distance;
  if (distance >= 16) {
    v128.store(to, v128.load(from));
    v128.store(to, v128.load(from, 16), 16);
    for (let done: u32 = 32; done < length; done += 32) {
      v128.store(to + done, v128.load(from + done));
      v128.store(to + done, v128.load(from + done, 16), 16);
    }
  } else {
    const pattern = i8x16.swizzle(v128.load(from), v128.load(16 * distance, PATTERNS));
    const step = load<u8>(distance, STEPS) as u32;
    for (let done: u32 = 0; done < length; done += step) v128.store(to + done, pattern);
  }
}
