import {
  BallparkError,
  type Datum,
  datumAt,
  type Field,
  type SqlType,
  typeName,
  type Vector,
  vectorOf,
} from "@ballpark/core";
import { requestColumn } from "../analysis/requests.js";
import { pickRows } from "../expressions/filter.js";
import { batchBytes, datumBytes } from "../expressions/size.js";
import { type Budget, STEPS } from "./budget.js";
import type { Table } from "./table.js";

/** Spreads a column of arrays of structs: a row for each struct, and in the column's place one for each field. */
export function inline(input: Table, at: number, budget: Budget): Table {
  const spread = structFields(input.fields[at].type).map((field) => ({ ...field, inferred: false }));
  const isSpread = (column: number): boolean => column >= at && column < at + spread.length;
  return {
    fields: input.fields.toSpliced(at, 1, ...spread),
    async *scan(wanted) {
      const others = wanted.filter(({ column }) => !isSpread(column));
      const requests = others.map((request) =>
        request.column < at ? request : { ...request, column: request.column - spread.length + 1 },
      );
      for await (const batch of input.scan([requestColumn(input.fields[at], at), ...requests])) {
        const [arrays, ...rest] = batch.vectors;
        const fields = structFields(arrays.type);
        for (const { structs, rows } of piecesOf(arrays, batch.length, wanted.length, budget)) {
          const repeated = pickRows({ ...batch, vectors: rest }, Int32Array.from(rows));
          let next = 0;
          const vectors = wanted.map(({ column }) =>
            isSpread(column)
              ? vectorOf(
                  fields[column - at].type,
                  structs.map((struct) => struct?.[column - at] ?? null),
                )
              : repeated.vectors[next++],
          );
          yield { ...repeated, vectors };
        }
      }
    },
  };
}

/** Some structs, and the row that each came from. */
interface Piece {
  readonly structs: (Datum[] | null)[];
  readonly rows: number[];
}

const PIECE_BYTES = 524_288;

/** One batch of arrays can hold any number of structs, so they go on in pieces of a bounded size. */
function* piecesOf(arrays: Vector, length: number, width: number, budget: Budget): Generator<Piece> {
  let piece: Piece = { structs: [], rows: [] };
  let bytes = 0;
  for (let row = 0; row < length; row++) {
    for (const struct of (datumAt(arrays, row) ?? []) as Piece["structs"]) {
      piece.structs.push(struct);
      piece.rows.push(row);
      bytes += datumBytes(struct) + batchBytes(1, width);
      if (bytes < PIECE_BYTES) continue;
      budget.spend(bytes * STEPS.byte);
      yield piece;
      [piece, bytes] = [{ structs: [], rows: [] }, 0];
    }
  }
  budget.spend(bytes * STEPS.byte);
  yield piece;
}

function structFields(type: SqlType): readonly Field[] {
  if (type.kind === "array" && type.element.kind === "struct") return type.element.fields;
  throw new BallparkError(
    "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
    `inline takes an array of structs; found ${typeName(type)}.`,
  );
}
