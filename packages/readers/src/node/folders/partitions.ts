// Columns that a file does not hold, because its folder's name or a table's log gives one value for all its rows.

import {
  BIGINT,
  DATE,
  type Datum,
  DOUBLE,
  decimalType,
  INT,
  located,
  MAX_DECIMAL_PRECISION,
  parseScalar,
  quote,
  type SqlType,
  STRING,
  TIMESTAMP,
  toText,
  type Vector,
  vectorOf,
} from "@ballpark/core";
import { readCell } from "../../cells/index.js";
import { nameKey } from "../../names.js";
import type { Batch, ColumnRequest, SourceField } from "../../source.js";

/** One column's value for one file. Plain data. */
export interface PartitionValue {
  readonly name: string;
  readonly text: string | null;
  /** Where a log declares it. */
  readonly type?: SqlType;
  /** As `SourceField.unlisted`. */
  readonly unlisted?: boolean;
}

const NULL_FOLDER = "__HIVE_DEFAULT_PARTITION__";

/** Undefined unless the folder is called `key=value`. */
export function partitionOfFolder(folder: string): PartitionValue | undefined {
  const [, key, value] = /^([^=]+)=(.*)$/s.exec(folder) ?? [];
  if (key === undefined) return undefined;
  return { name: unescaped(key), text: value === NULL_FOLDER || value === "" ? null : unescaped(value) };
}

/** Spark escapes single characters, and Arrow the bytes of their UTF-8. */
export function unescaped(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes.replace(/%(..)/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
    }
  });
}

/** The types that Spark tries, in its order, with the spellings that it takes for each. */
const INFERRED: readonly (readonly [SqlType, RegExp])[] = [
  [INT, /^[+-]?\d+$/],
  [BIGINT, /^[+-]?\d+$/],
  [/* @__PURE__ */ decimalType(MAX_DECIMAL_PRECISION, 0), /^[+-]?\d+$/],
  [DOUBLE, /^[+-]?(\d{1,15}(\.\d*)?|\.\d+)([eE][+-]\d+|E\d+)?$/],
  [DATE, /^\d{4}-\d\d-\d\d$/],
  [TIMESTAMP, /^\d{4}-\d\d-\d\d( \d\d:\d\d:\d\d(\.\d{1,9})?Z?)?$/],
];

/** The columns of all the files, by `nameKey`, in order of first appearance. */
export function partitionFields(files: readonly (readonly PartitionValue[])[]): Map<string, SourceField> {
  const columns = new Map<string, PartitionValue[]>();
  for (const value of files.flat()) {
    if (!columns.get(nameKey(value.name))?.push(value)) columns.set(nameKey(value.name), [value]);
  }
  return new Map(Array.from(columns, ([key, values]) => [key, fieldOf(values)]));
}

function fieldOf(values: readonly PartitionValue[]): SourceField {
  const [{ name, type }] = values;
  const texts = [...new Set(values.flatMap(({ text }) => text ?? []))];
  const isDeclared = type !== undefined && values.every((value) => value.type !== undefined);
  return {
    name,
    type: isDeclared ? type : inferredType(texts),
    inferred: !isDeclared,
    unlisted: values.every((value) => value.unlisted) || undefined,
    example: texts[0],
  };
}

/** Unlike in Spark, folders such as `v=3.1` and `v=3.10` stay apart, as text. */
function inferredType(texts: readonly string[]): SqlType {
  const holdsAll = ([type, spelling]: (typeof INFERRED)[number]): boolean => {
    const datums = texts.map((text) => (spelling.test(text) ? parseScalar(type, text) : undefined));
    if (datums.includes(undefined)) return false;
    return new Set(datums.map((datum) => toText(type, datum as Datum))).size === texts.length;
  };
  return (texts.length > 0 && INFERRED.find(holdsAll)?.[0]) || STRING;
}

export function partitionDatum({ name, text }: Pick<PartitionValue, "name" | "text">, type: SqlType): Datum {
  if (text === null || type.kind === "string") return text;
  try {
    return type.kind === "binary"
      ? Uint8Array.from(text, (byte) => byte.charCodeAt(0))
      : readCell(text, type, { decimal: "." });
  } catch (error) {
    throw located(error, `The partition column ${quote(name)}`);
  }
}

/** Scans a file for the columns that it holds, and adds the others. */
export async function* withPartition(
  partition: readonly PartitionValue[],
  columns: readonly ColumnRequest[],
  scan: (requests: readonly ColumnRequest[]) => AsyncIterable<Batch>,
): AsyncGenerator<Batch> {
  const requests: ColumnRequest[] = [];
  const makers = columns.map((column): ((batch: Batch) => Vector) => {
    const value = partition.find(({ name }) => name === column.path[0]);
    if (value) return repeater(column.type, partitionDatum(value, column.type));
    const index = requests.push(column) - 1;
    return (batch) => batch.vectors[index];
  });
  for await (const batch of scan(requests)) yield { ...batch, vectors: makers.map((make) => make(batch)) };
}

function repeater(type: SqlType, datum: Datum): (batch: Batch) => Vector {
  const dictionary = vectorOf(type, [datum]);
  const repeated = (length: number): Vector =>
    datum === null
      ? vectorOf(type, new Array(length).fill(null))
      : { layout: "dictionary", type, valid: null, codes: new Int32Array(length), dictionary, size: 1 };
  let [vector, room] = [repeated(1), 1];
  return ({ length }) => {
    if (length > room) [vector, room] = [repeated(length), length];
    return vector;
  };
}
