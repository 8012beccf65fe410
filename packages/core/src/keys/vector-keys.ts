// The fast road from a column to ids.

import { residentCopy } from "../kernels/resident.js";
import { viewOf, wordsOf } from "../sketches/common/views.js";
import { pinned } from "../sort/scratch.js";
import { gather } from "../values/gather.js";
import type { BytesVector, DatumVector, DictionaryVector, FlatVector, Vector } from "../values/vector.js";
import {
  BLOCK_ROWS,
  blockIds,
  blockKeys,
  loadBytes,
  loadDoubles,
  loadInt32,
  loadInt64,
  NOT_LOADED,
} from "./block.js";
import { idOfDatum } from "./datum-keys.js";
import { blockMisses, type KeyTable, LEAST_KERNEL_ROWS, NO_ROOM } from "./key-table.js";

const NULL_ID = -1;

/**
 * Writes to `blockIds` the ids of at most `BLOCK_ROWS` rows from `start` on, -1 for NULL. Returns how many: all,
 * or those before the first whose key would take the table past `limit`.
 */
type Assign<V> = (table: KeyTable, vector: V, start: number, rows: number, limit: number) => number;

export const assignIds: Assign<Vector> = (table, vector, start, rows, limit) => {
  const assigned = assignValues(table, vector, start, rows, limit);
  const { valid } = vector;
  if (valid !== null) {
    const ids = blockIds();
    for (let i = 0; i < assigned; i++) if (valid[start + i] === 0) ids[i] = NULL_ID;
  }
  return assigned;
};

/** Leaves any id at all where a row is NULL. */
const assignValues: Assign<Vector> = (table, vector, start, rows, limit) => {
  switch (vector.layout) {
    case "int32":
      loadInt32(vector.values, start, rows);
      return assignLoaded(table, vector.valid, start, rows, limit);
    case "int64":
      loadInt64(wordsOf(vector.values), start, rows);
      return assignLoaded(table, vector.valid, start, rows, limit);
    case "float64":
      loadDoubles(vector.values, start, rows);
      return assignLoaded(table, vector.valid, start, rows, limit);
    case "bytes": {
      const assigned = table.assignByKernel(vector, start, rows, limit);
      return assigned >= 0 ? assigned : assignBytes(table, vector, start, rows, limit);
    }
    case "datums":
      return assignDatums(table, vector, start, rows, limit);
    case "dictionary":
      return assignCodes(table, vector, start, rows, limit);
  }
};

const assignLoaded: Assign<Uint8Array | null> = (table, valid, start, rows, limit) => {
  const assigned = valid === null ? table.assignNumbersByKernel(rows, limit) : -1;
  if (assigned >= 0) return assigned;
  const keys = blockKeys();
  const ids = blockIds();
  const missed = blockMisses();
  const misses = table.guessBlock(rows);
  for (let miss = 0; miss < misses; miss++) {
    const i = missed[miss];
    if (valid !== null && valid[start + i] === 0) continue;
    const id = table.idOfPair(keys[2 * i], keys[2 * i + 1], limit);
    if (id < 0) return i;
    ids[i] = id;
  }
  return rows;
};

const assignBytes: Assign<BytesVector> = (table, { bytes, starts, ends, valid }, start, rows, limit) => {
  const keys = blockKeys();
  const ids = blockIds();
  const missed = blockMisses();
  const view = viewOf(bytes);
  loadBytes(view, starts, ends, start, rows);
  const misses = table.guessBlock(rows);
  for (let miss = 0; miss < misses; miss++) {
    const i = missed[miss];
    if (valid !== null && valid[start + i] === 0) continue;
    const id =
      keys[2 * i + 1] === NOT_LOADED
        ? table.idOfBytes(view, starts[start + i], ends[start + i], limit)
        : table.idOfPair(keys[2 * i], keys[2 * i + 1], limit);
    if (id < 0) return i;
    ids[i] = id;
  }
  return rows;
};

const assignDatums: Assign<DatumVector> = (table, { type, values, valid }, start, rows, limit) => {
  const ids = blockIds();
  for (let i = 0; i < rows; i++) {
    ids[i] = NULL_ID;
    if (type.kind === "null" || (valid !== null && valid[start + i] === 0)) continue;
    ids[i] = idOfDatum(table, type, values[start + i], limit);
    if (ids[i] === NO_ROOM) return i;
  }
  return rows;
};

/** The entries that a block needs looked up, and the place in it where each first comes. */
const newCodes = /* @__PURE__ */ pinned(Int32Array, BLOCK_ROWS);
const newRows = /* @__PURE__ */ pinned(Int32Array, BLOCK_ROWS);

const assignCodes: Assign<DictionaryVector> = (table, vector, start, rows, limit) => {
  const fresh = newCodes();
  const codes = vector.codes.subarray(start, start + rows);
  const valid = vector.valid?.subarray(start, start + rows) ?? null;
  const { known, epochs } = cacheOf(vector);
  const count = listNewCodes(codes, valid, epochs, table.epoch, fresh, newRows());
  const found =
    count && assignValues(table, entriesOf(vector.dictionary, fresh.subarray(0, count)), 0, count, limit);
  rememberIds(fresh, found, blockIds(), known);
  forgetCodes(fresh, found, count, epochs);
  const assigned = found < count ? newRows()[found] : rows;
  recallIds(codes, valid, assigned, known, blockIds());
  return assigned;
};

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
