// What Spark sends back, as Ballpark's types and values.

import {
  arrayType,
  type Datum,
  DEFAULT_LIMITS,
  datumAt,
  decimalType,
  type Field,
  mapType,
  type ScalarKind,
  type SqlType,
  structType,
} from "@ballpark/core";
import { openBytes } from "@ballpark/readers";
import type { DataType } from "./protocol.js";

export type Row = readonly Datum[];

export function fieldsOf({ struct }: DataType): Field[] {
  return (struct?.fields ?? []).map(({ name = "", type }) => ({ name, type: typeOf(type) }));
}

/** A type that Ballpark lacks, such as VARIANT or TIME, is read as its text. */
function typeOf(type: DataType): SqlType {
  const { decimal, array, struct, map } = type;
  if (decimal) return decimalType(decimal.precision ?? 10, decimal.scale ?? 0);
  if (array) return arrayType(typeOf(array.element));
  if (map) return mapType(typeOf(map.key), typeOf(map.value));
  if (struct) return structType(fieldsOf(type));
  return { kind: (Object.keys(type)[0] ?? "string") as ScalarKind };
}

/** The rows of some Arrow streams, a batch at a time. Their columns must have distinct names. */
export async function* rowsOf(streams: AsyncIterable<Uint8Array>): AsyncGenerator<Row[]> {
  for await (const bytes of streams) {
    const source = await openBytes(bytes, "Spark's answer", { format: "arrow", limits: DEFAULT_LIMITS });
    const columns = source.fields.map(({ name, type }) => ({ path: [name], type, mayWiden: false }));
    for await (const { length, vectors } of source.scan(columns, { bytesRead: 0, rowsSkipped: 0 })) {
      yield Array.from({ length }, (_, row) => vectors.map((vector) => datumAt(vector, row)));
    }
  }
}
