// Values of varying width as bytes that are equal exactly when the values are. Top-k saves these bytes,
// so they must never change:
//
// | Type | Bytes |
// |---|---|
// | STRING, BINARY | UTF-8; the bytes themselves |
// | wide DECIMAL | the unscaled value in its shortest big-endian two's complement, as in Spark |
// | ARRAY, MAP | a u32 count, then a part for each element, or for each key and value in key order |
// | STRUCT | a part for each field |
//
// A part is 0 for NULL; or 1 and then its pair of words, or its u32 length and its bytes.

import { ByteReader } from "../sketches/common/byte-reader.js";
import { ByteWriter } from "../sketches/common/byte-writer.js";
import { decodeUtf8, encodeUtf8, toHex } from "../values/bytes.js";
import { type Datum, type MapEntry, sortEntries } from "../values/datum.js";
import { mapDatum } from "../values/javascript.js";
import { type SqlType, typeName } from "../values/types.js";
import { datumOfPair, hasPairKeys, isInRange, pairOf } from "./pair-keys.js";

const WIDEST_DECIMAL_BYTES = 16;

export function bytesOf(type: SqlType, datum: Datum): Uint8Array {
  if (type.kind === "string") return encodeUtf8(datum as string);
  if (type.kind === "binary") return datum as Uint8Array;
  if (type.kind === "decimal") return twosComplement(datum as bigint);
  const writer = new ByteWriter();
  const parts = datum as Datum[];
  if (type.kind === "struct") {
    for (const [i, field] of type.fields.entries()) writePart(writer, field.type, parts[i]);
  } else if (type.kind === "array") {
    writer.uint32(parts.length);
    for (const element of parts) writePart(writer, type.element, element);
  } else if (type.kind === "map") {
    writer.uint32(parts.length);
    for (const [key, value] of sortEntries(type.key, parts as MapEntry[])) {
      writePart(writer, type.key, key);
      writePart(writer, type.value, value);
    }
  }
  return writer.finish();
}

function writePart(writer: ByteWriter, type: SqlType, datum: Datum): void {
  writer.uint8(datum === null ? 0 : 1);
  if (datum === null) return;
  if (hasPairKeys(type)) {
    for (const word of pairOf(type, datum)) writer.uint32(word);
  } else {
    const bytes = bytesOf(type, datum);
    writer.uint32(bytes.length);
    writer.bytes(bytes);
  }
}

function twosComplement(value: bigint): Uint8Array {
  const bytes: number[] = [];
  for (let rest = value; ; rest >>= 8n) {
    bytes.push(Number(rest & 0xffn));
    if (rest >= -128n && rest < 128n) return Uint8Array.from(bytes.reverse());
  }
}

/** The inverse of `bytesOf`, safe on untrusted bytes. The datum shares no memory with them. */
export function datumOfBytes(type: SqlType, bytes: Uint8Array): Datum {
  if (type.kind === "string") return decodeUtf8(bytes);
  if (type.kind === "binary") return new Uint8Array(bytes);
  const reader = new ByteReader(bytes, "INVALID_SKETCH_BUFFER", "an item of the stated type");
  const datum = readValue(reader, type);
  reader.expectEnd();
  return datum;
}

function readValue(reader: ByteReader, type: SqlType): Datum {
  switch (type.kind) {
    case "decimal": {
      const length = reader.remaining;
      if (length < 1 || length > WIDEST_DECIMAL_BYTES) reader.fail(`a DECIMAL has ${length} bytes`);
      const digits = toHex(reader.bytes(length, "a DECIMAL"));
      return checkRange(reader, type, BigInt.asIntN(8 * length, BigInt(`0x${digits}`)));
    }
    case "struct":
      return type.fields.map((field) => readPart(reader, field.type));
    case "array":
      return readList(reader, () => readPart(reader, type.element));
    case "map":
      return mapDatum(
        type,
        readList(reader, () => [readPart(reader, type.key), readPart(reader, type.value)] as const),
      );
    default:
      return reader.fail("VOID has no values");
  }
}

function readList<T>(reader: ByteReader, readOne: () => T): T[] {
  const length = reader.uint32("a count of elements");
  if (length > reader.remaining) reader.fail(`they end before ${length} elements`);
  return Array.from({ length }, readOne);
}

function readPart(reader: ByteReader, type: SqlType): Datum {
  if (reader.uint8("a NULL mark") === 0) return null;
  if (!hasPairKeys(type)) return datumOfBytes(type, reader.bytes(reader.uint32("a length"), "a part"));
  const datum = datumOfPair(type, reader.uint32("a number") | 0, reader.uint32("a number") | 0);
  return checkRange(reader, type, datum);
}

function checkRange(reader: ByteReader, type: SqlType, datum: Datum): Datum {
  return isInRange(type, datum) ? datum : reader.fail(`a value is outside ${typeName(type)}`);
}
