import { BallparkError, type Field, type Limits, parseType, quote, say } from "@ballpark/core";
import { type Expression, slot, suggest } from "@ballpark/query";
import { findName } from "@ballpark/query/planning";
import { type ReadOptions, readOption } from "@ballpark/readers";
import { projected, type RemoteTable } from "./remote-table.js";

/** The type that the user named for each of these columns, if any. */
export function declaredTypes(
  fields: readonly Field[],
  { columnTypes = {} }: ReadOptions,
): (Field["type"] | undefined)[] {
  const names = fields.map(({ name }) => name);
  const types = new Array<Field["type"] | undefined>(fields.length).fill(undefined);
  for (const [name, type] of Object.entries(columnTypes)) {
    const column = findName(names, name);
    if (column >= 0) types[column] = parseType(type);
    else throw unknownColumn(name, names);
  }
  return types;
}

export function withTypes(
  table: RemoteTable,
  types: readonly (Field["type"] | undefined)[],
  limits: Limits,
): RemoteTable {
  if (types.every((type) => type === undefined)) return table;
  const outputs = table.fields.map(({ name }, i) => {
    const type = types[i];
    const expression: Expression = type ? { kind: "cast", operand: slot(i), type, declared: true } : slot(i);
    return { expression, alias: name };
  });
  return projected(table, outputs, undefined, limits);
}

function unknownColumn(name: string, names: readonly string[]): BallparkError {
  const types = readOption("columnTypes");
  if (findName(names, name.split(".")[0]) >= 0) {
    const message = say`On Spark, ${types} takes whole columns; found ${quote(name)}. CAST the field, or run locally.`;
    return new BallparkError("UNSUPPORTED_FEATURE", message);
  }
  const message = say`There is no column ${quote(name)} for ${types}. ${suggest(name, names, "columns")}`;
  return new BallparkError("UNRESOLVED_COLUMN", message);
}
