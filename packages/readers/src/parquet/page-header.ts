import type { Encoding } from "hyparquet";
import { Encodings } from "hyparquet/src/constants.js";
import { type Struct, ThriftReader } from "./thrift.js";

/** A file may give anything for any of these. */
export interface PageHeader {
  readonly kind: "dictionary" | "data" | "data, version 2" | "other";
  readonly headerBytes: number;
  readonly storedBytes: number;
  readonly fullBytes: number;
  readonly checksum: number | undefined;
  readonly entries: number;
  readonly encoding: Encoding;
  /** In version 1 their encoding, and in version 2 their length. */
  readonly definitions: number;
  readonly repetitions: number;
  readonly isCompressed: boolean;
}

// The ids of the fields in parquet.thrift.
const HEADER = { fullBytes: 2, storedBytes: 3, checksum: 4, data: 5, dictionary: 7, version2: 8 };
const DATA = { entries: 1, encoding: 2, definitions: 3, repetitions: 4 };
const VERSION_2 = { entries: 1, encoding: 4, definitions: 5, repetitions: 6, isCompressed: 7 };
const SHAPE = { [HEADER.data]: {}, [HEADER.dictionary]: {}, [HEADER.version2]: {} };

export function readPageHeader(bytes: Uint8Array): PageHeader {
  const reader = new ThriftReader(bytes);
  const header = reader.struct(SHAPE);
  const [data, version2, dictionary] = [
    header[HEADER.data],
    header[HEADER.version2],
    header[HEADER.dictionary],
  ];
  const kind = data ? "data" : version2 ? "data, version 2" : dictionary ? "dictionary" : "other";
  const own = (data ?? version2 ?? dictionary ?? []) as Struct;
  const ids = kind === "data, version 2" ? VERSION_2 : DATA;
  return {
    kind,
    headerBytes: reader.offset,
    storedBytes: header[HEADER.storedBytes] as number,
    fullBytes: header[HEADER.fullBytes] as number,
    checksum: header[HEADER.checksum] as number | undefined,
    entries: own[ids.entries] as number,
    encoding: Encodings[own[ids.encoding] as number],
    definitions: own[ids.definitions] as number,
    repetitions: own[ids.repetitions] as number,
    isCompressed: own[VERSION_2.isCompressed] !== false,
  };
}
