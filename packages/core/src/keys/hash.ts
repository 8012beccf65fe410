/**
 * Drawn afresh in each process, so that no fixed input is slow everywhere. It only places keys in slots:
 * ids, results and saved bytes never depend on it.
 */
const SEED = /* @__PURE__ */ Math.floor(Math.random() * 2 ** 30);

// In every hash here the high bits are the well-mixed ones. The multipliers, the golden ratio and one of
// MurmurHash3's, are literals: a bundler turns a named constant into a variable that each call must load.

/** Cheap, and spreads a run of integers evenly. Some inputs defeat it, so it chooses only the first slot. */
export function firstHash(low: number, high: number): number {
  return (Math.imul(low, 0x9e3779b1) + Math.imul(high, 0x85ebca6b)) | 0;
}

export function hashPair(low: number, high: number): number {
  const mixed = Math.imul(low ^ SEED, 0x9e3779b1) + Math.imul(high ^ (high >>> 16), 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
}

/** Hashes eight bytes or more, in two lanes that the processor runs side by side. */
export function hashBytes(view: DataView, start: number, end: number): number {
  let even = SEED;
  let odd = SEED ^ (end - start);
  for (let at = start; at < end - 8; at += 8) {
    even = absorb(even, view.getInt32(at, true));
    odd = absorb(odd, view.getInt32(at + 4, true));
  }
  // The last eight bytes may overlap those before, which spares a loop over the tail.
  return hashPair(absorb(even, view.getInt32(end - 8, true)), absorb(odd, view.getInt32(end - 4, true)));
}

function absorb(hash: number, word: number): number {
  const mixed = Math.imul(hash + word, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}
