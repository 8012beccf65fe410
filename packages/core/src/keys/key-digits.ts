import type { Digits } from "../sort/digits.js";
import { SIGN_BIT } from "../sort/keys.js";
import type { SqlType } from "../values/types.js";
import { layoutOf } from "../values/vector.js";
import type { KeyTable } from "./key-table.js";

/** By id, digits that order as the keys do. Nested values and wide decimals have none. */
export function digitsOf(table: KeyTable, type: SqlType): Digits {
  const layout = layoutOf(type);
  if (layout === "bytes") {
    return {
      lengthOf: (id) => (table.lengthAt(id) + 3) >> 2,
      digitAt: (id, depth) => reversedBytes(table.wordAt(id, depth)) ^ SIGN_BIT,
    };
  }
  return {
    lengthOf: () => (layout === "datums" ? 0 : 2),
    digitAt(id, depth) {
      const high = table.highAt(id);
      // As in `flipDouble`.
      const sign = layout === "float64" ? high >> 31 : 0;
      return depth === 0 ? high ^ (sign >>> 1) : table.lowAt(id) ^ sign ^ SIGN_BIT;
    },
  };
}

function reversedBytes(word: number): number {
  return (word << 24) | ((word & 0xff00) << 8) | ((word >> 8) & 0xff00) | (word >>> 24);
}
