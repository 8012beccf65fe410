// The end of a Parquet file: its schema, and where each row group's columns lie.

import { BallparkError, concatBytes, dataViewOf } from "@ballpark/core";
import type { FileMetaData, SchemaElement } from "hyparquet";
import { CompressionCodecs, ParquetTypes } from "hyparquet/src/constants.js";
import { parquetMetadata } from "hyparquet/src/metadata.js";
import { sourceField } from "../columnar/batches.js";
import { check, isSize, readRange } from "../columnar/damage.js";
import type { BinaryLayout, Piece, RandomAccess } from "../format.js";
import { columnsOf, type StoredSchema } from "./schema.js";
import { type Struct, ThriftReader } from "./thrift.js";
import { writerSchemas } from "./writer-schemas.js";

export interface ChunkPlace {
  readonly start: number;
  readonly length: number;
  readonly entries: number;
  readonly codec: string;
  /** Why it cannot be read, which matters only if it is asked for. */
  readonly obstacle?: string;
}

export interface RowGroup extends Piece {
  readonly schema: StoredSchema;
  /** The rows before it in the file. */
  readonly firstRow: number;
  readonly rows: number;
  readonly fileRows: number;
  /** One for each leaf of the schema. */
  readonly chunks: readonly ChunkPlace[];
}

/** The footer's length, then four letters. */
const TAIL_BYTES = 8;
const MISMATCH = "a row group does not match the schema";

// The ids of the fields in parquet.thrift.
const FILE = { rowGroups: 4 };
const ROW_GROUP = { chunks: 1, rows: 3 };
const CHUNK = { path: 1, column: 3, encryption: 8 };
const COLUMN = { type: 1, codec: 4, entries: 5, length: 7, dataOffset: 9, dictionaryOffset: 11 };
const SHAPE = { [FILE.rowGroups]: { [ROW_GROUP.chunks]: { [CHUNK.column]: {} } } };
const EMPTY_LIST = /* @__PURE__ */ Uint8Array.of(0x0c);

export async function readFooter(file: RandomAccess): Promise<BinaryLayout<RowGroup>> {
  const { metadata, groups } = await readMetadata(file);
  const elements = metadata.schema;
  const schema = { elements, writerTypes: await writerSchemas(metadata.key_value_metadata ?? [], elements) };
  const columns = columnsOf(schema);
  const leaves = elements.slice(1).filter(({ type, num_children }) => type !== undefined && !num_children);
  let total = 0;
  const pieces = groups.map((group): Omit<RowGroup, "fileRows"> => {
    const rows = group[ROW_GROUP.rows] as number;
    const stored = group[ROW_GROUP.chunks] as Struct[];
    check(isSize(rows) && stored.length === leaves.length, MISMATCH);
    const chunks = stored.map((chunk, i) => chunkPlace(chunk, leaves[i]));
    const byteLength = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
    total += rows;
    return { schema, firstRow: total - rows, rows, chunks, byteLength };
  });
  // Some writers leave the file's own count at zero.
  check([0, total].includes(Number(metadata.num_rows)), "its row counts disagree");
  const filled = pieces.filter((piece) => piece.rows > 0).map((piece) => ({ ...piece, fileRows: total }));
  return { fields: columns.map(sourceField), pieces: filled };
}

async function readMetadata(file: RandomAccess): Promise<{ metadata: FileMetaData; groups: Struct[] }> {
  const tail = await readRange(file, file.byteLength - TAIL_BYTES, TAIL_BYTES);
  const magic = String.fromCharCode(...tail.subarray(4));
  if (magic === "PARE") throw outOfReach("is encrypted");
  check(magic === "PAR1", "it does not end as Parquet does, so it is cut short or of another format");
  const length = dataViewOf(tail).getUint32(0, true) + TAIL_BYTES;
  const footer = await readRange(file, file.byteLength - length, length);
  // hyparquet reads all the rest, from a footer whose list of row groups is empty.
  let rest = footer;
  const fields = new ThriftReader(footer).struct(SHAPE, 0, (id, start, end) => {
    if (id === FILE.rowGroups)
      rest = concatBytes([footer.subarray(0, start), EMPTY_LIST, footer.subarray(end)]);
  });
  check(rest !== footer, "it lists no row groups");
  dataViewOf(rest).setUint32(rest.length - TAIL_BYTES, rest.length - TAIL_BYTES, true);
  return {
    metadata: parquetMetadata(rest, { geoparquet: false }),
    groups: fields[FILE.rowGroups] as Struct[],
  };
}

function chunkPlace(chunk: Struct, leaf: SchemaElement): ChunkPlace {
  const obstacle = chunk[CHUNK.encryption]
    ? "has this column encrypted"
    : chunk[CHUNK.path] && "keeps this column in another file";
  if (obstacle) return { start: 0, length: 0, entries: 0, codec: "", obstacle };
  const column = chunk[CHUNK.column] as number[] | undefined;
  check(column && ParquetTypes[column[COLUMN.type]] === leaf.type, MISMATCH);
  // Writers disagree on which of the two offsets to leave out or at zero.
  const offsets = [column[COLUMN.dictionaryOffset], column[COLUMN.dataOffset]];
  return {
    start: Math.min(...offsets.filter((offset) => offset > 0)),
    length: column[COLUMN.length],
    entries: column[COLUMN.entries],
    codec: CompressionCodecs[column[COLUMN.codec]],
  };
}

export function outOfReach(reason: string): BallparkError {
  return new BallparkError("UNSUPPORTED_FEATURE", `The file ${reason}. Write it again as plain Parquet.`);
}
