import { scratch } from "../../sort/scratch.js";
import type { Counted } from "../../values/counted.js";
import { gather } from "../../values/gather.js";
import type { DictionaryVector, FlatVector } from "../../values/vector.js";

/** By code. All zero between calls. */
const tallies = /* @__PURE__ */ scratch(Int32Array);
const seenCodes = /* @__PURE__ */ scratch(Int32Array);

/** The entries that some rows use, in order of first appearance. */
export function countCodes(vector: DictionaryVector, start: number, end: number): Counted {
  const { codes, valid, size, dictionary } = vector;
  const [tally, seen] = [tallies(size), seenCodes(size + 1)];
  const used = seen.subarray(
    0,
    tallyCodes(codes.subarray(start, end), valid?.subarray(start) ?? null, tally, seen),
  );
  return { values: gather(dictionary, used) as FlatVector, counts: takeCounts(tally, used) };
}

/** Returns how many codes it has listed in `seen`. */
function tallyCodes(
  codes: Int32Array,
  valid: Uint8Array | null,
  tally: Int32Array,
  seen: Int32Array,
): number {
  let distinct = 0;
  for (let row = 0; row < codes.length; row++) {
    if (valid !== null && valid[row] === 0) continue;
    seen[distinct] = codes[row];
    distinct += +(tally[codes[row]]++ === 0);
  }
  return distinct;
}

function takeCounts(tally: Int32Array, used: Int32Array): Float64Array {
  const counts = new Float64Array(used.length);
  for (let i = 0; i < used.length; i++) {
    counts[i] = tally[used[i]];
    tally[used[i]] = 0;
  }
  return counts;
}
