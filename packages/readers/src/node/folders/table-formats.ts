// Folders whose files are not all rows of the table: old versions lie beside new ones, and a log tells them apart.

import { basename, dirname, join } from "node:path";
import { type LoggedTable, unreadTable } from "./logged-table.js";
import { partitionOfFolder } from "./partitions.js";
import { entriesOf, statOf } from "./stat.js";

interface TableFormat {
  readonly title: string;
  isAt(folder: string): boolean;
  read?(root: string): Promise<LoggedTable>;
}

const hasFolder = (folder: string, name: string): boolean =>
  statOf(join(folder, name))?.isDirectory() === true;

const isIceberg = (folder: string): boolean =>
  hasFolder(folder, "metadata") &&
  entriesOf(join(folder, "metadata")).some(({ name }) => /\.metadata\.json(\.gz)?$/.test(name));

const TABLE_FORMATS: readonly TableFormat[] = [
  {
    title: "a Delta table",
    isAt: (folder) => hasFolder(folder, "_delta_log"),
    read: async (root) => (await import("./delta.js")).readDelta(root),
  },
  {
    title: "an Iceberg table",
    isAt: (folder) => isIceberg(folder) || (basename(folder) === "data" && isIceberg(dirname(folder))),
  },
  {
    title: "a Hudi table",
    // Its partitions need not be called `key=value`, but each has a marker.
    isAt: (folder) => [".hoodie", ".hoodie_partition_metadata"].some((name) => statOf(join(folder, name))),
  },
];

/** The root of the table that a folder is, or is a partition of. */
export function tableAround(folder: string): string | undefined {
  if (TABLE_FORMATS.some((format) => format.isAt(folder))) return folder;
  return partitionOfFolder(basename(folder)) && tableAround(dirname(folder));
}

export function readLoggedTable(root: string): Promise<LoggedTable> {
  const { title, read } = TABLE_FORMATS.find((format) => format.isAt(root)) as TableFormat;
  if (read) return read(root);
  throw unreadTable(`${root} is ${title}, which Ballpark does not read itself.`);
}
