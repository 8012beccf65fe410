// The types that the user names for columns.

import { parseType, type SqlType, structType } from "@ballpark/core";
import { nameKey } from "../names.js";
import type { ReadSettings } from "../options.js";
import type { Batch, ColumnRequest, Source, SourceField, Tally } from "../source.js";
import { alignment } from "./align.js";
import { unite } from "./fields.js";

export interface Declared {
  readonly source: Source;
  /** The names that are none of its columns. */
  readonly unknown: readonly string[];
}

/** Text is read as the named type, and values that have a type are converted, exactly or not at all. */
export function declareTypes(source: Source, settings: ReadSettings): Declared {
  let { fields } = source;
  const unknown: string[] = [];
  for (const [name, spelled] of Object.entries(settings.columnTypes ?? {})) {
    const type = parseType(spelled);
    const changed = withType(fields, name, type);
    if (changed) fields = changed;
    // A key may first appear after the sample.
    else if (source.open) fields = [...fields, { name, type, inferred: true, declared: true }];
    else unknown.push(name);
  }
  const schema = { members: unite([source.fields]).members[0], open: source.open };
  async function* scan(columns: readonly ColumnRequest[], tally: Tally): AsyncGenerator<Batch> {
    const { requests, align } = alignment(schema, columns, { name: "The input", settings, tally });
    for await (const batch of source.scan(requests, tally)) yield align(batch);
  }
  return { source: { ...source, fields, scan }, unknown };
}

/** A dot in the name may be part of a field's name, or lead into a struct. Undefined if no field has the name. */
function withType(fields: readonly SourceField[], name: string, type: SqlType): SourceField[] | undefined {
  const key = nameKey(name);
  const exact = fields.findIndex((field) => field.name === name);
  const index = exact >= 0 ? exact : fields.findIndex((field) => nameKey(field.name) === key);
  if (index >= 0) {
    const { name: own, inferred, unlisted, example } = fields[index];
    return fields.with(index, { name: own, type, inferred, unlisted, example, declared: true });
  }
  for (const [at, parent] of fields.entries()) {
    const prefix = `${nameKey(parent.name)}.`;
    const children =
      key.startsWith(prefix) && withType(parent.children ?? [], key.slice(prefix.length), type);
    if (!children) continue;
    const struct = structType(children.map((child) => ({ name: child.name, type: child.type })));
    return fields.with(at, {
      ...parent,
      type: parent.type.kind === "struct" ? struct : parent.type,
      children,
    });
  }
  return undefined;
}
