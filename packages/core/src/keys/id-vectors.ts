// The fast road from ids back to a column.

import type { SqlType } from "../values/types.js";
import { type BytesVector, type FlatVector, layoutOf, vectorOf } from "../values/vector.js";
import { datumOfId } from "./datum-keys.js";
import type { KeyTable } from "./key-table.js";

/** An id of -1 gives NULL. */
export function vectorOfIds(table: KeyTable, type: SqlType, ids: Int32Array): FlatVector {
  const layout = layoutOf(type);
  const valid = ids.includes(-1) ? Uint8Array.from(ids, (id) => +(id >= 0)) : null;
  switch (layout) {
    case "int32":
      return { layout, type, valid, values: ids.map((id) => (id < 0 ? 0 : table.lowAt(id))) };
    case "int64":
      return { layout, type, valid, values: new BigInt64Array(pairsOf(table, ids)) };
    case "float64":
      return { layout, type, valid, values: new Float64Array(pairsOf(table, ids)) };
    case "bytes":
      return { layout, type, valid, ...stringsOf(table, ids) };
    case "datums":
      return vectorOf(
        type,
        Array.from(ids, (id) => (id < 0 ? null : datumOfId(table, type, id))),
      );
  }
}

function pairsOf(table: KeyTable, ids: Int32Array): ArrayBuffer {
  const words = new Int32Array(2 * ids.length);
  for (let i = 0; i < ids.length; i++) {
    if (ids[i] < 0) continue;
    words[2 * i] = table.lowAt(ids[i]);
    words[2 * i + 1] = table.highAt(ids[i]);
  }
  return words.buffer;
}

/** Each string starts at a whole word, so that it is copied four bytes at a time. */
function stringsOf(table: KeyTable, ids: Int32Array): Pick<BytesVector, "bytes" | "starts" | "ends"> {
  const starts = new Int32Array(ids.length);
  const ends = new Int32Array(ids.length);
  const words = new Int32Array(layOut(table, ids, starts, ends) >> 2);
  copyWords(table, ids, starts, ends, words);
  return { bytes: new Uint8Array(words.buffer), starts, ends };
}

/** Returns the size of all the strings. */
function layOut(table: KeyTable, ids: Int32Array, starts: Int32Array, ends: Int32Array): number {
  let size = 0;
  for (let i = 0; i < ids.length; i++) {
    starts[i] = size;
    ends[i] = size + (ids[i] < 0 ? 0 : table.lengthAt(ids[i]));
    size = (ends[i] + 3) & ~3;
  }
  return size;
}

function copyWords(
  table: KeyTable,
  ids: Int32Array,
  starts: Int32Array,
  ends: Int32Array,
  words: Int32Array,
): void {
  for (let i = 0; i < ids.length; i++) {
    const first = starts[i] >> 2;
    for (let at = first; 4 * at < ends[i]; at++) words[at] = table.wordAt(ids[i], at - first);
  }
}
