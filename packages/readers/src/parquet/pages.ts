// A column chunk, page by page. hyparquet's own column reader makes a JavaScript value of every row;
// this one keeps the typed arrays and the dictionary.

import { type FlatVector, gather, type Vector, vectorOf } from "@ballpark/core";
import CRC32 from "crc-32";
import type { Encoding } from "hyparquet";
import { Encodings } from "hyparquet/src/constants.js";
import { readVarInt } from "hyparquet/src/thrift.js";
import type { Decompress } from "../columnar/codecs.js";
import type { Conversion } from "../columnar/conversion.js";
import { type Allowance, check, isSize } from "../columnar/damage.js";
import { SHORT } from "../columnar/stored.js";
import { fromBitPacked, readerOf, readHybrid } from "./hybrid.js";
import { type PageHeader, readPageHeader } from "./page-header.js";
import type { Leaf } from "./schema.js";
import { type Arena, Scratch } from "./scratch.js";
import { readPlain, readValues } from "./values.js";

/** An entry is a value, a NULL or an empty list. In a column outside lists, that is a row. */
export interface Page {
  readonly entries: number;
  readonly vector: Vector;
  /** Null if every entry is a value. */
  readonly definitions: Int32Array | null;
  /** Null outside lists. */
  readonly repetitions: Int32Array | null;
}

export interface Chunk {
  readonly leaf: Leaf;
  readonly bytes: Uint8Array;
  readonly entries: number;
  readonly decompress: Decompress;
  readonly conversion: Conversion;
  /** As in `DictionaryVector`. */
  readonly inAnyOrder: boolean;
}

/** A data page of either version, decompressed. */
interface Sections {
  readonly repetitions: Uint8Array;
  readonly definitions: Uint8Array;
  readonly values: Uint8Array;
}

export class PageReader {
  readonly #leaf: Leaf;
  readonly #conversion: Conversion;
  readonly #decompress: Decompress;
  readonly #arena: Arena;
  readonly #allowance: Allowance;
  readonly #scratch: Readonly<Record<"page" | "values" | "definitions" | "places", Scratch>>;
  readonly #inAnyOrder: boolean;
  #bytes: Uint8Array;
  #entriesLeft: number;
  #dictionary: { readonly dictionary: FlatVector; readonly size: number } | undefined;

  constructor(
    { leaf, bytes, entries, decompress, conversion, inAnyOrder }: Chunk,
    arena: Arena,
    allowance: Allowance,
  ) {
    this.#leaf = leaf;
    this.#conversion = conversion;
    this.#scratch = {
      page: new Scratch(arena),
      values: new Scratch(arena),
      definitions: new Scratch(arena),
      places: new Scratch(arena),
    };
    this.#inAnyOrder = inAnyOrder;
    this.#bytes = bytes;
    this.#entriesLeft = entries;
    this.#decompress = decompress;
    this.#arena = arena;
    this.#allowance = allowance;
  }

  /** Undefined after the last. A page overwrites the one before it. */
  next(): Page | undefined {
    while (this.#entriesLeft > 0) {
      const header = readPageHeader(this.#bytes);
      const { kind, headerBytes, storedBytes, checksum, entries } = header;
      check(isSize(storedBytes, this.#bytes.length - headerBytes), "a page is cut short");
      const body = this.#bytes.subarray(headerBytes, headerBytes + storedBytes);
      this.#bytes = this.#bytes.subarray(headerBytes + storedBytes);
      check(checksum === undefined || checksum === CRC32.buf(body), "a page fails its checksum");
      if (kind === "dictionary") this.#readDictionary(header, body);
      if (kind === "dictionary" || kind === "other" || entries === 0) continue;
      check(isSize(entries, this.#entriesLeft), "a page has more values than its column");
      this.#entriesLeft -= entries;
      // In a wide table, the chunks that are used up would be much of the memory.
      if (this.#entriesLeft === 0) this.#bytes = new Uint8Array(0);
      this.#allowance.hold(entries);
      return this.#readPage(this.#sections(header, body), entries, header.encoding);
    }
    return undefined;
  }

  #readDictionary({ entries: size, fullBytes }: PageHeader, body: Uint8Array): void {
    check(isSize(size), "a dictionary has no size");
    const values = readPlain(
      this.#decompress(body, fullBytes, (length) => this.#arena.allocate(length)),
      size,
      this.#leaf.element,
    );
    this.#dictionary = { dictionary: this.#conversion.convert(this.#leaf.meaning, values, size), size };
  }

  #sections(header: PageHeader, body: Uint8Array): Sections {
    const { entries, fullBytes } = header;
    const isVersion1 = header.kind === "data";
    const unpack = (bytes: Uint8Array, size: number): Uint8Array =>
      this.#decompress(bytes, size, this.#scratch.page.bytes);
    let rest = isVersion1 ? unpack(body, fullBytes) : body;
    const take = (length: number): Uint8Array => {
      check(isSize(length, rest.length), SHORT);
      const section = rest.subarray(0, length);
      rest = rest.subarray(length);
      return section;
    };
    if (isVersion1) {
      const takeLevels = (most: number, encoding: number): Uint8Array => {
        if (most === 0) return take(0);
        if (Encodings[encoding] !== "BIT_PACKED") return take(readerOf(take(4)).view.getUint32(0, true));
        const width = 32 - Math.clz32(most);
        return fromBitPacked(take(Math.ceil((entries * width) / 8)), width, entries);
      };
      const repetitions = takeLevels(this.#leaf.repeated, header.repetitions);
      const definitions = takeLevels(this.#leaf.defined, header.definitions);
      return { repetitions, definitions, values: rest };
    }
    const repetitions = take(header.repetitions);
    const definitions = take(header.definitions);
    const size = fullBytes - repetitions.length - definitions.length;
    return { repetitions, definitions, values: header.isCompressed ? unpack(rest, size) : rest };
  }

  #readPage(sections: Sections, entries: number, encoding: Encoding): Page {
    const { type, defined, repeated } = this.#leaf;
    const repetitions =
      repeated > 0 ? readLevels(sections.repetitions, repeated, new Int32Array(entries)) : null;
    if (defined === 0 || isOneRun(sections.definitions, entries, defined)) {
      const vector = this.#readVector(sections.values, entries, encoding);
      return { entries, vector, definitions: null, repetitions };
    }
    const definitions = readLevels(
      sections.definitions,
      defined,
      this.#scratch.definitions.integers(entries),
    );
    const valid = new Uint8Array(entries);
    const places = this.#scratch.places.integers(entries);
    let count = 0;
    for (let i = 0; i < entries; i++) {
      const isValue = definitions[i] === defined ? 1 : 0;
      valid[i] = isValue;
      places[i] = isValue * count;
      count += isValue;
    }
    const values = count > 0 ? this.#readVector(sections.values, count, encoding) : vectorOf(type, [null]);
    const vector = count === entries ? values : { ...gather(values, places), valid };
    return { entries, vector, definitions, repetitions };
  }

  #readVector(bytes: Uint8Array, count: number, encoding: Encoding): Vector {
    const { type, element } = this.#leaf;
    if (encoding !== "RLE_DICTIONARY" && encoding !== "PLAIN_DICTIONARY") {
      return this.#conversion.convert(
        this.#leaf.meaning,
        readValues(bytes, count, encoding, element, this.#allowance, this.#scratch.values),
        count,
      );
    }
    check(this.#dictionary, "a dictionary is missing");
    const codes = this.#scratch.values.integers(count);
    readHybrid(bytes.subarray(1), bytes[0], this.#dictionary.size, codes);
    return {
      layout: "dictionary",
      type,
      valid: null,
      codes,
      inAnyOrder: this.#inAnyOrder,
      ...this.#dictionary,
    };
  }
}

function readLevels(bytes: Uint8Array, most: number, levels: Int32Array): Int32Array {
  readHybrid(bytes, 32 - Math.clz32(most), most + 1, levels);
  return levels;
}

/** Whether all the levels are `level`, in the way that writers say so. Most pages have no NULL. */
function isOneRun(bytes: Uint8Array, entries: number, level: number): boolean {
  const reader = readerOf(bytes);
  return readVarInt(reader) === 2 * entries && bytes[reader.offset] === level;
}
