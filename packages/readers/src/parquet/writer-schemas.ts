// Parquet has no type for a duration, so Spark and Arrow store a bare integer, and add their own schema to the file.
// Such a schema may have outlived the columns that it describes, so its fields are matched by name.

import { fromBase64, isRecord } from "@ballpark/core";
import type { KeyValue, SchemaElement } from "hyparquet";

/**
 * A type in Spark's JSON form: a name, or an object with `fields`, `elementType`, or `keyType` and `valueType`.
 * Arrow's are put in the same form, with names such as `duration nanoseconds`. The list has each writer's.
 */
export type WriterTypes = readonly unknown[];

const SPARK_KEY = "org.apache.spark.sql.parquet.row.metadata";
const ARROW_KEY = "ARROW:schema";

export async function writerSchemas(
  metadata: readonly KeyValue[],
  elements: readonly SchemaElement[],
): Promise<WriterTypes> {
  const textOf = (name: string): string | undefined => metadata.find(({ key }) => key === name)?.value;
  const [spark, arrow] = [textOf(SPARK_KEY), textOf(ARROW_KEY)];
  const schemas = [spark && unlessBroken(() => JSON.parse(spark))];
  if (arrow && elements.some((element) => element.type === "INT64" && !element.logical_type)) {
    const { durationsIn } = await import("../arrow/durations.js");
    schemas.push(unlessBroken(() => durationsIn(fromBase64(arrow) as Uint8Array)));
  }
  return schemas.filter(Boolean);
}

export function partTypes(types: WriterTypes, part: "elementType" | "keyType" | "valueType"): WriterTypes {
  return types.map((type) => member(type, part));
}

export function fieldTypes(types: WriterTypes, name: string): WriterTypes {
  return types.map((type) => member(fieldOf(type, name), "type"));
}

/** Spark's name for the order of a string field, unless that is the order of its bytes. */
export function collationOf(types: WriterTypes, name: string): string | undefined {
  const found = types.map((type) =>
    member(member(member(fieldOf(type, name), "metadata"), "__COLLATIONS"), name),
  );
  const collation = found.find((each) => typeof each === "string")?.replace(/^\w+\./, "");
  return collation === "UTF8_BINARY" ? undefined : collation;
}

function fieldOf(struct: unknown, name: string): unknown {
  const fields = member(struct, "fields");
  return Array.isArray(fields) ? fields.find((field) => member(field, "name") === name) : undefined;
}

function member(value: unknown, name: string): unknown {
  return isRecord(value) ? value[name] : undefined;
}

/** Parquet's own schema is enough to read the file by. */
function unlessBroken(read: () => unknown): unknown {
  try {
    return read();
  } catch {
    return undefined;
  }
}
