// Adds up the rows of a block by the ids that `assignIds` has given them.

import { blockIds } from "./block.js";

export function countBlock(counts: Float64Array, rows: number): void {
  const ids = blockIds();
  let i = 0;
  // Four at a time until a NULL comes, since V8 checks the array anew at each turn of a loop.
  for (; i + 3 < rows && (ids[i] | ids[i + 1] | ids[i + 2] | ids[i + 3]) >= 0; i += 4) {
    counts[ids[i]]++;
    counts[ids[i + 1]]++;
    counts[ids[i + 2]]++;
    counts[ids[i + 3]]++;
  }
  for (; i < rows; i++) if (ids[i] >= 0) counts[ids[i]]++;
}

export function weighBlock(counts: Float64Array, rows: number, weights: Float64Array, start: number): void {
  const ids = blockIds();
  for (let i = 0; i < rows; i++) if (ids[i] >= 0) counts[ids[i]] += weights[start + i];
}
