// A Parquet schema as SQL types, with the levels that say where each value belongs.

import { arrayType, isRecord, mapType, type SqlType, structType } from "@ballpark/core";
import type { SchemaElement, SchemaTree } from "hyparquet";
import { parquetSchema } from "hyparquet/src/metadata.js";
import { check } from "../columnar/damage.js";
import { type Meaning, unsupported } from "../columnar/meanings.js";
import { leafMeaning } from "./leaf-types.js";

/** Plain data. */
export interface StoredSchema {
  readonly elements: SchemaElement[];
  /** Spark's own schema, as JSON, if Spark wrote the file. */
  readonly spark: string | undefined;
}

interface Levels {
  /** The definition level from which the value is not NULL. */
  readonly defined: number;
  /** The number of lists around it. */
  readonly repeated: number;
}

interface Typed extends Levels {
  readonly name: string;
  readonly type: SqlType;
}

export interface Leaf extends Typed {
  readonly kind: "leaf";
  /** Its place among a row group's column chunks. */
  readonly index: number;
  readonly element: SchemaElement;
  readonly meaning: Meaning;
}

/** A list has one child. A map is a list of structs of a key and a value. */
export interface Group extends Typed {
  readonly kind: "struct" | "list";
  readonly children: readonly Column[];
}

export type Column = Leaf | Group;

export function columnsOf({ elements, spark }: StoredSchema): readonly Column[] {
  const root = parquetSchema({ schema: elements });
  return new SchemaReader().fields(root, { defined: 0, repeated: 0 }, parseSparkSchema(spark));
}

export function leavesOf(column: Column): Leaf[] {
  return column.kind === "leaf" ? [column] : column.children.flatMap(leavesOf);
}

/** `spark` is, throughout, the matching part of Spark's schema, or undefined. */
class SchemaReader {
  #leaves = 0;

  fields(group: SchemaTree, levels: Levels, spark: unknown): Column[] {
    const sparkFields = member(spark, "fields");
    return group.children.map((child, i) =>
      this.#field(child, levels, Array.isArray(sparkFields) ? member(sparkFields[i], "type") : undefined),
    );
  }

  #field(node: SchemaTree, outer: Levels, spark: unknown): Column {
    const { name, repetition_type } = node.element;
    check(typeof name === "string", "a column has no name");
    if (repetition_type === "REPEATED") return list(name, outer, this.#value(node, inList(outer), undefined));
    const defined = outer.defined + (repetition_type === "REQUIRED" ? 0 : 1);
    return this.#value(node, { defined, repeated: outer.repeated }, spark);
  }

  #value(node: SchemaTree, levels: Levels, spark: unknown): Column {
    const { element, children } = node;
    const { name } = element;
    if (children.length === 0 && element.type !== undefined) {
      const meaning = leafMeaning(element, spark);
      return { kind: "leaf", name, type: meaning.type, ...levels, index: this.#leaves++, element, meaning };
    }
    const annotation = element.logical_type?.type ?? element.converted_type;
    const repeated = children.length === 1 && children[0].element.repetition_type === "REPEATED";
    if (repeated && annotation === "LIST") return this.#list(name, children[0], levels, spark);
    if (repeated && annotation?.startsWith("MAP") && children[0].children.length === 2) {
      const [key, value] = children[0].children.map((child, i) =>
        this.#field(child, inList(levels), member(spark, i === 0 ? "keyType" : "valueType")),
      );
      const entries = list(name, levels, struct(name, inList(levels), [key, value]));
      return { ...entries, type: mapType(key.type, value.type) };
    }
    const group = struct(name, levels, this.fields(node, levels, spark));
    if (annotation !== "VARIANT") return group;
    const meaning = unsupported(annotation);
    return { ...leavesOf(group)[0], name, type: meaning.type, meaning };
  }

  /** The repeated node wraps the element, except in the older layouts, where it is the element. */
  #list(name: string, repeated: SchemaTree, levels: Levels, spark: unknown): Group {
    const [only] = repeated.children;
    const wraps =
      repeated.children.length === 1 && !["array", `${name}_tuple`].includes(repeated.element.name);
    const sparkElement = member(spark, "elementType");
    const element = wraps
      ? this.#field(only, inList(levels), sparkElement)
      : this.#value(repeated, inList(levels), sparkElement);
    return list(name, levels, element);
  }
}

function inList({ defined, repeated }: Levels): Levels {
  return { defined: defined + 1, repeated: repeated + 1 };
}

function list(name: string, levels: Levels, element: Column): Group {
  return { kind: "list", name, type: arrayType(element.type), ...levels, children: [element] };
}

function struct(name: string, levels: Levels, children: readonly Column[]): Group {
  check(children.length > 0, "a group has no columns");
  const type = structType(children.map((child) => ({ name: child.name, type: child.type })));
  return { kind: "struct", name, type, ...levels, children };
}

function member(value: unknown, name: string): unknown {
  return isRecord(value) ? value[name] : undefined;
}

function parseSparkSchema(text: string | undefined): unknown {
  return text === undefined ? undefined : JSON.parse(text);
}
