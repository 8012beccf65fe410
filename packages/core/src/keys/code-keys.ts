// From a dictionary's codes to ids. An entry is looked up only the first time that its code comes.

import { residentCopy } from "../kernels/resident.js";
import { pinned } from "../sort/scratch.js";
import { gather } from "../values/gather.js";
import type { DictionaryVector, FlatVector } from "../values/vector.js";
import { BLOCK_ROWS, blockIds, NULL_ID } from "./block.js";
import { type KeyTable, LEAST_KERNEL_ROWS } from "./key-table.js";

/** The entries that a block needs looked up, and the place in it where each first comes. */
const newCodes = /* @__PURE__ */ pinned(Int32Array, BLOCK_ROWS);
const newRows = /* @__PURE__ */ pinned(Int32Array, BLOCK_ROWS);

/** As `assignIds`. `lookUp` does the same for the first `count` of some entries. */
export function assignCodes(
  { epoch }: KeyTable,
  vector: DictionaryVector,
  start: number,
  rows: number,
  lookUp: (entries: FlatVector, count: number) => number,
): number {
  const fresh = newCodes();
  const codes = vector.codes.subarray(start, start + rows);
  const valid = vector.valid?.subarray(start, start + rows) ?? null;
  const { known, epochs } = cacheOf(vector);
  const count = listNewCodes(codes, valid, epochs, epoch, fresh, newRows());
  const found = count && lookUp(entriesOf(vector.dictionary, fresh.subarray(0, count)), count);
  rememberIds(fresh, found, blockIds(), known);
  forgetCodes(fresh, found, count, epochs);
  const assigned = found < count ? newRows()[found] : rows;
  recallIds(codes, valid, assigned, known, blockIds());
  return assigned;
}

function listNewCodes(
  codes: Int32Array,
  valid: Uint8Array | null,
  epochs: Float64Array,
  epoch: number,
  fresh: Int32Array,
  firstRows: Int32Array,
): number {
  let count = 0;
  for (let i = 0; i < codes.length; i++) {
    if (valid !== null && valid[i] === 0) continue;
    const code = codes[i];
    fresh[count] = code;
    firstRows[count] = i;
    count += +(epochs[code] !== epoch);
    epochs[code] = epoch;
  }
  return count;
}

function rememberIds(fresh: Int32Array, found: number, ids: Int32Array, known: Int32Array): void {
  for (let i = 0; i < found; i++) known[fresh[i]] = ids[i];
}

function forgetCodes(fresh: Int32Array, from: number, to: number, epochs: Float64Array): void {
  for (let i = from; i < to; i++) epochs[fresh[i]] = 0;
}

function recallIds(
  codes: Int32Array,
  valid: Uint8Array | null,
  rows: number,
  known: Int32Array,
  ids: Int32Array,
): void {
  for (let i = 0; i < rows; i++) ids[i] = valid === null || valid[i] !== 0 ? known[codes[i]] : NULL_ID;
}

const entryStarts = /* @__PURE__ */ pinned(Int32Array, BLOCK_ROWS);
const entryEnds = /* @__PURE__ */ pinned(Int32Array, BLOCK_ROWS);

function entriesOf(dictionary: FlatVector, codes: Int32Array): FlatVector {
  if (dictionary.layout !== "bytes") return gather(dictionary, codes);
  const starts = entryStarts();
  const ends = entryEnds();
  for (let i = 0; i < codes.length; i++) {
    starts[i] = dictionary.starts[codes[i]];
    ends[i] = dictionary.ends[codes[i]];
  }
  const bytes = codes.length < LEAST_KERNEL_ROWS ? dictionary.bytes : residentCopy(dictionary);
  return { layout: "bytes", type: dictionary.type, valid: null, bytes, starts, ends };
}

/** The id that each code last had, and the epoch of the table in which it had it. */
interface CodeCache {
  readonly known: Int32Array;
  readonly epochs: Float64Array;
}

/** A cache belongs to its dictionary, not to a table, so that a million small tables need only one. */
const codeCaches = /* @__PURE__ */ new WeakMap<FlatVector, CodeCache>();

function cacheOf({ dictionary, size }: DictionaryVector): CodeCache {
  let cache = codeCaches.get(dictionary);
  if (cache === undefined || cache.known.length < size) {
    cache = { known: new Int32Array(size), epochs: new Float64Array(size) };
    codeCaches.set(dictionary, cache);
  }
  return cache;
}
