// The slow road between a table and one value.

import { bufferOf } from "../sort/scratch.js";
import { dataViewOf } from "../values/bytes.js";
import type { Datum } from "../values/datum.js";
import type { SqlType } from "../values/types.js";
import { bytesOf, datumOfBytes } from "./byte-keys.js";
import type { KeyTable } from "./key-table.js";
import { datumOfPair, hasPairKeys, pairOf } from "./pair-keys.js";
import { textOfId } from "./texts.js";
import { textBytes, writeUtf8 } from "./utf8.js";

const textView = /* @__PURE__ */ new DataView(/* @__PURE__ */ bufferOf(textBytes));

export function idOfDatum(table: KeyTable, type: SqlType, datum: Datum, limit: number): number {
  if (hasPairKeys(type)) {
    const pair = pairOf(type, datum);
    return table.idOfPair(pair[0], pair[1], limit);
  }
  const end = type.kind === "string" ? writeUtf8(datum as string, 0) : -1;
  if (end >= 0) return table.idOfBytes(textView, 0, end, limit);
  const bytes = bytesOf(type, datum);
  return table.idOfBytes(dataViewOf(bytes), 0, bytes.length, limit);
}

export function datumOfId(table: KeyTable, type: SqlType, id: number): Datum {
  if (type.kind === "string") return textOfId(table, id);
  return hasPairKeys(type)
    ? datumOfPair(type, table.lowAt(id), table.highAt(id))
    : datumOfBytes(type, table.bytesAt(id));
}
