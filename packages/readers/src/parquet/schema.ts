// A Parquet schema as SQL types, with the levels that say where each value belongs.

import { arrayType, mapType, type SqlType, structType } from "@ballpark/core";
import type { SchemaElement, SchemaTree } from "hyparquet";
import { parquetSchema } from "hyparquet/src/metadata.js";
import { namedApart } from "../columnar/batches.js";
import { check } from "../columnar/damage.js";
import { type Meaning, unsupported } from "../columnar/meanings.js";
import { leafMeaning } from "./leaf-types.js";
import { collationOf, fieldTypes, partTypes, type WriterTypes } from "./writer-schemas.js";

/** Plain data. */
export interface StoredSchema {
  readonly elements: SchemaElement[];
  readonly writerTypes: WriterTypes;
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

export function columnsOf({ elements, writerTypes }: StoredSchema): readonly Column[] {
  const root = parquetSchema({ schema: elements });
  return new SchemaReader().fields(root, { defined: 0, repeated: 0 }, writerTypes);
}

export function leavesOf(column: Column): Leaf[] {
  return column.kind === "leaf" ? [column] : column.children.flatMap(leavesOf);
}

class SchemaReader {
  #leaves = 0;

  /** A group without columns, as for an empty object, stores nothing, so it is left out. */
  fields(group: SchemaTree, levels: Levels, writerTypes: WriterTypes): Column[] {
    const columns = group.children.map((child): Column => {
      const column = this.#field(child, levels, fieldTypes(writerTypes, child.element.name));
      // Top-k states of a collated column must not be merged by their bytes, and nothing else in the file marks them.
      const collation = column.type.kind === "string" ? collationOf(writerTypes, column.name) : undefined;
      return collation === undefined ? column : { ...column, type: { kind: "string", collation } };
    });
    return namedApart(columns.filter((column) => leavesOf(column).length > 0));
  }

  #field(node: SchemaTree, outer: Levels, writerTypes: WriterTypes): Column {
    const { name, repetition_type } = node.element;
    check(typeof name === "string", "a column has no name");
    if (repetition_type === "REPEATED")
      return list(name, outer, this.#value(node, inList(outer), partTypes(writerTypes, "elementType")));
    const defined = outer.defined + (repetition_type === "REQUIRED" ? 0 : 1);
    return this.#value(node, { defined, repeated: outer.repeated }, writerTypes);
  }

  #value(node: SchemaTree, levels: Levels, writerTypes: WriterTypes): Column {
    const { element, children } = node;
    const { name } = element;
    if (children.length === 0 && element.type !== undefined) {
      const meaning = leafMeaning(element, writerTypes);
      return { kind: "leaf", name, type: meaning.type, ...levels, index: this.#leaves++, element, meaning };
    }
    const annotation = element.logical_type?.type ?? element.converted_type;
    const repeated = children.length === 1 && children[0].element.repetition_type === "REPEATED";
    if (repeated && annotation === "LIST") return this.#list(name, children[0], levels, writerTypes);
    if (repeated && annotation?.startsWith("MAP") && children[0].children.length === 2) {
      const [key, value] = children[0].children.map((child, i) =>
        this.#field(child, inList(levels), partTypes(writerTypes, i === 0 ? "keyType" : "valueType")),
      );
      const entries = list(name, levels, struct(name, inList(levels), [key, value]));
      return { ...entries, type: mapType(key.type, value.type) };
    }
    const group = struct(name, levels, this.fields(node, levels, writerTypes));
    if (annotation !== "VARIANT" || group.children.length === 0) return group;
    const meaning = unsupported(annotation);
    return { ...leavesOf(group)[0], name, type: meaning.type, meaning };
  }

  /** The repeated node wraps the element, except in the older layouts, where it is the element. */
  #list(name: string, repeated: SchemaTree, levels: Levels, writerTypes: WriterTypes): Group {
    const [only] = repeated.children;
    const wraps =
      repeated.children.length === 1 &&
      only.element.repetition_type !== "REPEATED" &&
      !["array", `${name}_tuple`].includes(repeated.element.name);
    const elementTypes = partTypes(writerTypes, "elementType");
    const element = wraps
      ? this.#field(only, inList(levels), elementTypes)
      : this.#value(repeated, inList(levels), elementTypes);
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
  const type = structType(children.map((child) => ({ name: child.name, type: child.type })));
  return { kind: "struct", name, type, ...levels, children };
}
