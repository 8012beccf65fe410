import {
  BallparkError,
  type Datum,
  datumAt,
  type Field,
  type SqlType,
  typeName,
  vectorOf,
} from "@ballpark/core";
import { requestColumn } from "../analysis/requests.js";
import { pickRows } from "../expressions/filter.js";
import type { Table } from "./table.js";

/** Spreads a column of arrays of structs: a row for each struct, and in the column's place one for each field. */
export function inline(input: Table, at: number): Table {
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
        const structs: (Datum[] | null)[] = [];
        const rows: number[] = [];
        for (let row = 0; row < batch.length; row++) {
          for (const struct of (datumAt(arrays, row) ?? []) as (Datum[] | null)[]) {
            structs.push(struct);
            rows.push(row);
          }
        }
        const repeated = pickRows({ ...batch, vectors: rest }, Int32Array.from(rows));
        const fields = structFields(arrays.type);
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
    },
  };
}

function structFields(type: SqlType): readonly Field[] {
  if (type.kind === "array" && type.element.kind === "struct") return type.element.fields;
  throw new BallparkError(
    "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
    `inline takes an array of structs; found ${typeName(type)}.`,
  );
}
