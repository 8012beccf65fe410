/**
 * Drawn afresh in each process, so that no fixed input is slow everywhere. It only places keys in slots:
 * ids, results and saved bytes never depend on it.
 */
export const SEED = /* @__PURE__ */ Math.floor(Math.random() * 2 ** 30);

// In every hash here the high bits are the well-mixed ones. The multipliers, the golden ratio and some of
// MurmurHash3's and xxHash's, are literals: a bundler turns a named constant into a variable that each call must load.

/** Cheap, and spreads a run of integers evenly. Some inputs defeat it, so it chooses only the first slot. */
export function firstHash(low: number, high: number): number {
  return (Math.imul(low, 0x9e3779b1) + Math.imul(high, 0x85ebca6b)) | 0;
}

export function hashPair(low: number, high: number): number {
  const mixed = Math.imul(low ^ SEED, 0x9e3779b1) + Math.imul(high ^ (high >>> 16), 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
}

/** A long key, padded with zeros to a multiple of 16 bytes, is dealt out word by word to four lanes. One step of one. */
export function absorb(lane: number, word: number): number {
  const mixed = Math.imul(lane + word, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

export function joinLanes(a: number, b: number, c: number, d: number, length: number): number {
  const front = (Math.imul(a, 0x9e3779b1) + Math.imul(b, 0x85ebca6b)) | 0;
  const sum = (front + Math.imul(c, 0xc2b2ae35) + Math.imul(d, 0x27d4eb2f) + length) | 0;
  return Math.imul(sum ^ (sum >>> 15), 0x85ebca6b);
}
