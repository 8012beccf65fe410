// Where groups are many and small, a state for each costs far more time and memory than its rows do. So the
// rows wait here: they cross between threads as they are, and a group that is still waiting at the end has
// a state only while it is answered.

import type { Limits, Vector } from "@ballpark/core";
import { concatenatedBytes, concatVectors } from "./concat.js";
import type { Inputs } from "./stage.js";

/** Plain data. */
export interface GroupedRows extends Inputs {
  /** The group of each row. */
  readonly groups: Int32Array;
}

/** At about this many rows a group, states become the cheaper form. */
const ROWS_PER_GROUP = 256;
const MAX_BYTES = 128 * 1_048_576;
/** A buffer can always be emptied, so it is not charged to the budget, but kept small beside it. */
const MAX_SHARE_OF_LIMIT = 1 / 32;

export class RowBuffer {
  readonly #maxBytes: number;
  #chunks: GroupedRows[] = [];
  #rows = 0;
  #bytes = 0;

  constructor(limits: Limits) {
    this.#maxBytes = Math.min(MAX_BYTES, MAX_SHARE_OF_LIMIT * limits.maxStateBytes);
  }

  get chunks(): readonly GroupedRows[] {
    return this.#chunks;
  }

  isFull(groupCount: number): boolean {
    return this.#rows > ROWS_PER_GROUP * groupCount || this.#bytes > this.#maxBytes;
  }

  /** A dictionary of long strings can stand for more than any buffer holds. */
  couldHold(rows: GroupedRows): boolean {
    return bytesOf(rows) <= this.#maxBytes;
  }

  /** For rows in memory that their reader will use again. */
  addCopy(rows: GroupedRows): void {
    this.add(concat([rows]));
  }

  /** For the chunks of another buffer. */
  add(chunk: GroupedRows): void {
    this.#chunks.push(chunk);
    this.#rows += chunk.groups.length;
    this.#bytes += bytesOf(chunk);
  }

  /** Gives up all the rows in their order, if there are any. */
  take(): GroupedRows | undefined {
    const chunks = this.#chunks;
    this.#chunks = [];
    this.#rows = this.#bytes = 0;
    return chunks.length > 0 ? concat(chunks) : undefined;
  }
}

function concat(chunks: readonly GroupedRows[]): GroupedRows {
  const length = chunks.reduce((sum, chunk) => sum + chunk.groups.length, 0);
  const groups = new Int32Array(length);
  const weights = chunks[0].weights.map((weight) => weight && new Float64Array(length));
  let offset = 0;
  for (const chunk of chunks) {
    groups.set(chunk.groups, offset);
    for (const [a, weight] of chunk.weights.entries()) {
      if (weight) weights[a]?.set(weight.subarray(0, chunk.groups.length), offset);
    }
    offset += chunk.groups.length;
  }
  const values: (Vector | null)[] = [];
  for (const [a, vector] of chunks[0].values.entries()) {
    // Aggregates of one column go on sharing one vector.
    const twin = values.findIndex((_, b) => chunks.every((chunk) => chunk.values[b] === chunk.values[a]));
    const stretches = chunks.map((chunk) => ({
      vector: chunk.values[a] as Vector,
      length: chunk.groups.length,
    }));
    values.push(vector && (values[twin] ?? concatVectors(stretches)));
  }
  return { groups, values, weights };
}

function bytesOf({ groups, values, weights }: GroupedRows): number {
  const { length } = groups;
  let bytes = groups.byteLength + 8 * length * weights.filter(Boolean).length;
  for (const vector of new Set(values)) if (vector) bytes += concatenatedBytes({ vector, length });
  return bytes;
}
