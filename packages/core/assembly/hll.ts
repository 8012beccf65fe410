// AssemblyScript, a guest kernel. The coupons of many values at once; src/sketches/hll/murmur.ts defines them.
// Both functions leave out most coupons whose rank is `floor` or less, and return how many they wrote.
// biome-ignore-all lint/correctness/noPrecisionLoss: these literals are 64-bit integers

const SEED: u64 = 9001;
const C1: u64 = 0x87c37b91114253d5;
const C2: u64 = 0x4cf5ad432745937f;
/** The hash's last step changes only the low 31 bits of three terms, so it moves their sum by less than this. */
const LAST_STEP: u64 = 0x200000000;

/** Writes the 32-bit coupons over the 64-bit keys. */
export function couponsOfKeys(keys: i32, count: i32, floor: i32): i32 {
  const most = inline.always(mostKept(floor));
  let to = keys;
  // Each turn starts on the next key, so that the processor has two chains of multiplications to work on.
  let next = inline.always(mixFirst(load<u64>(keys)));
  for (let at = keys, end = keys + 8 * count; at < end; at += 8) {
    const h1 = SEED ^ 8 ^ next;
    next = inline.always(mixFirst(load<u64>(at, 8)));
    to = inline.always(finish(h1, SEED ^ 8, most, to));
  }
  return (to - keys) >> 2;
}

/** An empty string gets the coupon 0, which is never left out. */
export function couponsOfStrings(
  text: i32,
  starts: i32,
  ends: i32,
  count: i32,
  floor: i32,
  coupons: i32,
): i32 {
  const most = inline.always(mostKept(floor));
  let to = coupons;
  for (let i = 0; i < 4 * count; i += 4) {
    const start = load<i32>(starts + i);
    const length = load<i32>(ends + i) - start;
    if (length === 0) {
      store<u32>(to, 0);
      to += 4;
      continue;
    }
    let at = text + start;
    let h1 = SEED;
    let h2 = SEED;
    for (const blocksEnd = at + (length & ~15); at < blocksEnd; at += 16) {
      h1 = (rotl<u64>(h1 ^ inline.always(mixFirst(load<u64>(at))), 27) + h2) * 5 + 0x52dce729;
      h2 = (rotl<u64>(h2 ^ inline.always(mixSecond(load<u64>(at, 8))), 31) + h1) * 5 + 0x38495ab5;
    }
    // The last 0 to 15 bytes, without a branch on how many. A shift counts modulo 64, so the mask fits either lane.
    const mask = (u64(1) << u64(8 * length)) - 1;
    const fillsFirst = -u64((length >> 3) & 1);
    h1 ^= inline.always(mixFirst(load<u64>(at) & (mask | fillsFirst)));
    h2 ^= inline.always(mixSecond(load<u64>(at, 8) & mask & fillsFirst));
    to = inline.always(finish(h1 ^ length, h2 ^ length, most, to));
  }
  return (to - coupons) >> 2;
}

/** A rank is above the floor if the hash's second half has that many leading zeros. */
function mostKept(floor: i32): u64 {
  return floor === 0 ? u64.MAX_VALUE : (u64.MAX_VALUE >> floor) + 2 * LAST_STEP;
}

function mixFirst(lane: u64): u64 {
  return rotl<u64>(lane * C1, 31) * C2;
}

function mixSecond(lane: u64): u64 {
  return rotl<u64>(lane * C2, 33) * C1;
}

/** All of the avalanche but its last step. */
function spread(h: u64): u64 {
  const once = (h ^ (h >> 33)) * 0xff51afd7ed558ccd;
  return (once ^ (once >> 33)) * 0xc4ceb9fe1a85ec53;
}

/** Writes the coupon at `to` unless its rank is plainly too low, and returns where the next one goes. */
function finish(h1: u64, h2: u64, most: u64, to: i32): i32 {
  const first = inline.always(spread(h1 + h2));
  const second = inline.always(spread(h1 + h2 + h2));
  if (first + second + second + LAST_STEP > most) return to;
  const mixed = second ^ (second >> 33);
  const low = (first ^ (first >> 33)) + mixed;
  // Bit 1 caps the leading zeros at 62.
  store<u32>(to, (u32(low) & 0x3ffffff) | ((u32(clz<u64>((low + mixed) | 2)) + 1) << 26));
  return to + 4;
}
