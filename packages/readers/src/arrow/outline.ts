// Where the messages of an Arrow file or stream lie, cut into pieces that can be read alone.

import { dataViewOf } from "@ballpark/core";
import type { Field } from "@uwdata/flechette";
import { sourceField } from "../columnar/batches.js";
import { check, readRange } from "../columnar/damage.js";
import type { BinaryLayout, Piece, RandomAccess } from "../format.js";
import { decodeFooter, readMessage } from "./messages.js";
import { type Column, columnsOf, type StoredField, storedField } from "./schema.js";

export interface RecordBatches extends Piece {
  readonly schema: readonly StoredField[];
  /** The record batches before it in the file. */
  readonly firstBatch: number;
  /** The offsets of the dictionaries in force at its start, and then of its own messages. */
  readonly messages: readonly number[];
}

const MAGIC = "ARROW1";
/** The footer's length, then the magic. */
const TAIL_BYTES = 4 + MAGIC.length;
const RUN_BYTES = 16 * 1_048_576;

export async function readOutline(file: RandomAccess): Promise<BinaryLayout<RecordBatches>> {
  const head = String.fromCharCode(...(await readRange(file, 0, MAGIC.length)));
  check(!head.startsWith("FEA1"), "it is Feather version 1, and only version 2 is Arrow");
  const runs = head === MAGIC ? await outlineFile(file) : await outlineStream(file);
  return { fields: columnsOf(runs.schema).map(sourceField<Column>), pieces: runs.all };
}

async function outlineFile(file: RandomAccess): Promise<Runs> {
  const tail = await readRange(file, file.byteLength - TAIL_BYTES, TAIL_BYTES);
  check(String.fromCharCode(...tail.subarray(4)) === MAGIC, "it is cut short");
  const length = dataViewOf(tail).getInt32(0, true);
  const footer = decodeFooter(await readRange(file, file.byteLength - TAIL_BYTES - length, length));
  const runs = new Runs(footer.schema.fields);
  // In a file, dictionaries are only ever added to, and they may follow the records that use them.
  for (const { offset } of footer.dictionaries) runs.addDictionary(offset, 0, true);
  for (const { offset, bodyLength } of footer.records) runs.addRecords(offset, bodyLength);
  return runs;
}

async function outlineStream(file: RandomAccess): Promise<Runs> {
  let message = await readMessage(file, 0);
  check(message.kind === "schema", "it does not start as Arrow does");
  const runs = new Runs(message.schema.fields);
  while (message.end < file.byteLength) {
    const offset: number = message.end;
    check(message.kind !== "end", "bytes follow the end of its stream");
    message = await readMessage(file, offset);
    check(message.kind !== "schema", "it has a second schema");
    if (message.kind === "records") runs.addRecords(offset, message.end - offset);
    if (message.kind === "dictionary") runs.addDictionary(offset, message.id, message.isDelta);
  }
  return runs;
}

class Runs {
  readonly all: (RecordBatches & { messages: number[]; byteLength: number })[] = [];
  readonly schema: readonly StoredField[];
  readonly #dictionaries = new Map<number, number[]>();
  #batches = 0;

  constructor(fields: readonly Field[]) {
    this.schema = fields.map(storedField);
  }

  addDictionary(offset: number, id = 0, isDelta = false): void {
    const parts = (isDelta && this.#dictionaries.get(id)) || [];
    parts.push(offset);
    this.#dictionaries.set(id, parts);
    this.#openRun()?.messages.push(offset);
  }

  addRecords(offset: number, byteLength: number): void {
    let run = this.#openRun();
    if (run === undefined) {
      const messages = [...this.#dictionaries.values()].flat().sort((a, b) => a - b);
      run = { schema: this.schema, firstBatch: this.#batches, messages, byteLength: 0 };
      this.all.push(run);
    }
    run.messages.push(offset);
    run.byteLength += byteLength;
    this.#batches++;
  }

  #openRun(): Runs["all"][number] | undefined {
    const last = this.all.at(-1);
    return last && last.byteLength < RUN_BYTES ? last : undefined;
  }
}
