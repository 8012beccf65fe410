import { joinInputs, type NamedSource } from "../join-inputs.js";
import { checkReadOptions } from "../option-table.js";
import type { ReadSettings } from "../options.js";
import type { Batch, ColumnRequest, Tally } from "../source.js";
import { type ChosenFile, chooseFiles, type FileFilter } from "./folders/choose-files.js";
import { withPartition } from "./folders/partitions.js";
import { listFiles, STANDARD_INPUT } from "./folders/paths.js";
import { type FilePart, type FileSplit, type Part, scanPart } from "./scan-split.js";
import type { FileSource } from "./split.js";

/** Files, globs and folders as one table, whose columns match by name. No path means standard input. */
export async function openFiles(
  paths: readonly string[],
  settings: ReadSettings,
  filter?: FileFilter,
): Promise<FileSource> {
  checkReadOptions(settings);
  const listing = await listFiles(paths.length > 0 ? paths : [STANDARD_INPUT]);
  const logs = listing.tables.map(
    ({ root, fields }): ChosenFile => ({ name: root, fields, byteLength: 0, parts: [], partition: [] }),
  );
  const files = [...logs, ...(await chooseFiles(listing.files, settings, filter))];
  const total = files.reduce((sum, file) => sum + (file.byteLength ?? 0), 0);
  const partOf = ({ name, byteLength = 0, partition }: ChosenFile, part: Part): FilePart => ({
    path: name,
    fileBytes: byteLength,
    partition,
    part,
    // Files of like size keep the cores busy by themselves.
    settings: {
      ...settings,
      live: false,
      spareCore: settings.spareCore && byteLength > MOST_OF_INPUT * total,
    },
  });
  const {
    schemas,
    notices = [],
    ...table
  } = joinInputs(
    files.map((file) => sourceOf(file, (part) => partOf(file, part))),
    settings,
  );
  const splitsOf = (file: ChosenFile, i: number): FileSplit[] =>
    file.parts.map((part) => ({
      ...partOf(file, part),
      schema: schemas[i],
      speculative: part.kind === "range" && part.start > 0,
    }));
  return {
    ...table,
    notices: [...listing.notices, ...notices],
    splits: files.some((file) => file.stream) ? [] : files.flatMap(splitsOf),
  };
}

const MOST_OF_INPUT = 2 / 3;

/** For a scan in order, on this thread. */
function sourceOf(file: ChosenFile, partOf: (part: Part) => FilePart): NamedSource {
  const { stream, partition, byteLength = 0 } = file;
  async function* scan(columns: readonly ColumnRequest[], tally: Tally): AsyncGenerator<Batch> {
    if (stream) yield* withPartition(partition, columns, (requests) => stream.scan(requests, tally));
    // Read in order, a text needs no cuts.
    const [first] = file.parts;
    const parts = first?.kind === "range" ? [{ ...first, stop: byteLength }] : file.parts;
    for (const part of parts) yield* scanPart(partOf(part), columns, tally);
  }
  return { ...file, scan, close: stream?.close };
}
