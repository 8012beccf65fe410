// The fast road from a column to ids.

import { viewOf, wordsOf } from "../sketches/common/views.js";
import type { BytesVector, DatumVector, Vector } from "../values/vector.js";
import {
  blockIds,
  blockKeys,
  loadBytes,
  loadDoubles,
  loadInt32,
  loadInt64,
  NOT_LOADED,
  NULL_ID,
} from "./block.js";
import { assignCodes } from "./code-keys.js";
import { idOfDatum } from "./datum-keys.js";
import { blockMisses, type KeyTable, NO_ROOM } from "./key-table.js";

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
      return assignCodes(table, vector, start, rows, (entries, count) =>
        assignValues(table, entries, 0, count, limit),
      );
  }
};

const assignLoaded: Assign<Uint8Array | null> = (table, valid, start, rows, limit) => {
  const assigned = table.assignNumbersByKernel(valid, start, rows, limit);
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
