import { arrayType, BallparkError, type Datum, quote, typeName } from "@ballpark/core";
import { findName, suggest } from "../analysis/names.js";
import { type Compiled, strict } from "./compiled.js";

/** A field of a struct, the same field of each struct in an array, or a map's value under that name. */
export function fieldOf(operand: Compiled, name: string): Compiled {
  const { type } = operand;
  if (type.kind === "null") return operand;
  if (type.kind === "map" && type.key.kind === "string") {
    return strict(type.value, [operand], (map: Datum[][]) => map.find(([key]) => key === name)?.[1] ?? null);
  }
  const struct = type.kind === "array" ? type.element : type;
  if (struct.kind !== "struct") {
    throw new BallparkError("FIELD_NOT_FOUND", `${typeName(type)} has no fields, so no ${quote(name)}.`);
  }
  const names = struct.fields.map((field) => field.name);
  const index = findName(names, name);
  if (index < 0) {
    throw new BallparkError(
      "FIELD_NOT_FOUND",
      `There is no field ${quote(name)}. ${suggest(name, names, "fields")}`,
    );
  }
  const fieldType = struct.fields[index].type;
  if (type === struct) return strict(fieldType, [operand], (fields: Datum[]) => fields[index]);
  return strict(arrayType(fieldType), [operand], (structs: (Datum[] | null)[]) =>
    structs.map((fields) => fields?.[index] ?? null),
  );
}
