import { TEXT_UNITS, textBytes, writeUtf8 } from "../../keys/utf8.js";
import { pin } from "../../sort/scratch.js";
import type { SqlType } from "../../values/types.js";
import type { Vector } from "../../values/vector.js";
import { PACKED_ROWS, type Packed, type Packer, type Packers, QUANTITY_PACKERS } from "./packing.js";

const starts = /* @__PURE__ */ new Int32Array(PACKED_ROWS + 1);
const textEnds = /* @__PURE__ */ pin(/* @__PURE__ */ starts.subarray(1));

const encoder = /* @__PURE__ */ new TextEncoder();

/** Copying costs by the letter and joining by the string. They break even at about this length. */
const JOINED_LENGTH = 12;

const packStrings: Packer = (type, values, start) => {
  const letters = lengthOf(values[start]) + lengthOf(values[values.length - 1]);
  return letters < 2 * JOINED_LENGTH
    ? packEach(type, values, start, values.length)
    : packJoined(type, values, start);
};

function lengthOf(value: unknown): number {
  return typeof value === "string" ? value.length : 0;
}

/** Joins a block and encodes it in one call. In ASCII, each string then ends where its length says. */
const packJoined: Packer = (type, values, start) => {
  const ends = textEnds();
  let joined = "";
  let rows = 0;
  let next = start;
  for (; next < values.length; next++) {
    const value = values[next];
    if (typeof value === "string" && joined.length + value.length <= TEXT_UNITS) {
      joined += value;
      ends[rows++] = joined.length;
    } else if (value != null) break;
  }
  if (encoder.encodeInto(joined, textBytes()).written > joined.length)
    return packEach(type, values, start, next);
  return packedText(type, rows, next);
};

function packEach(type: SqlType, values: ArrayLike<unknown>, start: number, end: number): Packed {
  const ends = textEnds();
  let rows = 0;
  let next = start;
  let at = 0;
  for (; next < end; next++) {
    const value = values[next];
    if (typeof value === "string") {
      at = writeUtf8(value, at);
      if (at < 0) break;
      ends[rows++] = at;
    } else if (value != null) break;
  }
  return packedText(type, rows, next);
}

function packedText(type: SqlType, rows: number, next: number): Packed {
  const vector: Vector = { layout: "bytes", type, valid: null, bytes: textBytes(), starts, ends: textEnds() };
  return { vector, rows, next };
}

export const ITEM_PACKERS: Packers = { ...QUANTITY_PACKERS, string: packStrings };
