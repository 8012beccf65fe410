import { below, type Random } from "./data.js";

/** How many damaged inputs a decoder's fuzz test tries. Set FUZZ_RUNS for a long run. */
export const FUZZ_RUNS = Number(process.env.FUZZ_RUNS ?? 3000);

const EDGE_BYTES = [0, 1, 2, 0x7f, 0x80, 0xff];

/** A copy with one to three faults: bytes changed, cut off, dropped or put in. */
export function damaged(original: Uint8Array, random: Random): Uint8Array {
  const bytes = Array.from(original);
  for (let faults = 1 + below(random, 3); faults > 0 && bytes.length > 0; faults--) {
    // Squaring favours the header, where the counts are.
    const at = Math.floor(bytes.length * random() ** (1 + below(random, 2)));
    const kind = below(random, 10);
    if (kind < 3) bytes[at] ^= 1 << below(random, 8);
    else if (kind < 5) bytes[at] = EDGE_BYTES[below(random, EDGE_BYTES.length)];
    else if (kind < 7) bytes[at] = below(random, 256);
    else if (kind < 8) bytes.length = at;
    else if (kind < 9) bytes.splice(at, 1 + below(random, 8));
    else bytes.splice(at, 0, below(random, 256));
  }
  return Uint8Array.from(bytes);
}
