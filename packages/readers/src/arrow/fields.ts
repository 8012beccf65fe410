/// <reference path="./flechette.d.ts" />

// The fields of a schema. flechette's own decoder refuses a whole schema for one integer of 128 bits, as Polars writes.

import { BallparkError } from "@ballpark/core";
import type { DataType, Field, Schema } from "@uwdata/flechette";
import { Type } from "@uwdata/flechette/src/constants.js";
import { decodeDataType } from "@uwdata/flechette/src/decode/data-type.js";
import { decodeMetadata } from "@uwdata/flechette/src/decode/metadata.js";
import {
  readBoolean,
  readInt16,
  readInt32,
  readInt64,
  readObject,
  readOffset,
  readString,
  readUint8,
  readVector,
} from "@uwdata/flechette/src/util/read.js";
import { check } from "../columnar/damage.js";

// The slots of the tables in Arrow's Schema.fbs.
const SCHEMA = { endianness: 4, fields: 6 };
const FIELD = { name: 4, typeId: 8, type: 10, dictionary: 12, children: 14, metadata: 16 };
const DICTIONARY = { id: 4, indices: 6 };
const INT = { bitWidth: 4, signed: 6 };

export const BAD_HEADER = "a header does not decode";
/** Tables share their lists of slots, so sound bytes are read a few times over. Cycles are read for ever. */
const READS_PER_BYTE = 16;

/** A schema has counts at every depth, so it is read through a guard. */
export function readSchema(bytes: Uint8Array, offset: number): Schema {
  let reads = 0;
  const guarded = new Proxy(bytes, {
    get(target, key) {
      const value = Reflect.get(target, key);
      check(value !== undefined && reads++ < READS_PER_BYTE * bytes.length, BAD_HEADER);
      return typeof value === "function" ? value.bind(target) : value;
    },
  });
  const schema = readObject(guarded, offset);
  if (schema(SCHEMA.endianness, readInt16, 0) === 0) return { fields: schema(SCHEMA.fields, readFields, []) };
  throw new BallparkError("UNSUPPORTED_FEATURE", "The file is big-endian. Write it again as little-endian.");
}

function readFields(bytes: Uint8Array, offset: number): Field[] {
  return readVector(bytes, offset, 4, readField);
}

function readField(bytes: Uint8Array, offset: number): Field {
  const field = readObject(bytes, offset);
  const typeId = field(FIELD.typeId, readUint8, 0);
  const at = field(FIELD.type, readOffset, 0);
  const values =
    typeId === Type.Int
      ? readInt(bytes, at)
      : decodeDataType(bytes, at, typeId, field(FIELD.children, readFields, []));
  const encoding = field(FIELD.dictionary, readObject);
  const type = encoding
    ? {
        typeId: Type.Dictionary,
        id: encoding(DICTIONARY.id, readInt64, 0),
        indices: encoding(DICTIONARY.indices, readInt, {
          typeId: Type.Int,
          bitWidth: 32,
          signed: true,
        } as DataType),
        dictionary: values,
      }
    : values;
  return {
    name: field(FIELD.name, readString),
    type: type as DataType,
    nullable: true,
    metadata: field(FIELD.metadata, decodeMetadata),
  };
}

function readInt(bytes: Uint8Array, offset: number): DataType {
  const int = readObject(bytes, offset);
  return {
    typeId: Type.Int,
    bitWidth: int(INT.bitWidth, readInt32, 0),
    signed: int(INT.signed, readBoolean, false),
  } as DataType;
}
