// Thrift's compact protocol, for the parts of a file that repeat: row groups and page headers. hyparquet builds an
// object of every field, statistics included, which cost a tenth of a short run and far more on a wide table.

import { check } from "../columnar/damage.js";

/** The structs to read, and lists of them, by field id. Others are passed over. */
export interface Shape {
  readonly [id: number]: Shape;
}

/** The numbers, booleans and wanted structs, by field id. A field that was passed over is `true`. */
export type Struct = (number | boolean | Struct | Struct[] | undefined)[];

const TYPES = { true: 1, false: 2, byte: 3, long: 6, double: 7, binary: 8, set: 10, struct: 12, uuid: 13 };
const LONG_LIST = 15;
const DEEPEST = 32;
const FAULT = "its metadata does not decode";

export class ThriftReader {
  readonly #bytes: Uint8Array;
  offset = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  /** `onField` is told where the value of each of this struct's own fields lies. */
  struct(
    shape: Shape | undefined,
    depth = 0,
    onField?: (id: number, start: number, end: number) => void,
  ): Struct {
    const fields: Struct = [];
    for (let id = 0, header = this.#byte(); header !== 0; header = this.#byte()) {
      id = header >> 4 === 0 ? this.#integer() : id + (header >> 4);
      const type = header & 15;
      const start = this.offset;
      const value = type <= TYPES.false ? type === TYPES.true : this.#value(type, shape?.[id], depth);
      if (shape) fields[id] = value;
      onField?.(id, start, this.offset);
    }
    return fields;
  }

  #value(type: number, shape: Shape | undefined, depth: number): Struct[number] {
    check(depth < DEEPEST, FAULT);
    if (type <= TYPES.byte) return this.#byte();
    if (type <= TYPES.long) return this.#integer();
    if (type === TYPES.struct) return this.struct(shape, depth + 1);
    if (type > TYPES.binary && type <= TYPES.set) return this.#list(shape, depth + 1);
    check(type <= TYPES.binary || type === TYPES.uuid, FAULT);
    const length = type === TYPES.binary ? this.#varint() : type === TYPES.double ? 8 : 16;
    this.offset += length;
    return length > 0;
  }

  #list(shape: Shape | undefined, depth: number): Struct[] {
    const header = this.#byte();
    const elements: Struct[] = [];
    for (let left = header >> 4 === LONG_LIST ? this.#varint() : header >> 4; left > 0; left--) {
      check(this.offset < this.#bytes.length, FAULT);
      const element = this.#value(header & 15, shape, depth);
      if (shape) elements.push(element as Struct);
    }
    return elements;
  }

  #integer(): number {
    const zigzag = this.#varint();
    return zigzag % 2 === 0 ? zigzag / 2 : -(zigzag + 1) / 2;
  }

  #varint(): number {
    let value = 0;
    for (let scale = 1, byte = 0x80; byte >= 0x80; scale *= 0x80) {
      byte = this.#byte();
      value += (byte & 0x7f) * scale;
    }
    return value;
  }

  #byte(): number {
    check(this.offset < this.#bytes.length, FAULT);
    return this.#bytes[this.offset++];
  }
}
