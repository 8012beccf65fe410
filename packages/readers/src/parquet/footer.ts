// The end of a Parquet file: its schema, and where each row group's columns lie.

import { BallparkError } from "@ballpark/core";
import type { ColumnChunk, FileMetaData } from "hyparquet";
import { parquetMetadata } from "hyparquet/src/metadata.js";
import { sourceField } from "../columnar/batches.js";
import { check, isSize, readRange } from "../columnar/damage.js";
import { viewOf } from "../columnar/stored.js";
import type { BinaryLayout, Piece, RandomAccess } from "../format.js";
import { columnsOf, type StoredSchema } from "./schema.js";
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
  /** One for each leaf of the schema. */
  readonly chunks: readonly ChunkPlace[];
}

/** The footer's length, then four letters. */
const TAIL_BYTES = 8;

export async function readFooter(file: RandomAccess): Promise<BinaryLayout<RowGroup>> {
  const metadata = await readMetadata(file);
  const elements = metadata.schema;
  const schema = { elements, writerTypes: await writerSchemas(metadata.key_value_metadata ?? [], elements) };
  const columns = columnsOf(schema);
  const leaves = elements.slice(1).filter(({ type, num_children }) => type !== undefined && !num_children);
  let total = 0;
  const pieces = metadata.row_groups.map((group): RowGroup => {
    const rows = Number(group.num_rows);
    const agrees =
      group.columns.length === leaves.length &&
      group.columns.every(({ meta_data }, i) => !meta_data || meta_data.type === leaves[i].type);
    check(isSize(rows) && agrees, "a row group does not match the schema");
    const chunks = group.columns.map(chunkPlace);
    const byteLength = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
    total += rows;
    return { schema, firstRow: total - rows, rows, chunks, byteLength };
  });
  // Some writers leave the file's own count at zero.
  check([0, total].includes(Number(metadata.num_rows)), "its row counts disagree");
  return { fields: columns.map(sourceField), pieces: pieces.filter((piece) => piece.rows > 0) };
}

async function readMetadata(file: RandomAccess): Promise<FileMetaData> {
  const tail = await readRange(file, file.byteLength - TAIL_BYTES, TAIL_BYTES);
  const magic = String.fromCharCode(...tail.subarray(4));
  if (magic === "PARE") throw outOfReach("is encrypted");
  check(magic === "PAR1", "it does not end as Parquet does, so it is cut short or of another format");
  const length = viewOf(tail).getUint32(0, true) + TAIL_BYTES;
  return parquetMetadata(await readRange(file, file.byteLength - length, length), { geoparquet: false });
}

function chunkPlace({ meta_data, file_path, crypto_metadata }: ColumnChunk): ChunkPlace {
  const obstacle = crypto_metadata
    ? "has this column encrypted"
    : file_path && "keeps this column in another file";
  if (obstacle) return { start: 0, length: 0, entries: 0, codec: "", obstacle };
  check(meta_data, "a column is not described");
  // Writers disagree on which of the two offsets to leave out or at zero.
  const offsets = [meta_data.dictionary_page_offset, meta_data.data_page_offset].map(Number);
  return {
    start: Math.min(...offsets.filter((offset) => offset > 0)),
    length: Number(meta_data.total_compressed_size),
    entries: Number(meta_data.num_values),
    codec: meta_data.codec,
  };
}

export function outOfReach(reason: string): BallparkError {
  return new BallparkError("UNSUPPORTED_FEATURE", `The file ${reason}. Write it again as plain Parquet.`);
}
