// The columns of several files as one table.

import { DOUBLE, isQuantitative, type SqlType, STRING, structType } from "@ballpark/core";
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
  const named = {
    name: parts[0].name,
    ...(parts.every((field) => field.unlisted) && { unlisted: true }),
    ...(parts.some((field) => field.isEventTime) && { isEventTime: true }),
  };
  const decided = parts.filter((field) => !field.undecided && field.type.kind !== "null");
  if (decided.length === 0) {
    const open =
      parts.find((field) => field.example !== undefined) ?? parts.find((field) => field.type.kind !== "null");
    return open ? { ...open, unlisted: undefined, ...named, quantityType: DOUBLE } : parts[0];
  }
  const inferred = decided.some((field) => field.inferred);
  if (decided.every((field) => field.children && field.type.kind === "struct")) {
    const type = structType(children.map((child) => ({ name: child.name, type: child.type })));
    return { ...named, type, inferred, children };
  }
  const { spelling, skipsInvalid } = decided.find((field) => field.spelling) ?? {};
  const common = { ...named, ...(spelling && { spelling }), ...(skipsInvalid && { skipsInvalid }) };
  const type = fold(decided.map((field) => field.type));
  if (type !== undefined && type.kind !== "string")
    return { ...common, type, inferred, example: decided[0].example };
  const { example } = decided.find(holdsWords) ?? decided[0];
  return {
    ...common,
    type: type ?? STRING,
    inferred: inferred || type === undefined,
    example,
    ...quantitiesOf(decided),
    ...(children.length > 0 && decided.every((field) => field.inferred) && { children }),
  };
}

function holdsWords({ type, quantityType, spells }: SourceField): boolean {
  return spells === "mixed" || !isQuantitative(quantityType ?? type);
}

/** What a column that is STRING in the union spells. A STRING that a file declares stays text. */
function quantitiesOf(parts: readonly SourceField[]): Pick<SourceField, "quantityType" | "spells"> {
  const types = parts.map((field) => field.quantityType ?? field.type);
  const quantities = types.filter(isQuantitative);
  const quantityType = fold(quantities);
  const declaresText = parts.some((field) => field.type.kind === "string" && !field.spelling);
  // As in one file, it takes at least as many quantities as words.
  if (quantityType === undefined || 2 * quantities.length < parts.length) return {};
  if (declaresText) return quantities.length === parts.length ? { quantityType } : {};
  if (parts.some(holdsWords)) return { quantityType, spells: "mixed" };
  const texts = parts.filter((field) => field.type.kind === "string");
  if (texts.every((field) => field.spells === "quantities")) return { quantityType, spells: "quantities" };
  // Codes of one width, in which another file happens to have no leading zero.
  const widths = new Set(parts.map((field) => field.example?.length));
  return texts.every((field) => !field.spells) && widths.size === 1
    ? { quantityType }
    : { quantityType, spells: "codes" };
}

function fold(types: readonly SqlType[]): SqlType | undefined {
  return types.reduce<SqlType | undefined>(
    (common, type) => common && typeAcrossFiles(common, type),
    types[0],
  );
}
