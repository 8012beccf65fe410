// Between batches and rows that are held in memory.

import { type Datum, datumAt, type SqlType, sameType, toText, vectorOf } from "@ballpark/core";
import type { Batch } from "@ballpark/readers";
import { exactConverter } from "../expressions/cast.js";
import { datumBytes } from "../expressions/size.js";
import { type Budget, STEPS } from "./budget.js";

export type Row = readonly Datum[];

const BATCH_ROWS = 2048;

/** The given columns of some rows, whose columns have `types`. */
export function* batchesOf(
  rows: Iterable<Row>,
  types: readonly SqlType[],
  columns: readonly number[],
): Generator<Batch> {
  let block: Row[] = [];
  const batch = (): Batch => ({
    length: block.length,
    vectors: columns.map((column) =>
      vectorOf(
        types[column],
        block.map((row) => row[column]),
      ),
    ),
    locate: () => "",
  });
  for (const row of rows) {
    if (block.push(row) < BATCH_ROWS) continue;
    yield batch();
    block = [];
  }
  // Even an empty batch tells the types.
  yield batch();
}

/** Rows copied out of batches, all of the types that came last. */
export class HeldRows {
  rows: Datum[][] = [];
  readonly types: SqlType[];
  readonly #budget: Budget;

  constructor(columns: readonly { readonly type: SqlType }[], budget: Budget) {
    this.types = columns.map((column) => column.type);
    this.#budget = budget;
  }

  add({ length, vectors }: Batch): void {
    for (const [column, { type }] of vectors.entries()) {
      if (!sameType(type, this.types[column])) this.#widen(column, type);
    }
    this.#budget.spend(length * vectors.length * STEPS.datum);
    for (let index = 0; index < length; index++) {
      const row = vectors.map((vector) => datumAt(vector, index));
      this.#budget.charge(datumBytes(row));
      this.rows.push(row);
    }
  }

  truncate(length: number): void {
    for (const row of this.rows.splice(length)) this.#budget.charge(-datumBytes(row));
  }

  #widen(column: number, type: SqlType): void {
    const held = this.rows.filter((row) => row[column] !== null);
    const widen = held.length > 0 ? widener(this.types[column], type) : undefined;
    for (const row of held) row[column] = widen?.(row[column]) ?? null;
    this.types[column] = type;
  }
}

/** A column that meets a word goes on as text, in which the values before it are spelled as they were read. */
function widener(from: SqlType, to: SqlType): (datum: Datum) => Datum {
  return to.kind === "string" ? (datum) => toText(from, datum) : exactConverter(from, to);
}
