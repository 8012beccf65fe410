// How a column is read for what a query needs of it. A column whose type the input declares is read as it is.

import {
  BIGINT,
  BINARY,
  BOOLEAN,
  DOUBLE,
  FLOAT,
  isIntegral,
  isNested,
  isNumeric,
  isQuantitative,
  NULL,
  type SqlType,
  STRING,
} from "@ballpark/core";
import { type ColumnRequest, type SourceField, typeForUse } from "@ballpark/readers";
import type { Need } from "../functions/definition.js";

export type Reading = Omit<ColumnRequest, "path">;

/** A column of a text format that has no declared type, so that its cells may turn out to be anything. */
export function isLoose(field: SourceField): boolean {
  return field.inferred && !field.declared && field.spelling !== undefined && field.type.kind !== "null";
}

/** The type by which a loose column is ordered and compared, unless that is as text. */
export function quantityOf(field: SourceField): SqlType | undefined {
  const type = isLoose(field) ? typeForUse(field, { use: "order" }) : undefined;
  return type && isQuantitative(type) ? type : undefined;
}

export function readingFor(field: SourceField, need: Need | undefined): Reading {
  if (field.declared) return { type: field.type, mayWiden: false, declared: true };
  if (!field.inferred)
    return { type: field.type, mayWiden: false, ...(need === "any item" && { lenient: true }) };
  if (need === "binary" || need === "bigint" || need === "float" || need === "double") {
    const type = exactTypeFor(field, need);
    return { type, mayWiden: false, ...(isNumeric(type) && { use: "quantity" }) };
  }
  if (need === "condition" && field.undecided) return { type: BOOLEAN, mayWiden: false, declared: true };
  if (need === "any item" && isNested(field.type)) return readingAs(field.type, USES[need]);
  if (isLoose(field)) return field.undecided ? undecidedReading(field, need) : looseReading(field, need);
  const type = need === "quantity" ? (field.quantityType ?? field.type) : field.type;
  return { type, mayWiden: isIntegral(type) };
}

export function readingAs(type: SqlType, how: Pick<Reading, "use" | "lenient"> = {}): Reading {
  if (type.kind === "string") return { type, mayWiden: false };
  return { type, mayWiden: isIntegral(type) || type.kind === "date" || type.kind === "null", ...how };
}

const USES: Partial<Record<Need, Pick<Reading, "use" | "lenient">>> = {
  item: { use: "item" },
  identity: { use: "identity" },
  order: { use: "order" },
  quantity: { use: "quantity" },
  "any item": { use: "item", lenient: true },
};

function looseReading(field: SourceField, need: Need | undefined): Reading {
  // Integers stay numbers for `hex`, and go on as text at the first cell that is none.
  if (need === "text") return isIntegral(field.type) ? readingAs(field.type, USES.item) : readingAs(STRING);
  const how = (need && USES[need]) ?? {};
  const type = need === "quantity" ? (field.quantityType ?? field.type) : typeForUse(field, how);
  return readingAs(type, how);
}

/** VOID, so that the first value decides, wherever states of any type can follow it. */
function undecidedReading({ type, example }: SourceField, need: Need | undefined): Reading {
  if (need === "order" || need === "quantity" || need === "any item") return readingAs(NULL, USES[need]);
  // A sample of `NA` has either no value or one that is common, and only text is right in both cases.
  const followsType = need === "item" || need === "value";
  return followsType && example === undefined ? readingAs(NULL, USES[need]) : readingAs(type);
}

function exactTypeFor(field: SourceField, need: "binary" | "bigint" | "float" | "double"): SqlType {
  if (need === "binary") return field.type.kind === "string" || field.undecided ? BINARY : field.type;
  const quantity = field.quantityType ?? field.type;
  if (!isNumeric(quantity)) return quantity;
  if (need === "bigint") return field.undecided || field.type.kind === "null" ? BIGINT : quantity;
  return need === "float" ? FLOAT : DOUBLE;
}
