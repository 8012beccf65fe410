// The items of a frequent-items image that vary in width: each is its length and its key's bytes.

import { BallparkError } from "../../error.js";
import { BLOCK_ROWS } from "../../keys/block.js";
import { bytesOf, datumOfBytes } from "../../keys/byte-keys.js";
import type { KeyTable } from "../../keys/key-table.js";
import { assignIds } from "../../keys/vector-keys.js";
import { scratch } from "../../sort/scratch.js";
import { BINARY, type SqlType, typeName } from "../../values/types.js";
import type { BytesVector } from "../../values/vector.js";
import type { ByteReader } from "../common/byte-reader.js";
import type { ByteWriter } from "../common/byte-writer.js";

const itemStarts = /* @__PURE__ */ scratch(Int32Array);
const itemEnds = /* @__PURE__ */ scratch(Int32Array);

/** By words: a view of each key would cost more than all the rest. */
export function writeByteItems(writer: ByteWriter, table: KeyTable): void {
  for (let id = 0; id < table.size; id++) {
    const length = table.lengthAt(id);
    const whole = length >> 2;
    writer.uint32(length);
    for (let index = 0; index < whole; index++) writer.uint32(table.wordAt(id, index));
    for (let byte = 0; byte < (length & 3); byte++) writer.uint8(table.wordAt(id, whole) >> (8 * byte));
  }
}

/** Reads `count` items into an empty table, which numbers them in their order. */
export function readByteItems(reader: ByteReader, type: SqlType, table: KeyTable, count: number): void {
  const [starts, ends] = [itemStarts(count), itemEnds(count)];
  findItems(reader, type, starts, ends, count);
  const { buffer, byteOffset, length } = reader.source;
  const bytes = new Uint8Array(buffer, byteOffset, length);
  const vector: BytesVector = { layout: "bytes", type: BINARY, valid: null, bytes, starts, ends };
  for (let row = 0; row < count; row += BLOCK_ROWS)
    assignIds(table, vector, row, Math.min(BLOCK_ROWS, count - row), count);
  if (table.size < count) reader.fail("an item is listed twice");
}

function findItems(
  reader: ByteReader,
  type: SqlType,
  starts: Int32Array,
  ends: Int32Array,
  count: number,
): void {
  const bytes = reader.source;
  for (let i = 0; i < count; i++) {
    const length = reader.uint32("an item's length");
    const start = reader.skip(length, "an item");
    starts[i] = start;
    ends[i] = start + length;
    if (type.kind === "binary" || (type.kind === "string" && isAscii(bytes, start, start + length))) continue;
    if (!isKeyOf(type, bytes.subarray(start, start + length)))
      reader.fail(`an item is not a valid ${typeName(type)}`);
  }
}

function isAscii(bytes: Uint8Array, start: number, end: number): boolean {
  let allBits = 0;
  for (let at = start; at < end; at++) allBits |= bytes[at];
  return allBits < 0x80;
}

/** Any other spelling of a value would be counted apart from it. */
function isKeyOf(type: SqlType, bytes: Uint8Array): boolean {
  try {
    const key = bytesOf(type, datumOfBytes(type, bytes));
    return key.length === bytes.length && key.every((byte, i) => byte === bytes[i]);
  } catch (error) {
    if (error instanceof BallparkError) return false;
    throw error;
  }
}
