// From the paths that a user names to the files of a table. A folder gives its files at any depth, each once, unless
// it is a table with a log (table-formats.ts), which then says which files count. Folders called `key=value` give
// columns (partitions.ts), and a filter on those spares whole files from being opened (choose-files.ts).

import { realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, normalize, relative, resolve, sep } from "node:path";
import { BallparkError, type Message, quote } from "@ballpark/core";
import type { LoggedTable } from "./logged-table.js";
import { type PartitionValue, partitionOfFolder } from "./partitions.js";
import { entriesOf, statOf } from "./stat.js";
import { readLoggedTable, tableAround } from "./table-formats.js";

export const STANDARD_INPUT = "-";

export interface ListedFile {
  readonly path: string;
  readonly partition: readonly PartitionValue[];
}

export interface Listing {
  readonly files: readonly ListedFile[];
  /** Those that were read through their logs. */
  readonly tables: readonly LoggedTable[];
  readonly notices: readonly Message[];
}

/** Spark's and Hadoop's bookkeeping: `_SUCCESS`, `_temporary`, `.part-0.crc`. */
const HIDDEN = /^(\.|_[^=]*$)/;
const WILDCARD = /[*?[{]/;

/** The files that paths, globs and folders name: in the order given, and by name within each. */
export async function listFiles(paths: readonly string[]): Promise<Listing> {
  if (paths.indexOf(STANDARD_INPUT) !== paths.lastIndexOf(STANDARD_INPUT)) {
    throw new BallparkError(
      "INVALID_ARGUMENT",
      `Standard input (${quote(STANDARD_INPUT)}) can be read only once.`,
    );
  }
  const lister = new Lister();
  for (const path of paths) await lister.add(path);
  return { files: withoutLinks(lister.found), tables: lister.tables, notices: [...lister.notices.values()] };
}

export async function expandPaths(paths: readonly string[]): Promise<string[]> {
  return (await listFiles(paths)).files.map((file) => file.path);
}

class Lister {
  readonly found: ListedFile[] = [];
  readonly tables: LoggedTable[] = [];
  readonly notices = new Map<string, Message>();
  /** What the present path has given, since `**` matches a folder and also what is in it. */
  #seen = new Set<string>();
  /** The folder that the present path names, or in which its pattern starts. */
  #base = "";

  async add(path: string): Promise<void> {
    if (path === STANDARD_INPUT) return void this.found.push({ path, partition: [] });
    const before = this.found.length + this.tables.length;
    const stats = statOf(path);
    this.#seen = new Set();
    // A name that exists is never a pattern, whatever characters it has.
    this.#base = stats?.isDirectory() ? path : dirname(stats ? path : `${path.split(WILDCARD)[0]}.`);
    for (const match of stats ? [path] : await matchesOf(path, this.#base)) await this.#addNamed(match);
    if (this.found.length + this.tables.length > before) return;
    const problem = stats ? "is a folder without data files" : "matches no file";
    throw new BallparkError("PATH_NOT_FOUND", `${JSON.stringify(path)} ${problem}.`);
  }

  async #addNamed(path: string): Promise<void> {
    const isFolder = statOf(path)?.isDirectory();
    const root = tableAround(isFolder ? path : dirname(path));
    if (isFolder) return root === undefined ? this.#addFolder(path, []) : this.#addTable(root, path);
    if (root !== undefined && !this.#seen.has(resolve(root))) {
      const notice = `${root} is a table whose log says which of its files count. These were named one by one, so they may hold deleted rows. Name the folder to read the table.`;
      this.notices.set(resolve(root), notice);
    }
    if (root === undefined || !this.#seen.has(resolve(root))) this.#addFile(path);
  }

  async #addFolder(folder: string, above: readonly string[]): Promise<void> {
    const real = realpathSync.native(folder);
    if (above.includes(real)) return;
    if (tableAround(folder) === folder) return this.#addTable(folder, folder);
    for (const entry of entriesOf(folder).filter(({ name }) => !HIDDEN.test(name))) {
      const path = join(folder, entry.name);
      if (entry.isFile() || !statOf(path)?.isDirectory()) this.#addFile(path);
      else await this.#addFolder(path, [...above, real]);
    }
  }

  /** `folder` is the table's root, or one of its partitions. */
  async #addTable(root: string, folder: string): Promise<void> {
    if (this.#seen.has(resolve(root))) return;
    this.#seen.add(resolve(folder));
    const table = await readLoggedTable(root);
    this.tables.push(table);
    for (const { path, partition } of table.files) {
      if (folder === root || !relative(folder, path).startsWith("..")) this.#addFile(path, root, partition);
    }
  }

  #addFile(path: string, folder = dirname(path), logged: readonly PartitionValue[] = []): void {
    if (this.#seen.has(resolve(path))) return;
    this.#seen.add(resolve(path));
    this.found.push({ path, partition: [...partitionOf(folder, this.#base), ...logged] });
  }
}

async function matchesOf(path: string, base: string): Promise<string[]> {
  if (!WILDCARD.test(path)) return [];
  const { glob } = await import("tinyglobby");
  const pattern = sep === "\\" ? path.replaceAll(sep, "/") : path;
  const matches = await glob(pattern, {
    absolute: isAbsolute(path),
    onlyFiles: false,
    expandDirectories: false,
  });
  const hasHidden = (name: string): boolean =>
    relative(base, name)
      .split(sep)
      .some((part) => HIDDEN.test(part));
  return matches
    .filter((match) => !hasHidden(match) || hasHidden(path))
    .sort()
    .map((match) => join(dirname(match), basename(match)));
}

/** As in Spark, the table's columns come from the folders below `base`. The others can still be asked for by name. */
function partitionOf(folder: string, base: string): PartitionValue[] {
  const folders = normalize(folder).split(sep).filter(Boolean);
  const firstListed = folders.length - relative(base, folder).split(sep).filter(Boolean).length;
  return folders.flatMap((name, depth) => {
    const value = partitionOfFolder(name);
    return value ? [{ ...value, unlisted: depth < firstListed }] : [];
  });
}

/** Of the paths that lead to one file, the one without a link stays, or else the first. To name it twice is to mean it. */
function withoutLinks(files: readonly ListedFile[]): ListedFile[] {
  if (files.length < 2) return [...files];
  const identities = files.map(({ path }) => {
    const stats = path === STANDARD_INPUT ? undefined : statOf(path);
    return stats?.isFile() && stats.ino > 0n ? `${stats.dev}:${stats.ino}` : path;
  });
  const chosen = new Map<string, string>();
  for (const [i, identity] of identities.entries()) {
    const path = resolve(files[i].path);
    const first = chosen.get(identity);
    if (first === undefined || (first !== path && linkDistance(path) < linkDistance(first)))
      chosen.set(identity, path);
  }
  return files.filter(({ path }, i) => chosen.get(identities[i]) === resolve(path));
}

/** How many names on a path its real path lacks. */
function linkDistance(path: string): number {
  const real = realpathSync.native(path).split(sep);
  return path.split(sep).filter((name) => !real.includes(name)).length;
}
