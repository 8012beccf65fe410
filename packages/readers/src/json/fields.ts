// The types of JSON fields, from sampled values.

import { arrayType, BOOLEAN, isNumeric, type SqlType, STRING, structType } from "@ballpark/core";
import { type InferenceHints, inferColumns } from "../cells/infer.js";
import type { Spelling } from "../cells/read-cell.js";
import { nameKey } from "../names.js";
import type { SourceField } from "../source.js";
import { isObject, type JsonValue, Numeral, textOf } from "./values.js";

export interface JsonField extends SourceField {
  /** How its strings write numbers and dates. */
  readonly spelling?: Spelling;
  readonly children?: readonly JsonField[];
}

/** All that was seen at one place in the records. */
export class Observed {
  private readonly members = new Map<string, Observed>();
  private elements: Observed | undefined;
  private readonly kinds = new Set<"object" | "array" | "number" | "boolean" | "string">();
  private readonly texts: string[] = [];

  /** `name` is a key at any depth, or a path of keys with dots between them, in any letter case. */
  hasValuesAt(name: string): boolean {
    const wanted = nameKey(name);
    for (const [key, member] of this.members) {
      const folded = nameKey(key);
      if (folded === wanted && member.kinds.size > 0) return true;
      const rest = wanted.startsWith(`${folded}.`) ? wanted.slice(folded.length + 1) : wanted;
      if (member.hasValuesAt(rest)) return true;
    }
    return this.elements?.hasValuesAt(wanted) ?? false;
  }

  add(value: JsonValue): void {
    if (Array.isArray(value)) {
      this.kinds.add("array");
      this.elements ??= new Observed();
      for (const element of value) this.elements.add(element);
    } else if (isObject(value)) {
      this.kinds.add("object");
      for (const [key, item] of value) {
        const member = this.members.get(key) ?? new Observed();
        this.members.set(key, member);
        member.add(item);
      }
    } else if (value !== null) {
      this.kinds.add(value instanceof Numeral ? "number" : typeof value === "string" ? "string" : "boolean");
      this.texts.push(textOf(value));
    }
  }

  fields(hints: InferenceHints): JsonField[] {
    return Array.from(this.members, ([name, member]) => member.field(name, hints));
  }

  /** Values of mixed kinds are text, as in Spark. */
  field(name: string, hints: InferenceHints): JsonField {
    const { kinds } = this;
    const typed = (type: SqlType): JsonField => ({ name, type, inferred: true });
    if (kinds.size === 1 && this.members.size > 0) {
      const children = this.fields(hints);
      return { ...typed(structType(children.map(({ name, type }) => ({ name, type })))), children };
    }
    if (kinds.size === 1 && this.elements) return typed(arrayType(this.elements.field(name, hints).type));
    if (kinds.size === 1 && kinds.has("boolean")) return typed(BOOLEAN);
    if (kinds.has("object") || kinds.has("array")) return typed(STRING);

    const decimal = kinds.has("number") && !kinds.has("string") ? "." : hints.decimal;
    const [column] = inferColumns([this.texts], { ...hints, decimal });
    const spelling: Spelling = kinds.has("string")
      ? column.spelling
      : { ...column.spelling, decimal: hints.decimal ?? "presumed point" };
    // Numbers stay numbers among strings such as "NaN", but strings alone are text whatever they spell.
    if (kinds.size === 0 || (kinds.has("number") && isNumeric(column.type))) {
      return { ...typed(column.type), ...column, spelling };
    }
    const quantityType =
      column.type.kind === "string" || column.type.kind === "boolean" ? column.quantityType : column.type;
    return { ...typed(STRING), ...(quantityType && { quantityType }), spelling };
  }
}
