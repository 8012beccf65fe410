// The items of a frequent-items image, in the encodings that Spark gives each type. Of the types that it
// refuses, intervals go as INT and BIGINT do, and the others as their key's length and bytes.

import { idOfDatum } from "../../keys/datum-keys.js";
import type { KeyTable } from "../../keys/key-table.js";
import { datumOfPair, hasPairKeys, isInRange } from "../../keys/pair-keys.js";
import { type SqlType, typeName } from "../../values/types.js";
import type { ByteReader } from "../common/byte-reader.js";
import type { ByteWriter } from "../common/byte-writer.js";
import { writeByteItems } from "./byte-items.js";

/** A value after one of the tags of DataSketches' `ArrayOfNumbersSerDe`. */
interface TaggedNumber {
  readonly tag: number;
  readonly width: number;
}

const TAGGED_INT8: TaggedNumber = { tag: 2, width: 1 };
const TAGGED_INT16: TaggedNumber = { tag: 3, width: 2 };
const TAGGED_INT32: TaggedNumber = { tag: 9, width: 4 };
const TAGGED_FLOAT32: TaggedNumber = { tag: 6, width: 4 };
const INT32_DECIMAL_DIGITS = 9;

function taggedNumberOf(type: SqlType): TaggedNumber | undefined {
  switch (type.kind) {
    case "tinyint":
      return TAGGED_INT8;
    case "smallint":
      return TAGGED_INT16;
    case "int":
    case "date":
    case "year_month_interval":
      return TAGGED_INT32;
    case "float":
      return TAGGED_FLOAT32;
    case "decimal":
      return type.precision <= INT32_DECIMAL_DIGITS ? TAGGED_INT32 : undefined;
    default:
      return undefined;
  }
}

const float32 = /* @__PURE__ */ new Float32Array(1);
const float32Bits = /* @__PURE__ */ new Int32Array(float32.buffer);

export function itemBytes(type: SqlType, table: KeyTable): number {
  if (type.kind === "boolean") return Math.min(table.size, 1);
  const tagged = taggedNumberOf(type);
  if (hasPairKeys(type)) return table.size * (tagged === undefined ? 8 : 1 + tagged.width);
  let total = 0;
  for (let id = 0; id < table.size; id++) total += 4 + table.lengthAt(id);
  return total;
}

export function writeItems(writer: ByteWriter, type: SqlType, table: KeyTable): void {
  if (type.kind === "boolean") {
    // There are at most two, so their bits fit one byte.
    writer.uint8(table.lowAt(0) | (table.size > 1 ? table.lowAt(1) << 1 : 0));
    return;
  }
  if (hasPairKeys(type)) writeNumbers(writer, type, table);
  else writeByteItems(writer, table);
}

function writeNumbers(writer: ByteWriter, type: SqlType, table: KeyTable): void {
  const tagged = taggedNumberOf(type);
  for (let id = 0; id < table.size; id++) {
    if (tagged !== undefined) {
      let bits = table.lowAt(id);
      if (tagged === TAGGED_FLOAT32) {
        float32[0] = datumOfPair(type, bits, table.highAt(id)) as number;
        bits = float32Bits[0];
      }
      writer.uint8(tagged.tag);
      for (let byte = 0; byte < tagged.width; byte++) writer.uint8(bits >> (8 * byte));
    } else {
      writer.uint32(table.lowAt(id));
      writer.uint32(table.highAt(id));
    }
  }
}

/** Returns a function that reads the next of `count` items of fixed width into the table, and gives its id. */
export function numberReader(
  reader: ByteReader,
  type: SqlType,
  table: KeyTable,
  count: number,
): () => number {
  if (type.kind === "boolean") {
    let bits = reader.uint8("the items") << 1;
    return () => {
      bits >>= 1;
      return table.idOfPair(bits & 1, 0, count);
    };
  }
  const tagged = taggedNumberOf(type);
  return () => {
    const low = tagged ? readTagged(reader, type, tagged) : reader.uint32("an item") | 0;
    const high = tagged ? low >> 31 : reader.uint32("an item") | 0;
    if (type.kind === "float") {
      float32Bits[0] = low;
      return idOfDatum(table, type, float32[0], count);
    }
    if (type.kind === "double") return idOfDatum(table, type, datumOfPair(type, low, high), count);
    if (type.kind === "decimal" && !isInRange(type, datumOfPair(type, low, high))) {
      reader.fail(`an item is outside ${typeName(type)}`);
    }
    return table.idOfPair(low, high, count);
  };
}

function readTagged(reader: ByteReader, type: SqlType, { tag, width }: TaggedNumber): number {
  if (reader.uint8("an item") !== tag) reader.fail(`an item is not tagged as ${typeName(type)}`);
  let bits = 0;
  for (let byte = 0; byte < width; byte++) bits = (bits >>> 8) | (reader.uint8("an item") << 24);
  return bits >> (32 - 8 * width);
}
