import { type JsonObject, toJsonObject, typeName } from "@ballpark/core";
import type { ResultTable } from "./engine.js";

/** A result as the CLI and the service print it. */
export interface JsonTable {
  readonly columns: { name: string; type: string }[];
  readonly rows: JsonObject[];
}

export function toJsonTable({ fields, rows }: ResultTable): JsonTable {
  return {
    columns: fields.map(({ name, type }) => ({ name, type: typeName(type) })),
    rows: rows.map((row) => toJsonObject(fields, row)),
  };
}
