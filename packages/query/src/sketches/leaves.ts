import type { SourceField } from "@ballpark/readers";

/** A column, or a field inside one, that is no struct. */
export interface Leaf {
  readonly path: readonly string[];
  /** The path, with dots between. */
  readonly name: string;
  readonly field: SourceField;
}

/** In the table's order, without the second names of a log's fields. */
export function leavesOf(fields: readonly SourceField[], parent: readonly string[] = []): Leaf[] {
  return fields.flatMap((field) => {
    if (field.unlisted) return [];
    const { type, children } = field;
    const path = [...parent, field.name];
    const inner =
      children ?? (type.kind === "struct" ? type.fields.map((one) => ({ ...one, inferred: false })) : []);
    // A field of JSON that is only sometimes a record is a column of text, and has fields too.
    const own = type.kind === "struct" && inner.length > 0 ? [] : [{ path, name: path.join("."), field }];
    return [...own, ...leavesOf(inner, path)];
  });
}
