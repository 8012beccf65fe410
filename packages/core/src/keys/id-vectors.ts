// From ids back to a column.

import { consecutive } from "../values/gather.js";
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
      return { layout, type, valid, values: new BigInt64Array(pairsOf(table, ids).buffer) };
    case "float64":
      return { layout, type, valid, values: new Float64Array(pairsOf(table, ids).buffer) };
    case "bytes":
      return { layout, type, valid, ...stringsOf(table, ids) };
    case "datums":
      return vectorOf(
        type,
        Array.from(ids, (id) => (id < 0 ? null : datumOfId(table, type, id))),
      );
  }
}

/** The keys from id `first` on. */
export function vectorFrom(table: KeyTable, type: SqlType, first: number): FlatVector {
  return vectorOfIds(table, type, consecutive(first, table.size - first));
}

function pairsOf({ cells, base }: KeyTable, ids: Int32Array): Int32Array {
  const words = new Int32Array(2 * ids.length);
  for (let i = 0; i < ids.length; i++) {
    if (ids[i] < 0) continue;
    words[2 * i] = cells[base + 2 * ids[i]];
    words[2 * i + 1] = cells[base + 2 * ids[i] + 1];
  }
  return words;
}

const NO_WORDS = /* @__PURE__ */ new Int32Array(0);

/** Each string starts at a whole word, so that it is copied four bytes at a time. */
function stringsOf(table: KeyTable, ids: Int32Array): Pick<BytesVector, "bytes" | "starts" | "ends"> {
  const pairs = pairsOf(table, ids);
  const arena = table.arena?.words ?? NO_WORDS;
  const starts = new Int32Array(ids.length);
  const ends = new Int32Array(ids.length);
  const words = new Int32Array(layOut(pairs, arena, starts, ends) >> 2);
  copyWords(pairs, arena, starts, words);
  return { bytes: new Uint8Array(words.buffer), starts, ends };
}

/** Returns the size of all the strings. */
function layOut(pairs: Int32Array, arena: Int32Array, starts: Int32Array, ends: Int32Array): number {
  let size = 0;
  for (let i = 0; i < starts.length; i++) {
    const high = pairs[2 * i + 1];
    starts[i] = size;
    ends[i] = size + (high < 0 ? arena[~high] : high >>> 24);
    size = (ends[i] + 3) & ~3;
  }
  return size;
}

function copyWords(pairs: Int32Array, arena: Int32Array, starts: Int32Array, words: Int32Array): void {
  for (let i = 0; i < starts.length; i++) {
    const high = pairs[2 * i + 1];
    const to = starts[i] >> 2;
    if (high < 0) {
      for (let word = 0; 4 * word < arena[~high]; word++) words[to + word] = arena[~high + 1 + word];
    } else {
      if (high >>> 24 > 0) words[to] = pairs[2 * i];
      if (high >>> 24 > 4) words[to + 1] = high & 0xffffff;
    }
  }
}
