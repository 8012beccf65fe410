/**
 * Signed 64-bit integers as pairs of words, low word first, so that no BigInt is made to move or compare
 * one. Indexes count keys, not words. `flipDouble` lets doubles share the representation.
 */
export type Keys = Int32Array;

export const NO_KEYS: Keys = /* @__PURE__ */ new Int32Array(0);

export const SIGN_BIT = 1 << 31;

export function keyCount(keys: Keys): number {
  return keys.length >> 1;
}

export function isBelow(a: Keys, i: number, b: Keys, j: number): boolean {
  const high = a[2 * i + 1];
  const otherHigh = b[2 * j + 1];
  return high < otherHigh || (high === otherHigh && a[2 * i] >>> 0 < b[2 * j] >>> 0);
}

export function copyKey(source: Keys, from: number, target: Keys, to: number): void {
  const low = source[from << 1];
  const high = source[(from << 1) | 1];
  target[to << 1] = low;
  target[(to << 1) | 1] = high;
}

/**
 * Turns the bits of a double into a key that orders as the double does, with -0 just below 0, by
 * inverting the magnitude of a negative one. The same step turns the key back.
 */
export function flipDouble(source: Keys, from: number, target: Keys, to: number): void {
  const high = source[2 * from + 1];
  const sign = high >> 31;
  target[2 * to] = source[2 * from] ^ sign;
  target[2 * to + 1] = high ^ (sign >>> 1);
}

/** Merges two ascending lists. The result is one of them, or else comes from `allocate`. */
export function mergeKeys(a: Keys, b: Keys, allocate = newKeys): Keys {
  if (a.length === 0) return b;
  if (b.length === 0) return a;
  const aCount = keyCount(a);
  const bCount = keyCount(b);
  const merged = allocate(aCount + bCount);
  for (let i = 0, j = 0; i < aCount || j < bCount; ) {
    if (i === aCount || (j < bCount && isBelow(b, j, a, i))) copyKey(b, j, merged, i + j++);
    else copyKey(a, i, merged, j + i++);
  }
  return merged;
}

export function newKeys(count: number): Keys {
  return new Int32Array(2 * count);
}
