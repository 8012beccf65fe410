// The buffers that each column has in a record batch, fetched only for the columns that are read.

import { dataViewOf } from "@ballpark/core";
import type { Decompress } from "../columnar/codecs.js";
import { loadCodec } from "../columnar/codecs.js";
import { type Allowance, check, isSize, readRange } from "../columnar/damage.js";
import type { RandomAccess } from "../format.js";
import type { BatchMessage } from "./messages.js";
import type { Column, Storage } from "./schema.js";

/** One column of one record batch. */
export interface ArrowArray extends Pick<Column, "name" | "type"> {
  readonly column: Column;
  readonly length: number;
  readonly nullCount: number;
  readonly children: readonly ArrowArray[];
  /** The validity bitmap first, in the layouts that have one. */
  buffers(): Promise<Uint8Array[]>;
}

const BUFFER_COUNTS: Readonly<Partial<Record<Storage["kind"], number>>> = {
  none: 0,
  runs: 0,
  struct: 1,
  "fixed list": 1,
  offsets: 3,
  "list views": 3,
};
const CODECS = ["LZ4_FRAME", "ZSTD"];
const MISMATCH = "a record batch does not match the schema";

export function arraysOf(
  file: RandomAccess,
  { batch, body, end }: BatchMessage,
  columns: readonly Column[],
  allowance: Allowance,
): ArrowArray[] {
  const { nodes, regions, variadic, compression } = batch;
  const next = { node: 0, region: 0, variadic: 0 };

  async function fetch(from: number, to: number): Promise<Uint8Array[]> {
    const decompress = compression && (await loadCodec(CODECS[compression.codec], allowance));
    const buffers: Uint8Array[] = [];
    for (const { offset, length } of regions.slice(from, to)) {
      check(isSize(offset) && isSize(length, end - body - offset), "a buffer lies outside its record batch");
      const bytes = length === 0 ? new Uint8Array(0) : await readRange(file, body + offset, length);
      buffers.push(decompress && length > 0 ? unpack(bytes, decompress) : bytes);
    }
    return buffers;
  }

  function place(column: Column): ArrowArray {
    const { name, type, storage } = column;
    const { length, nullCount } = nodes[next.node++];
    const from = next.region;
    if (storage.kind === "union") next.region += storage.isDense ? 2 : 1;
    else next.region += BUFFER_COUNTS[storage.kind] ?? 2;
    if (storage.kind === "views") next.region += variadic?.[next.variadic++] ?? 0;
    const to = next.region;
    check(isSize(length) && to >= from, MISMATCH);
    const children = column.parts.map(place);
    return { name, type, column, length, nullCount, children, buffers: () => fetch(from, to) };
  }

  const arrays = columns.map(place);
  check(next.node === nodes.length && next.region === regions.length, MISMATCH);
  check(isSize(batch.length ?? -1) && arrays.every(({ length }) => length === batch.length), MISMATCH);
  return arrays;
}

/** A buffer starts with its full size, or -1 if the writer left it as it was. */
function unpack(bytes: Uint8Array, decompress: Decompress): Uint8Array {
  const size = Number(dataViewOf(bytes).getBigInt64(0, true));
  return size === -1 ? bytes.subarray(8) : decompress(bytes.subarray(8), size);
}
