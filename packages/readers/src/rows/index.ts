// Tables that a program already holds: rows of objects, or columns of values.

import { BallparkError, isRecord, quote } from "@ballpark/core";
import type { Batch, ColumnRequest, Source, SourceField } from "../source.js";
import { ColumnConverter, elementType } from "./column.js";
import { inferField, inferFields, ownValue } from "./fields.js";

/** Also the sample that types an iterable. */
const BATCH_ROWS = 8192;
/** Rows that each have their own keys are small, and yet make a table of thousands of columns. */
const BATCH_CELLS = 262_144;

/** Some rows, by column. */
interface Block {
  readonly length: number;
  column(name: string): ArrayLike<unknown>;
}

/** An array is typed by all its rows and can be scanned again. Any other iterable is read once. */
export async function openRows(
  rows: Iterable<object> | AsyncIterable<object>,
  name: string,
): Promise<Source> {
  if (Array.isArray(rows)) return openArray(rows, name);
  const groups = inGroups(rows, name);
  const sample = (await groups.next()).value ?? [];
  const close = async (): Promise<void> => void (await groups.return(undefined));
  let scanned = false;
  async function* blocks(): AsyncGenerator<Block> {
    if (scanned) {
      throw new BallparkError(
        "INVALID_ARGUMENT",
        `${name} is an iterable, which can be read only once. Pass an array, or read it in one query.`,
      );
    }
    scanned = true;
    try {
      if (sample.length > 0) yield blockOf(sample);
      for await (const group of groups) yield blockOf(group);
    } finally {
      await close();
    }
  }
  return { fields: inferFields(sample), scan: (columns) => scanBlocks(blocks(), columns, name), close };
}

export function openColumns(columns: Record<string, ArrayLike<unknown>>, name: string): Source {
  const entries = Object.entries(columns);
  const length = entries[0]?.[1]?.length ?? 0;
  const fields = entries.map(([column, values]): SourceField => {
    const subject = `${name}, column ${quote(column)}`;
    if (typeof values !== "object" || !Number.isSafeInteger(values?.length)) {
      throw new BallparkError("INVALID_ARGUMENT", `${subject}: Expected an array; found ${quote(values)}.`);
    }
    if (values.length !== length) {
      throw new BallparkError(
        "INVALID_ARGUMENT",
        `${subject}: Expected ${length} values, as ${quote(entries[0][0])} has; found ${values.length}.`,
      );
    }
    const type = elementType(values);
    return type ? { name: column, type, inferred: true } : inferField(column, Array.from(values));
  });
  const blockAt = (start: number, end: number): Block => ({
    length: end - start,
    column: (column) => slice((ownValue(columns, column) ?? []) as ArrayLike<unknown>, start, end),
  });
  return { fields, scan: (requests) => scanBlocks(cut(length, requests.length, blockAt), requests, name) };
}

function openArray(rows: readonly object[], name: string): Source {
  for (let row = 0; row < rows.length; row++) checkRow(rows[row], row, name);
  const blockAt = (start: number, end: number): Block => blockOf(rows.slice(start, end));
  return {
    fields: inferFields(rows),
    scan: (columns) => scanBlocks(cut(rows.length, columns.length, blockAt), columns, name),
  };
}

function checkRow(row: unknown, index: number, name: string): void {
  if (isRecord(row)) return;
  throw new BallparkError(
    "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
    `${place(name, index)}: Expected an object with a property for each column; found ${quote(row)}.`,
  );
}

function place(name: string, index: number): string {
  return `${name}, row ${index + 1}`;
}

/** Rows are copied, because a cursor may yield one object again and again with new values. */
async function* inGroups(
  rows: Iterable<object> | AsyncIterable<object>,
  name: string,
): AsyncGenerator<object[], undefined> {
  const group: object[] = [];
  let count = 0;
  const fills = (row: object): boolean => {
    checkRow(row, count++, name);
    return group.push({ ...row }) === BATCH_ROWS;
  };
  if (Symbol.asyncIterator in rows) {
    for await (const row of rows) if (fills(row)) yield group.splice(0);
  } else {
    for (const row of rows) if (fills(row)) yield group.splice(0);
  }
  if (group.length > 0) yield group;
}

function blockOf(rows: readonly object[]): Block {
  return { length: rows.length, column: (name) => rows.map((row) => ownValue(row, name)) };
}

function* cut(
  length: number,
  width: number,
  blockAt: (start: number, end: number) => Block,
): Generator<Block> {
  const step = Math.min(BATCH_ROWS, Math.ceil(BATCH_CELLS / width));
  for (let start = 0; start < length; start += step) yield blockAt(start, Math.min(start + step, length));
}

function slice(values: ArrayLike<unknown>, start: number, end: number): ArrayLike<unknown> {
  if (elementType(values)) return (values as Int8Array).subarray(start, end);
  return Array.from({ length: end - start }, (_, row) => values[start + row]);
}

async function* scanBlocks(
  blocks: Iterable<Block> | AsyncIterable<Block>,
  columns: readonly ColumnRequest[],
  name: string,
): AsyncGenerator<Batch> {
  const converters = columns.map((request) => new ColumnConverter(request));
  let rows = 0;
  for await (const block of blocks) {
    const first = rows;
    const locate = (row: number): string => place(name, first + row);
    const vectors = converters.map((converter, i) =>
      converter.convert(block.column(columns[i].path[0]), locate),
    );
    yield { length: block.length, vectors, locate };
    rows += block.length;
  }
}
