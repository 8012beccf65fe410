// Between batches and rows that are held in memory.

import { type Datum, datumAt, type SqlType, sameType, toText, type Vector, vectorOf } from "@ballpark/core";
import type { Batch } from "@ballpark/readers";
import { exactConverter } from "../expressions/cast.js";
import { datumBytes } from "../expressions/size.js";
import { type Budget, STEPS } from "./budget.js";

export type Row = readonly Datum[];

const BATCH_ROWS = 2048;
const BYTES_PER_CHARGE = 65_536;

/** What a batch of `batchesOf` is made from. Whoever wants rows again takes them from here. */
interface Block {
  readonly rows: readonly Row[];
  readonly types: readonly SqlType[];
  readonly columns: readonly number[];
  /** The mean memory of a whole row, if the rows have been measured already. */
  readonly rowBytes?: number;
}

const blocks = /* @__PURE__ */ new WeakMap<Batch, Block>();

/** The given columns of some rows, whose columns have `types`. */
export function* batchesOf(
  rows: Iterable<Row>,
  types: readonly SqlType[],
  columns: readonly number[],
  rowBytes?: number,
): Generator<Batch> {
  let block: Row[] = [];
  for (const row of rows) {
    if (block.push(row) < BATCH_ROWS) continue;
    yield batchOf({ rows: block, types, columns, rowBytes });
    block = [];
  }
  // Even an empty batch tells the types.
  yield batchOf({ rows: block, types, columns, rowBytes });
}

function batchOf(block: Block): Batch {
  const { rows, types, columns } = block;
  const vectorAt = (column: number): Vector =>
    vectorOf(
      types[column],
      rows.map((row) => row[column]),
    );
  let vectors: Vector[] | undefined;
  const batch: Batch = {
    length: rows.length,
    get vectors() {
      vectors ??= columns.map(vectorAt);
      return vectors;
    },
    locate: () => "",
  };
  blocks.set(batch, block);
  return batch;
}

/** Rows copied out of batches, all of the types that came last. */
export class HeldRows {
  rows: Datum[][] = [];
  readonly types: SqlType[];
  readonly #budget: Budget;
  #bytes = 0;
  #uncharged = 0;

  constructor(columns: readonly { readonly type: SqlType }[], budget: Budget) {
    this.types = columns.map((column) => column.type);
    this.#budget = budget;
  }

  add(batch: Batch): void {
    const block = blocks.get(batch);
    const types =
      block?.columns.map((column) => block.types[column]) ?? batch.vectors.map(({ type }) => type);
    for (const [column, type] of types.entries()) {
      if (!sameType(type, this.types[column])) this.#widen(column, type);
    }
    this.#budget.spend(batch.length * types.length * STEPS.datum);
    if (block) this.#addBlock(block);
    else this.#addVectors(batch);
    this.#settle();
  }

  batches(columns: readonly number[]): Generator<Batch> {
    return batchesOf(this.rows, this.types, columns, this.#bytes / Math.max(this.rows.length, 1));
  }

  truncate(length: number): void {
    const dropped = this.rows.splice(length);
    this.#charge(length === 0 ? -this.#bytes : -dropped.reduce((bytes, row) => bytes + datumBytes(row), 0));
  }

  /** Whole rows are shared. Nothing widens them later, as all the blocks of one scan have the same types. */
  #addBlock({ rows, types, columns, rowBytes }: Block): void {
    const isWhole = columns.length === types.length && columns.every((column, i) => column === i);
    if (isWhole && rowBytes !== undefined) {
      this.rows.push(...(rows as Datum[][]));
      this.#uncharged += Math.ceil(rows.length * rowBytes);
      return;
    }
    for (const row of rows) this.#push(isWhole ? (row as Datum[]) : columns.map((column) => row[column]));
  }

  #addVectors({ length, vectors }: Batch): void {
    for (let index = 0; index < length; index++) {
      const row = new Array<Datum>(vectors.length);
      for (let i = 0; i < row.length; i++) row[i] = datumAt(vectors[i], index);
      this.#push(row);
    }
  }

  #push(row: Datum[]): void {
    this.rows.push(row);
    this.#uncharged += datumBytes(row);
    if (this.#uncharged > BYTES_PER_CHARGE) this.#settle();
  }

  #settle(): void {
    const bytes = this.#uncharged;
    this.#uncharged = 0;
    this.#charge(bytes);
  }

  #charge(bytes: number): void {
    this.#bytes += bytes;
    this.#budget.charge(bytes);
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
