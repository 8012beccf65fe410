// The top items of many groups are mostly the same few strings. Decoding each anew takes longer than counting it did,
// and leaves a copy for every group, so short strings that were decoded lately are remembered.

import { decodeUtf8 } from "../values/bytes.js";
import { firstHash } from "./hash.js";
import type { KeyTable } from "./key-table.js";

const PLACE_BITS = 14;
const LONGEST_REMEMBERED = 64;
/** Fewer strings than these are not worth the memory. */
const FIRST_DECODED = 1000;

let decoded = 0;
let texts: string[] | undefined;

export function textOfId(table: KeyTable, id: number): string {
  const length = table.lengthAt(id);
  if (length > LONGEST_REMEMBERED || decoded++ < FIRST_DECODED) return decodeUtf8(table.bytesAt(id));
  texts ??= new Array<string>(1 << PLACE_BITS).fill("");
  const place = firstHash(table.lowAt(id), Math.max(table.highAt(id), 0)) >>> (32 - PLACE_BITS);
  if (texts[place].length !== length || !isAsciiOf(texts[place], table, id))
    texts[place] = decodeUtf8(table.bytesAt(id));
  return texts[place];
}

function isAsciiOf(text: string, table: KeyTable, id: number): boolean {
  for (let at = 0, word = 0; at < text.length; at++, word >>>= 8) {
    if (at % 4 === 0) word = table.wordAt(id, at >> 2);
    if (text.charCodeAt(at) !== (word & 0xff) || (word & 0x80) !== 0) return false;
  }
  return true;
}
