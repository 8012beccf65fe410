// All that a sample showed at one place in its records.

import { nameKey } from "../names.js";
import { piecesOf } from "./selection.js";
import { isObject, type JsonObject, type JsonValue, Numeral, textOf } from "./values.js";

export class Observed {
  /** By key, as it was spelled. */
  readonly members = new Map<string, Observed>();
  elements: Observed | undefined;
  readonly kinds = new Set<"object" | "array" | "number" | "boolean" | "string">();
  readonly texts: string[] = [];
  /** A record had it beside another spelling of its key, with another value. */
  literal = false;
  /** A dotted key gave it from outside its parent. */
  outlier = false;
  /** Its key, as names are compared. */
  readonly folded: string;

  constructor(key = "") {
    this.folded = nameKey(key);
  }

  add(value: JsonValue): void {
    if (Array.isArray(value)) {
      this.kinds.add("array");
      this.elements ??= new Observed();
      for (const element of value) this.elements.add(element);
    } else if (isObject(value)) {
      this.kinds.add("object");
      for (const [key, item] of value) this.member(key).add(item);
      this.noteClashes(value);
    } else if (value !== null) {
      this.kinds.add(value instanceof Numeral ? "number" : typeof value === "string" ? "string" : "boolean");
      this.texts.push(textOf(value));
    }
  }

  /** `name` is a key, or a path of keys with dots between them, in any letter case. It may start at any depth. */
  hasValuesAt(name: string): boolean {
    const wanted = nameKey(name);
    for (const member of this.members.values()) {
      if (member.folded === wanted && member.kinds.size > 0) return true;
      const rest = wanted.startsWith(`${member.folded}.`) ? wanted.slice(member.folded.length + 1) : wanted;
      if ((member.members.size > 0 || member.elements) && member.hasValuesAt(rest)) return true;
    }
    return this.elements?.hasValuesAt(wanted) ?? false;
  }

  /** One of its own keys is the name, or the start of its path. */
  hasKeyFor(name: string): boolean {
    const wanted = `${nameKey(name)}.`;
    return [...this.members.values()].some(({ folded }) => wanted.startsWith(`${folded}.`));
  }

  /**
   * Makes the spellings of one field one member, at every depth. A dotted key beside a struct of its first name
   * moves into it if that has the field too, or if the query names the field (`expected`), and will look for it there.
   */
  joinSpellings(expected: readonly string[]): void {
    const byName = new Map<string, Observed>();
    for (const [key, member] of this.members) {
      const first = member.literal ? undefined : byName.get(member.folded);
      if (first) {
        first.absorb(member);
        this.members.delete(key);
      } else if (!member.literal) {
        byName.set(member.folded, member);
      }
    }
    for (const [key, member] of this.members) {
      const pieces = member.literal ? [] : piecesOf(key);
      const parents = pieces.map((_, depth) =>
        depth === 0 ? undefined : byName.get(pieces.slice(0, depth).join(".")),
      );
      const depth = parents.findIndex((parent) => parent?.isStruct);
      if (depth < 0) continue;
      const isExpected = expected.some((name) => `.${nameKey(name)}.`.includes(`.${member.folded}.`));
      if (!isExpected && !parents[depth]?.hasValuesAt(pieces.slice(depth).join("."))) continue;
      member.outlier = true;
      parents[depth]?.member(key.split(".").slice(depth).join(".")).absorb(member);
      this.members.delete(key);
      byName.delete(member.folded);
    }
    for (const member of this.members.values()) member.joinSpellings(expected);
    this.elements?.joinSpellings(expected);
  }

  /** The number of keys in it, at any depth. */
  get size(): number {
    return [...this.members.values()].reduce(
      (sum, member) => sum + 1 + member.size,
      this.elements?.size ?? 0,
    );
  }

  private get isStruct(): boolean {
    return this.kinds.size === 1 && this.kinds.has("object");
  }

  private member(key: string): Observed {
    const member = this.members.get(key) ?? new Observed(key);
    this.members.set(key, member);
    return member;
  }

  private absorb(other: Observed): void {
    for (const kind of other.kinds) this.kinds.add(kind);
    for (const text of other.texts) this.texts.push(text);
    for (const [key, member] of other.members) this.member(key).absorb(member);
    if (other.elements) {
      this.elements ??= new Observed();
      this.elements.absorb(other.elements);
    }
    this.literal ||= other.literal;
    this.outlier ||= other.outlier;
  }

  private noteClashes(object: JsonObject): void {
    const byName = new Map<string, string>();
    for (const [key, value] of object) {
      const member = this.member(key);
      const twin = byName.get(member.folded);
      byName.set(member.folded, key);
      if (twin !== undefined && differ(value, object.get(twin)))
        member.literal = this.member(twin).literal = true;
      if (key.includes(".") && differ(value, nestedValue(object, key))) member.literal = true;
    }
  }
}

function nestedValue(object: JsonObject, dottedKey: string): JsonValue | undefined {
  return dottedKey
    .split(".")
    .reduce<JsonValue | undefined>(
      (value, key) => (value instanceof Map ? value.get(key) : undefined),
      object,
    );
}

function differ(a: JsonValue, b: JsonValue | undefined): boolean {
  return a !== null && b !== null && b !== undefined && textOf(a) !== textOf(b);
}
