// UNION ALL and VALUES: rows from several places, in the types that they have in common.

import { BallparkError, type Datum, type SqlType } from "@ballpark/core";
import { asRequested, derivedField } from "../analysis/derived.js";
import { requestColumn } from "../analysis/requests.js";
import { commonTypeOfAll } from "../expressions/common-type.js";
import { castTo, evaluate, input } from "../expressions/compiled.js";
import { Retyping, typingOf } from "../expressions/retyping.js";
import type { Expression } from "../plan/plan.js";
import { type Budget, STEPS } from "./budget.js";
import { batchesOf } from "./rows.js";
import type { Table } from "./table.js";

export function union(inputs: readonly Table[], budget: Budget): Table {
  const types = commonColumns(
    inputs.map((table) => table.fields.map(requestColumn)),
    "UNION ALL",
  );
  const fields = inputs[0].fields.map(({ name }, i) =>
    derivedField(
      name,
      types[i],
      inputs.map((table) => table.fields[i]),
    ),
  );
  return {
    fields,
    async *scan(wanted) {
      const reread = asRequested(fields, wanted);
      let widest = wanted.map(({ column }) => types[column]);
      for (const table of inputs) {
        for await (const batch of table.scan(
          wanted.map(({ column }) => requestColumn(table.fields[column], column)),
        )) {
          budget.spend(wanted.length * (STEPS.call + batch.length * STEPS.cell));
          widest = commonColumns([widest.map((type) => ({ type })), batch.vectors], "UNION ALL");
          const vectors = batch.vectors.map(({ type }, i) =>
            evaluate(castTo(widest[i], input(type, i)), batch),
          );
          yield reread({ ...batch, vectors });
        }
      }
    },
  };
}

export function values(rows: readonly (readonly Expression[])[], budget: Budget): Table {
  const { code } = new Retyping(typingOf([]), budget, (compiler) =>
    rows.map((row) => row.map((cell) => compiler.expression(cell))),
  );
  const types = commonColumns(code, "VALUES");
  const datums = code.map((row) => row.map((cell, i) => castTo(types[i], cell).constant as Datum));
  return {
    fields: types.map((type, i) => ({ name: `col${i + 1}`, type, inferred: false })),
    async *scan(wanted) {
      yield* batchesOf(
        datums,
        types,
        wanted.map((request) => request.column),
      );
    },
  };
}

function commonColumns(rows: readonly (readonly { readonly type: SqlType }[])[], clause: string): SqlType[] {
  const { length } = rows[0];
  const odd = rows.find((row) => row.length !== length);
  if (odd) {
    throw new BallparkError(
      "NUM_COLUMNS_MISMATCH",
      `${clause} needs equal widths; found ${length} and ${odd.length} columns.`,
    );
  }
  return rows[0].map((_, i) =>
    commonTypeOfAll(
      rows.map((row) => row[i].type),
      `The values in column ${i + 1} of ${clause}`,
    ),
  );
}
