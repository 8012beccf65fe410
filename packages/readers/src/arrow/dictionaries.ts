import { type Datum, datumAt } from "@ballpark/core";
import { convertedVector } from "../columnar/conversion.js";
import type { Allowance } from "../columnar/damage.js";
import type { RandomAccess } from "../format.js";
import { type ArrowArray, arraysOf } from "./arrays.js";
import type { BatchMessage } from "./messages.js";
import type { Column } from "./schema.js";
import { type Dictionary, type Reading, readDictionary } from "./vectors.js";

interface Entry {
  /** Messages not yet decoded, which add to `decoded`. */
  readonly pending: BatchMessage[];
  decoded?: Dictionary;
}

/** The dictionaries in force during a scan. Each is decoded when a requested column first needs it. */
export class Dictionaries {
  readonly #entries = new Map<number | undefined, Entry>();
  readonly #file: RandomAccess;
  readonly #allowance: Allowance;

  constructor(file: RandomAccess, allowance: Allowance) {
    this.#file = file;
    this.#allowance = allowance;
  }

  add(message: BatchMessage): void {
    const entry = (message.isDelta && this.#entries.get(message.id)) || { pending: [] };
    entry.pending.push(message);
    this.#entries.set(message.id, entry);
  }

  /** Empty if none has come yet, which a column of NULLs allows. */
  async of({ column }: ArrowArray, reading: Reading): Promise<Dictionary> {
    const { id, values } = column.storage as { id: number; values: Column };
    const entry = this.#entries.get(id) ?? { pending: [] };
    const parts = entry.decoded ? [entry.decoded] : [];
    for (const message of entry.pending.splice(0)) {
      parts.push(await readDictionary(arraysOf(this.#file, message, [values], this.#allowance)[0], reading));
    }
    entry.decoded = parts.length === 1 ? parts[0] : join(values, parts);
    return entry.decoded;
  }
}

function join({ type }: Column, parts: readonly Dictionary[]): Dictionary {
  const datums: Datum[] = [];
  for (const { values, size } of parts) for (let i = 0; i < size; i++) datums.push(datumAt(values, i));
  return { values: convertedVector(type, datums), size: datums.length };
}
