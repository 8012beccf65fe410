// XXH64 with the seed 0, whose low half ends a Zstandard frame.

const P1: u64 = ((0x9e3779b1 as u64) << 32) | 0x85ebca87;
const P2: u64 = ((0xc2b2ae3d as u64) << 32) | 0x27d4eb4f;
const P3: u64 = ((0x165667b1 as u64) << 32) | 0x9e3779f9;
const P4: u64 = ((0x85ebca77 as u64) << 32) | 0xc2b2ae63;
const P5: u64 = ((0x27d4eb2f as u64) << 32) | 0x165667c5;

const LANES = memory.data(32) as u32;
let hashed: u64 = 0;

function round(lane: u64, word: u64): u64 {
  return rotl(lane + word * P2, 31) * P1;
}

export function startHash(): void {
  store<u64>(LANES, P1 + P2);
  store<u64>(LANES, P2, 8);
  store<u64>(LANES, 0, 16);
  store<u64>(LANES, 0 - P1, 24);
  hashed = 0;
}

/** Takes in the whole stripes of 32 bytes, and returns how many bytes are left over. */
export function hashStripes(at: u32, end: u32): u32 {
  let a = load<u64>(LANES);
  let b = load<u64>(LANES, 8);
  let c = load<u64>(LANES, 16);
  let d = load<u64>(LANES, 24);
  hashed += (end - at) & ~31;
  for (; end - at >= 32; at += 32) {
    a = inline.always(round(a, load<u64>(at)));
    b = inline.always(round(b, load<u64>(at, 8)));
    c = inline.always(round(c, load<u64>(at, 16)));
    d = inline.always(round(d, load<u64>(at, 24)));
  }
  store<u64>(LANES, a);
  store<u64>(LANES, b, 8);
  store<u64>(LANES, c, 16);
  store<u64>(LANES, d, 24);
  return end - at;
}

/** Given the bytes that were left over. */
export function finishHash(at: u32, end: u32): i32 {
  let hash = P5;
  if (hashed > 0) {
    hash = rotl(load<u64>(LANES), 1) + rotl(load<u64>(LANES, 8), 7);
    hash += rotl(load<u64>(LANES, 16), 12) + rotl(load<u64>(LANES, 24), 18);
    for (let lane = 0; lane < 4; lane++) hash = (hash ^ round(0, load<u64>(LANES + 8 * lane))) * P1 + P4;
  }
  hash += hashed + (end - at);
  for (; end - at >= 8; at += 8) hash = rotl(hash ^ round(0, load<u64>(at)), 27) * P1 + P4;
  for (; end - at >= 4; at += 4) hash = rotl(hash ^ ((load<u32>(at) as u64) * P1), 23) * P2 + P3;
  for (; at < end; at++) hash = rotl(hash ^ ((load<u8>(at) as u64) * P5), 11) * P1;
  hash = (hash ^ (hash >> 33)) * P2;
  hash = (hash ^ (hash >> 29)) * P3;
  return (hash ^ (hash >> 32)) as i32;
}
