// The columns of several files as one table.

import { DOUBLE, type SqlType, STRING, structType } from "@ballpark/core";
import { nameKey } from "../names.js";
import type { SourceField } from "../source.js";
import { typeAcrossFiles } from "./type-across-files.js";

/** What one file calls a field of the union. Plain data. */
export interface Member {
  readonly unionName: string;
  readonly field: SourceField;
  readonly children: readonly Member[];
}

export interface Union {
  readonly fields: readonly SourceField[];
  /** For each file, the fields that it has. */
  readonly members: readonly (readonly Member[])[];
}

/** Fields match by `nameKey`, except that names which one file tells apart must match exactly. */
export function unite(files: readonly (readonly SourceField[])[]): Union {
  const contested = new Set(files.flatMap(repeatedKeys));
  const groups = new Map<string, { file: number; field: SourceField }[]>();
  for (const [file, fields] of files.entries()) {
    for (const field of fields) {
      const key = contested.has(nameKey(field.name)) ? field.name : nameKey(field.name);
      const group = groups.get(key) ?? [];
      groups.set(key, group);
      group.push({ file, field });
    }
  }
  const members = files.map((): Member[] => []);
  const fields = Array.from(groups.values(), (group) => {
    const parts = group.map(({ field }) => field);
    const inner = unite(parts.map((field) => field.children ?? []));
    for (const [i, { file, field }] of group.entries()) {
      members[file].push({ unionName: parts[0].name, field, children: inner.members[i] });
    }
    return parts.length === 1 ? parts[0] : unitedField(parts, inner.fields);
  });
  return { fields, members };
}

function repeatedKeys(fields: readonly SourceField[]): string[] {
  const seen = new Set<string>();
  return fields.map((field) => nameKey(field.name)).filter((key) => seen.has(key) || !seen.add(key));
}

function unitedField(parts: readonly SourceField[], children: readonly SourceField[]): SourceField {
  const { name } = parts[0];
  const decided = parts.filter((field) => !field.undecided && field.type.kind !== "null");
  if (decided.length === 0) {
    const open = parts.find((field) => field.type.kind !== "null");
    return open ? { ...open, name, quantityType: DOUBLE } : parts[0];
  }
  const inferred = decided.some((field) => field.inferred);
  if (decided.every((field) => field.children)) {
    const type = structType(children.map((child) => ({ name: child.name, type: child.type })));
    return { name, type, inferred, children };
  }
  const type = fold(decided.map((field) => field.type));
  if (type !== undefined && type.kind !== "string") return { name, type, inferred };
  const quantityType = fold(decided.map((field) => field.quantityType ?? field.type));
  const isQuantity = quantityType !== undefined && quantityType.kind !== "string";
  return {
    name,
    type: STRING,
    inferred: inferred || type === undefined,
    ...(isQuantity && { quantityType }),
  };
}

function fold(types: readonly SqlType[]): SqlType | undefined {
  return types.reduce<SqlType | undefined>(
    (common, type) => common && typeAcrossFiles(common, type),
    types[0],
  );
}
