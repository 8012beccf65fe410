// The types of JSON fields, from sampled values.

import { arrayType, isNumeric, type SqlType, STRING, structType } from "@ballpark/core";
import { type InferenceHints, inferColumns } from "../cells/infer.js";
import type { SourceField } from "../source.js";
import type { Observed } from "./observed.js";
import type { KnownField } from "./selection.js";

export interface JsonField extends SourceField, KnownField {
  /** A dotted key gives it from outside its parent. */
  readonly outlier?: boolean;
  readonly children?: readonly JsonField[];
}

export function fieldsOf({ members }: Observed, hints: InferenceHints): JsonField[] {
  return Array.from(members, ([name, member]) => fieldOf(name, member, hints));
}

export function fieldOf(name: string, observed: Observed, hints: InferenceHints): JsonField {
  const { literal, outlier } = observed;
  return {
    name,
    inferred: true,
    ...typingOf(observed, hints),
    ...(literal && { literal }),
    ...(outlier && { outlier }),
  };
}

/** Values of mixed kinds are text, as in Spark. The fields of the objects among them can still be read. */
function typingOf(observed: Observed, hints: InferenceHints): Omit<JsonField, "name" | "inferred"> {
  const { kinds, members, elements, texts } = observed;
  if (members.size > 0) {
    const children = fieldsOf(observed, hints);
    const struct: SqlType = structType(children.map(({ name, type }) => ({ name, type })));
    return { type: kinds.size === 1 ? struct : STRING, children };
  }
  if (kinds.size === 1 && elements) return { type: arrayType(typingOf(elements, hints).type) };
  if (kinds.has("object") || kinds.has("array")) return { type: STRING };

  const hasStrings = kinds.has("string");
  const decimal = kinds.has("number") && !hasStrings ? "." : hints.decimal;
  // Numbers stay numbers among strings such as "NaN" or "12", but strings alone are text whatever they spell.
  const [column] = inferColumns([texts], { ...hints, decimal, quoted: hasStrings && !kinds.has("number") });
  // A string that comes later is not bound to the point that numbers have.
  const spelling = hasStrings
    ? column.spelling
    : { ...column.spelling, decimal: hints.decimal ?? ("presumed point" as const) };
  const isMixed = kinds.size > 1 && !isNumeric(column.type);
  return { ...column, spelling, ...(isMixed && { type: STRING }) };
}

/** The paths of the fields inside this one that dotted keys give. */
export function outliersOf({ children = [] }: JsonField): string[][] {
  return children.flatMap((child) =>
    [...(child.outlier ? [[]] : []), ...outliersOf(child)].map((path) => [child.name, ...path]),
  );
}

/** Finds fields by their paths. Undefined is for a key that the sample lacked. */
export function fieldFinder(
  fields: readonly JsonField[],
): (path: readonly string[]) => JsonField | undefined {
  const byPath = new Map<string, JsonField>();
  const add = (field: JsonField, parent: readonly string[]): void => {
    const path = [...parent, field.name];
    byPath.set(JSON.stringify(path), field);
    for (const child of field.children ?? []) add(child, path);
  };
  for (const field of fields) add(field, []);
  return (path) => byPath.get(JSON.stringify(path));
}
