/// <reference path="./flechette.d.ts" />

// The flatbuffer headers of Arrow IPC. flechette reads past the end of its bytes as zeros, so a damaged
// count would have it fill the memory: each count is checked before it is followed.

import type { RecordBatch, Schema } from "@uwdata/flechette";
import { decodeBlocks } from "@uwdata/flechette/src/decode/block.js";
import { decodeRecordBatch } from "@uwdata/flechette/src/decode/record-batch.js";
import {
  readBoolean,
  readInt16,
  readInt32,
  readInt64,
  readObject,
  readUint8,
  type Table,
} from "@uwdata/flechette/src/util/read.js";
import { check, isSize, readRange } from "../columnar/damage.js";
import type { RandomAccess } from "../format.js";
import { BAD_HEADER, readSchema } from "./fields.js";

// The slots of the tables in Arrow's Message.fbs and File.fbs.
const MESSAGE = { version: 4, type: 6, header: 8, bodyLength: 10 };
const RECORD_BATCH = { nodes: 6, buffers: 8, variadicCounts: 12 };
const DICTIONARY_BATCH = { id: 4, data: 6, isDelta: 8 };
const FOOTER = { schema: 6, dictionaries: 8, recordBatches: 10 };

const KINDS = [undefined, "schema", "dictionary", "records"] as const;
/** Written since Arrow 0.8. */
const OLDEST_VERSION = 3;
const CONTINUATION = -1;

interface Placed {
  /** The offsets of its body, and of the message after it. */
  readonly body: number;
  readonly end: number;
}

export interface BatchMessage extends Placed {
  readonly kind: "records" | "dictionary";
  readonly batch: RecordBatch;
  /** For a dictionary: which one, and whether these values add to it. */
  readonly id?: number;
  readonly isDelta?: boolean;
}

export type Message =
  | BatchMessage
  | (Placed & { readonly kind: "schema"; readonly schema: Schema })
  | (Placed & { readonly kind: "end" });

export async function readMessage(file: RandomAccess, offset: number): Promise<Message> {
  const prefix = await readRange(file, offset, file.byteLength - offset >= 8 ? 8 : 4);
  // Streams from before Arrow 0.15 start each message with its length alone.
  const start = offset + (readInt32(prefix, 0) === CONTINUATION ? 8 : 4);
  const length = readInt32(prefix, start - offset - 4);
  const head = await readRange(file, start, length);
  const body = start + length;
  if (length === 0) return { kind: "end", body, end: body };

  const message = readObject(head, 0);
  const version = message(MESSAGE.version, readInt16, 0);
  const kind = KINDS[message(MESSAGE.type, readUint8, 0)];
  const header = message(MESSAGE.header, (_, at) => at);
  const bodyLength = message(MESSAGE.bodyLength, readInt64, 0);
  check(kind && header && version >= OLDEST_VERSION, BAD_HEADER);
  check(isSize(bodyLength, file.byteLength - body), "it is cut short");
  const placed = { body, end: body + bodyLength };
  if (kind === "schema") return { kind, ...placed, schema: readSchema(head, header) };
  if (kind === "records") return { kind, ...placed, batch: readBatch(head, header, version) };
  const dictionary = readObject(head, header);
  return {
    kind,
    ...placed,
    batch: dictionary(DICTIONARY_BATCH.data, (_, at) => readBatch(head, at, version)),
    id: dictionary(DICTIONARY_BATCH.id, readInt64, 0),
    isDelta: dictionary(DICTIONARY_BATCH.isDelta, readBoolean, false),
  };
}

/** For a message that is held whole. */
export function decodeSchemaMessage(bytes: Uint8Array): Schema {
  const head = bytes.subarray(readInt32(bytes, 0) === CONTINUATION ? 8 : 4);
  return readObject(head, 0)(MESSAGE.header, readSchema);
}

type Blocks = ReturnType<typeof decodeBlocks>;

export function decodeFooter(bytes: Uint8Array): { schema: Schema; dictionaries: Blocks; records: Blocks } {
  const footer = readObject(bytes, 0);
  checkCounts(bytes, footer, [FOOTER.dictionaries, FOOTER.recordBatches]);
  return {
    schema: footer(FOOTER.schema, readSchema),
    dictionaries: footer(FOOTER.dictionaries, decodeBlocks, []),
    records: footer(FOOTER.recordBatches, decodeBlocks, []),
  };
}

function readBatch(head: Uint8Array, offset: number, version: number): RecordBatch {
  checkCounts(head, readObject(head, offset), Object.values(RECORD_BATCH));
  return decodeRecordBatch(head, offset, version);
}

function checkCounts(bytes: Uint8Array, table: Table, slots: readonly number[]): void {
  for (const slot of slots) {
    const count = table(slot, (_, at) => readInt32(bytes, at + readInt32(bytes, at)), 0);
    check(isSize(count, bytes.length / 8), BAD_HEADER);
  }
}
