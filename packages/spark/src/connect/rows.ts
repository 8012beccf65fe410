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
import type { ArrowBatch } from "./batches.js";
import { damagedResult } from "./errors.js";
import type { DataType } from "./protocol.js";

export type Row = readonly Datum[];

export function fieldsOf({ struct }: DataType): Field[] {
  return (struct?.fields ?? []).map(({ name = "", type }) => ({
    name,
    type: collatedItems(name, type) ?? typeOf(type),
  }));
}

/** A collated column is compared by its bytes. But a top-k state was built by its collation, and must be merged by it. */
function collatedItems(field: string, { string: { collation } = {} }: DataType): SqlType | undefined {
  const isCollated = field === "itemDataType" && collation && collation !== "UTF8_BINARY";
  return isCollated ? { kind: "string", collation } : undefined;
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

/** The rows of a result, some at a time. Its columns must have distinct names. */
export async function* rowsOf(batches: AsyncIterable<ArrowBatch>): AsyncGenerator<Row[]> {
  for await (const { bytes, rowCount } of batches) {
    const source = await openBytes(bytes, "Spark's answer", { format: "arrow", limits: DEFAULT_LIMITS });
    const columns = source.fields.map(({ name, type }) => ({ path: [name], type, mayWiden: false }));
    const rows: Row[] = [];
    for await (const { length, vectors } of source.scan(columns, { bytesRead: 0, rowsSkipped: 0 })) {
      for (let row = 0; row < length; row++) rows.push(vectors.map((vector) => datumAt(vector, row)));
    }
    if (rows.length !== rowCount) throw damagedResult(`a batch of ${rowCount} rows holds ${rows.length}`);
    yield rows;
  }
}
