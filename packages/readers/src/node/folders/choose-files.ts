// Opens the files of a listing that a query's filter does not rule out by their partition values.

import { INT, isIntegral, vectorOf } from "@ballpark/core";
import { closeAll } from "../../join-inputs.js";
import { nameKey } from "../../names.js";
import type { ReadSettings } from "../../options.js";
import type { Batch, ColumnRequest, Source, SourceField } from "../../source.js";
import { type Input, openInput } from "../open-input.js";
import { type PartitionValue, partitionDatum, partitionFields } from "./partitions.js";
import type { ListedFile } from "./paths.js";

/**
 * Given a table of one row a file, whose first column numbers the rows and whose others are the partition columns,
 * gives the numbers of those that the query's filter may keep.
 */
export type FileFilter = (files: Source) => Promise<ReadonlySet<number>>;

export interface ChosenFile extends Input {
  /** For the columns that the file does not hold itself. */
  readonly partition: readonly PartitionValue[];
}

export async function chooseFiles(
  files: readonly ListedFile[],
  settings: ReadSettings,
  filter?: FileFilter,
): Promise<ChosenFile[]> {
  const columns = partitionFields(files.map((file) => file.partition));
  const isFolderColumn = (name: string): boolean =>
    columns.has(nameKey(name)) && !columns.get(nameKey(name))?.unlisted;
  const expectedColumns = settings.expectedColumns?.filter((name) => !isFolderColumn(name));
  const opened = new Map<number, Input>();
  const open = async (index: number): Promise<void> => {
    if (!opened.has(index))
      opened.set(index, await openInput(files[index].path, { ...settings, expectedColumns }));
  };
  try {
    const retyped = new Set(Object.keys(settings.columnTypes ?? {}).map(nameKey));
    let deciding = [...columns].flatMap(([key, field]) => (retyped.has(key) ? [] : [field]));
    let kept: ReadonlySet<number>;
    for (let count = -1; count !== deciding.length; ) {
      count = deciding.length;
      kept = filter && count > 0 ? await filter(tableOf(files, deciding)) : new Set(files.keys());
      for (const index of kept) await open(index);
      // An answer without rows still has columns.
      for (let index = 0; opened.size === 0 && index < files.length; index++)
        await open(index).catch(() => undefined);
      deciding = deciding.filter((column) => [...opened.values()].every((input) => leavesTo(column, input)));
    }
    // A column that the query names may be in none of those, and must still be known.
    let lacking = (expectedColumns ?? []).map(nameKey).filter((key) => !columns.has(key));
    for (const index of new Set([...opened.keys(), ...files.keys()])) {
      if (lacking.length === 0) break;
      await open(index).catch(() => undefined);
      lacking = lacking.filter((key) => !holds(opened.get(index), key));
    }
    return [...opened]
      .sort(([a], [b]) => a - b)
      .map(([index, input]) => {
        const chosen = withColumns(input, files[index], columns, settings);
        return kept.has(index) ? chosen : { ...chosen, parts: [], byteLength: 0, notices: [] };
      });
  } catch (error) {
    await closeAll([...opened.values()].flatMap((input) => input.stream ?? []));
    throw error;
  }
}

/** A file that has the column itself is trusted to agree with its folder only if it declares much the same type. */
function leavesTo(column: SourceField, { fields }: Input): boolean {
  const own = fields.find(({ name }) => nameKey(name) === nameKey(column.name));
  if (own === undefined) return true;
  const isAlike = own.type.kind === column.type.kind || (isIntegral(own.type) && isIntegral(column.type));
  return isAlike && !own.inferred && !column.unlisted;
}

/** `key` is that of a column, or of a path into one. */
function holds(input: Input | undefined, key: string): boolean {
  return input?.fields.some(({ name }) => `${key}.`.startsWith(`${nameKey(name)}.`)) ?? false;
}

function withColumns(
  input: Input,
  file: ListedFile,
  columns: ReadonlyMap<string, SourceField>,
  { preferLines }: ReadSettings,
): ChosenFile {
  // An empty file has no rows to give a value to, and a table of such files takes any column's name.
  const isEmpty = input.fields.length === 0 && !input.open;
  const own = new Set(input.fields.map(({ name }) => nameKey(name)));
  const added = [...columns]
    .filter(([key]) => !isEmpty && !own.has(key) && valueIn(file, key))
    .map(([, field]) => field);
  return {
    ...input,
    // Where no column is named, the file's only column is meant.
    fields: [...input.fields, ...added.map((field) => (preferLines ? { ...field, unlisted: true } : field))],
    partition: added.map(({ name }) => ({ name, text: valueIn(file, nameKey(name))?.text ?? null })),
  };
}

function valueIn({ partition }: ListedFile, key: string): PartitionValue | undefined {
  return partition.findLast(({ name }) => nameKey(name) === key);
}

function tableOf(files: readonly ListedFile[], columns: readonly SourceField[]): Source {
  // No query can spell the empty name.
  const fields = [{ name: "", type: INT, inferred: false }, ...columns];
  async function* scan(requests: readonly ColumnRequest[]): AsyncGenerator<Batch> {
    const vectors = requests.map(({ path: [name], type }) =>
      vectorOf(
        type,
        files.map((file, index) =>
          name === ""
            ? index
            : partitionDatum({ name, text: valueIn(file, nameKey(name))?.text ?? null }, type),
        ),
      ),
    );
    yield { length: files.length, vectors, locate: (row) => files[row].path };
  }
  return { fields, scan };
}
