// A column chunk, page by page. hyparquet's own column reader makes a JavaScript value of every row;
// this one keeps the typed arrays and the dictionary.

import { type FlatVector, gather, type Vector, vectorOf } from "@ballpark/core";
import CRC32 from "crc-32";
import type { Encoding, PageHeader } from "hyparquet";
import { parquetHeader } from "hyparquet/src/column.js";
import { readVarInt } from "hyparquet/src/thrift.js";
import type { Decompress } from "../columnar/codecs.js";
import { type Allowance, check, isSize } from "../columnar/damage.js";
import type { Meaning } from "../columnar/meanings.js";
import { SHORT } from "../columnar/stored.js";
import { readerOf, readHybrid } from "./hybrid.js";
import type { Leaf } from "./schema.js";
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
  readonly convert: Meaning["convert"];
}

/** A data page of either version, decompressed. */
interface Sections {
  readonly repetitions: Uint8Array;
  readonly definitions: Uint8Array;
  readonly values: Uint8Array;
}

export class PageReader {
  readonly #leaf: Leaf;
  readonly #convert: Meaning["convert"];
  readonly #decompress: Decompress;
  readonly #allowance: Allowance;
  #bytes: Uint8Array;
  #entriesLeft: number;
  #dictionary: { readonly dictionary: FlatVector; readonly size: number } | undefined;

  constructor({ leaf, bytes, entries, decompress, convert }: Chunk, allowance: Allowance) {
    this.#leaf = leaf;
    this.#convert = convert;
    this.#bytes = bytes;
    this.#entriesLeft = entries;
    this.#decompress = decompress;
    this.#allowance = allowance;
  }

  /** Undefined after the last. */
  next(): Page | undefined {
    while (this.#entriesLeft > 0) {
      const reader = readerOf(this.#bytes);
      const header = parquetHeader(reader);
      const end = reader.offset + header.compressed_page_size;
      check(isSize(header.compressed_page_size) && end <= this.#bytes.length, "a page is cut short");
      const body = this.#bytes.subarray(reader.offset, end);
      this.#bytes = this.#bytes.subarray(end);
      check(header.crc === undefined || header.crc === CRC32.buf(body), "a page fails its checksum");
      if (header.type === "DICTIONARY_PAGE") this.#readDictionary(header, body);
      const data = header.data_page_header ?? header.data_page_header_v2;
      if (data === undefined || data.num_values === 0) continue;
      check(isSize(data.num_values, this.#entriesLeft), "a page has more values than its column");
      this.#entriesLeft -= data.num_values;
      this.#allowance.hold(data.num_values);
      return this.#readPage(this.#sections(header, body), data.num_values, data.encoding);
    }
    return undefined;
  }

  #readDictionary(header: PageHeader, body: Uint8Array): void {
    const { element } = this.#leaf;
    const size = header.dictionary_page_header?.num_values ?? -1;
    check(isSize(size), "a dictionary has no size");
    const values = readPlain(this.#decompress(body, header.uncompressed_page_size), size, element);
    this.#dictionary = { dictionary: this.#convert(values, size), size };
  }

  #sections(header: PageHeader, body: Uint8Array): Sections {
    let rest = header.data_page_header ? this.#decompress(body, header.uncompressed_page_size) : body;
    const take = (length: number): Uint8Array => {
      check(isSize(length, rest.length), SHORT);
      const section = rest.subarray(0, length);
      rest = rest.subarray(length);
      return section;
    };
    const version2 = header.data_page_header_v2;
    if (header.data_page_header || !version2) {
      const takeLevels = (most: number): Uint8Array =>
        take(most > 0 ? readerOf(take(4)).view.getUint32(0, true) : 0);
      const repetitions = takeLevels(this.#leaf.repeated);
      return { repetitions, definitions: takeLevels(this.#leaf.defined), values: rest };
    }
    const repetitions = take(version2.repetition_levels_byte_length);
    const definitions = take(version2.definition_levels_byte_length);
    const size = header.uncompressed_page_size - repetitions.length - definitions.length;
    return { repetitions, definitions, values: version2.is_compressed ? this.#decompress(rest, size) : rest };
  }

  #readPage(sections: Sections, entries: number, encoding: Encoding): Page {
    const { type, defined, repeated } = this.#leaf;
    const repetitions = repeated > 0 ? readLevels(sections.repetitions, entries, repeated) : null;
    if (defined === 0 || isOneRun(sections.definitions, entries, defined)) {
      const vector = this.#readVector(sections.values, entries, encoding);
      return { entries, vector, definitions: null, repetitions };
    }
    const definitions = readLevels(sections.definitions, entries, defined);
    const valid = new Uint8Array(entries);
    const places = new Int32Array(entries);
    let count = 0;
    for (let i = 0; i < entries; i++) {
      if (definitions[i] !== defined) continue;
      valid[i] = 1;
      places[i] = count++;
    }
    const values = count > 0 ? this.#readVector(sections.values, count, encoding) : vectorOf(type, [null]);
    const vector = count === entries ? values : { ...gather(values, places), valid };
    return { entries, vector, definitions, repetitions };
  }

  #readVector(bytes: Uint8Array, count: number, encoding: Encoding): Vector {
    const { type, element } = this.#leaf;
    if (encoding !== "RLE_DICTIONARY" && encoding !== "PLAIN_DICTIONARY") {
      return this.#convert(readValues(bytes, count, encoding, element, this.#allowance), count);
    }
    check(this.#dictionary, "a dictionary is missing");
    const codes = new Int32Array(count);
    readHybrid(bytes.subarray(1), bytes[0], this.#dictionary.size, codes);
    return { layout: "dictionary", type, valid: null, codes, ...this.#dictionary };
  }
}

function readLevels(bytes: Uint8Array, entries: number, most: number): Int32Array {
  const levels = new Int32Array(entries);
  readHybrid(bytes, 32 - Math.clz32(most), most + 1, levels);
  return levels;
}

/** Whether all the levels are `level`, in the way that writers say so. Most pages have no NULL. */
function isOneRun(bytes: Uint8Array, entries: number, level: number): boolean {
  const reader = readerOf(bytes);
  return readVarInt(reader) === 2 * entries && bytes[reader.offset] === level;
}
