// AssemblyScript, a guest kernel. The coupons of many values at once; src/sketches/hll/murmur.ts defines them.
// biome-ignore-all lint/correctness/noPrecisionLoss: these literals are 64-bit integers

const SEED: u64 = 9001;
const C1: u64 = 0x87c37b91114253d5;
const C2: u64 = 0x4cf5ad432745937f;

/** Replaces `count` 64-bit keys with as many 32-bit coupons. */
export function couponsOfKeys(keys: i32, count: i32): void {
  for (let i = 0; i < count; i++) {
    const h1 = SEED ^ inline.always(mixFirst(load<u64>(keys + 8 * i)));
    store<u32>(keys + 4 * i, inline.always(finish(h1, SEED, 8)));
  }
}

/** An empty string gets the coupon 0. */
export function couponsOfStrings(text: i32, starts: i32, ends: i32, count: i32, coupons: i32): void {
  for (let i = 0; i < 4 * count; i += 4) {
    const start = load<i32>(starts + i);
    const length = load<i32>(ends + i) - start;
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
    store<u32>(coupons + i, select<u32>(inline.always(finish(h1, h2, length)), 0, length));
  }
}

function mixFirst(lane: u64): u64 {
  return rotl<u64>(lane * C1, 31) * C2;
}

function mixSecond(lane: u64): u64 {
  return rotl<u64>(lane * C2, 33) * C1;
}

function avalanche(h: u64): u64 {
  const once = (h ^ (h >> 33)) * 0xff51afd7ed558ccd;
  const twice = (once ^ (once >> 33)) * 0xc4ceb9fe1a85ec53;
  return twice ^ (twice >> 33);
}

function finish(h1: u64, h2: u64, length: u64): u32 {
  const sum = (h1 ^ length) + (h2 ^ length);
  const second = inline.always(avalanche(sum + (h2 ^ length)));
  const low = inline.always(avalanche(sum)) + second;
  // Bit 1 caps the leading zeros at 62.
  return (u32(low) & 0x3ffffff) | ((u32(clz<u64>((low + second) | 2)) + 1) << 26);
}
