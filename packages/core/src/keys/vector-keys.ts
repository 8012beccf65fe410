// The fast road from a column to ids: one loop for each layout, so that each stays monomorphic.

import {
  type BytesVector,
  type DatumVector,
  type DictionaryVector,
  type FlatVector,
  type Float64Vector,
  type Int32Vector,
  type Int64Vector,
  int64Words,
  type Vector,
} from "../values/vector.js";
import { idOfDatum } from "./datum-keys.js";
import { guessBytes, guessInt32, guessPairs, missedRows } from "./first-probe.js";
import { type KeyTable, NO_ROOM } from "./key-table.js";
import { pairOfDouble } from "./pair-keys.js";

export const NULL_ID = -1;

/**
 * Writes the ids of rows `start` to `end` - 1, at most `BLOCK_ROWS`, from `ids[at]` on. Returns `end`, or else the first row
 * whose key would take the table past `limit`.
 */
type Assign<V extends Vector> = (
  table: KeyTable,
  vector: V,
  start: number,
  end: number,
  ids: Int32Array,
  at: number,
  limit: number,
) => number;

export const assignIds: Assign<Vector> = (table, vector, start, end, ids, at, limit) => {
  const stop = assignValues(table, vector, start, end, ids, at, limit);
  const { valid } = vector;
  if (valid !== null) {
    for (let row = start; row < stop; row++) if (valid[row] === 0) ids[at + row - start] = NULL_ID;
  }
  return stop;
};

/** Leaves any id at all where a row is NULL. */
const assignValues: Assign<Vector> = (table, vector, start, end, ids, at, limit) => {
  switch (vector.layout) {
    case "int32":
      return assignInt32(table, vector, start, end, ids, at, limit);
    case "int64":
    case "float64":
      return assignPairs(table, vector, start, end, ids, at, limit);
    case "bytes":
      return assignBytes(table, vector, start, end, ids, at, limit);
    case "datums":
      return assignDatums(table, vector, start, end, ids, at, limit);
    case "dictionary":
      return assignCodes(table, vector, start, end, ids, at, limit);
  }
};

const assignInt32: Assign<Int32Vector> = (table, { values, valid }, start, end, ids, at, limit) => {
  const misses = guessInt32(table, values, start, end, ids, at - start);
  for (let miss = 0; miss < misses; miss++) {
    const row = missedRows[miss];
    if (valid !== null && valid[row] === 0) continue;
    const id = table.idOfPair(values[row], values[row] >> 31, limit);
    if (id === NO_ROOM) return row;
    ids[at + row - start] = id;
  }
  return end;
};

const assignPairs: Assign<Int64Vector | Float64Vector> = (table, vector, start, end, ids, at, limit) => {
  const { valid } = vector;
  const words = wordsOf(vector.values);
  const doubles = vector.layout === "float64" ? vector.values : null;
  const misses = guessPairs(table, words, start, end, ids, at - start);
  for (let miss = 0; miss < misses; miss++) {
    const row = missedRows[miss];
    if (valid !== null && valid[row] === 0) continue;
    let low = words[2 * row];
    let high = words[2 * row + 1];
    // Only 0 and NaN have several spellings. The table holds one of each, so the others always miss.
    if (doubles !== null && !(Math.abs(doubles[row]) > 0)) {
      const pair = pairOfDouble(doubles[row]);
      low = pair[0];
      high = pair[1];
    }
    const id = table.idOfPair(low, high, limit);
    if (id === NO_ROOM) return row;
    ids[at + row - start] = id;
  }
  return end;
};

const assignBytes: Assign<BytesVector> = (table, vector, start, end, ids, at, limit) => {
  const { starts, ends, valid } = vector;
  const view = viewOf(vector.bytes);
  const misses = guessBytes(table, view, starts, ends, start, end, ids, at - start);
  for (let miss = 0; miss < misses; miss++) {
    const row = missedRows[miss];
    if (valid !== null && valid[row] === 0) continue;
    const id = table.idOfBytes(view, starts[row], ends[row], limit);
    if (id === NO_ROOM) return row;
    ids[at + row - start] = id;
  }
  return end;
};

const assignDatums: Assign<DatumVector> = (table, { type, values, valid }, start, end, ids, at, limit) => {
  for (let row = start; row < end; row++) {
    let id = NULL_ID;
    if (type.kind !== "null" && (valid === null || valid[row] !== 0)) {
      id = idOfDatum(table, type, values[row], limit);
      if (id === NO_ROOM) return row;
    }
    ids[at + row - start] = id;
  }
  return end;
};

const assignCodes: Assign<DictionaryVector> = (table, vector, start, end, ids, at, limit) => {
  const { codes, dictionary, valid } = vector;
  const { known, epochs } = cacheOf(vector);
  const { epoch } = table;
  for (let row = start; row < end; row++) {
    if (valid !== null && valid[row] === 0) continue;
    const code = codes[row];
    if (epochs[code] !== epoch) {
      if (assignValues(table, dictionary, code, code + 1, known, code, limit) === code) return row;
      epochs[code] = epoch;
    }
    ids[at + row - start] = known[code];
  }
  return end;
};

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

/** Making a view costs more than the few rows that a small group has in one batch. */
function remembering<Source extends object, View>(make: (source: Source) => View): (source: Source) => View {
  const views = new WeakMap<Source, View>();
  return (source) => {
    let view = views.get(source);
    if (view === undefined) {
      view = make(source);
      views.set(source, view);
    }
    return view;
  };
}

const wordsOf = /* @__PURE__ */ remembering(int64Words);
const viewOf = /* @__PURE__ */ remembering(
  (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length),
);
