// What Parquet and Arrow share in handing out columns.

import { quote, type SqlType, type Vector } from "@ballpark/core";
import { columnNames } from "../csv/header.js";
import type { SourceField } from "../source.js";

/** Few enough that a batch stays in the processor's cache while it is consumed. */
export const BATCH_ROWS = 16_384;

/** A column, or a part of one, as the file's schema has it. */
export interface SchemaNode<Node> {
  readonly name: string;
  readonly type: SqlType;
  readonly children?: readonly Node[];
}

export function sourceField<Node extends SchemaNode<Node>>({ name, type, children }: Node): SourceField {
  const field = { name, type, inferred: false };
  return type.kind === "struct" && children ? { ...field, children: children.map(sourceField) } : field;
}

/** A name that several columns have gets its position added, as in CSV. */
export function namedApart<Node extends { readonly name: string }>(nodes: readonly Node[]): Node[] {
  const names = nodes.map(({ name }) => name);
  if (new Set(names).size === names.length) return [...nodes];
  const distinct = columnNames(names, names.length);
  return nodes.map((node, i) => ({ ...node, name: distinct[i] }));
}

/** The nodes from a column down to one of its fields. The path comes from `sourceField`, so they exist. */
export function nodesOn<Node extends SchemaNode<Node>>(
  columns: readonly Node[],
  [name, ...rest]: readonly string[],
): Node[] {
  const node = columns.find((column) => column.name === name) as Node;
  return rest.length === 0 ? [node] : [node, ...nodesOn(node.children ?? [], rest)];
}

export function columnPlace(place: string, path: readonly string[]): string {
  return `${place}, column ${quote(path.join("."))}`;
}

/** Rows `start` to `end` of a vector, sharing its memory. */
export function sliceVector(vector: Vector, start: number, end: number): Vector {
  const valid = vector.valid?.subarray(start, end) ?? null;
  switch (vector.layout) {
    case "bytes":
      return {
        ...vector,
        valid,
        starts: vector.starts.subarray(start, end),
        ends: vector.ends.subarray(start, end),
      };
    case "dictionary":
      return { ...vector, valid, codes: vector.codes.subarray(start, end) };
    case "datums":
      return { ...vector, valid, values: vector.values.slice(start, end) };
    default:
      return { ...vector, valid, values: vector.values.subarray(start, end) } as Vector;
  }
}
