import { type Message, quote } from "@ballpark/core";
import { nameKey } from "../names.js";
import { checkReadOptions } from "../option-table.js";
import type { ReadSettings } from "../options.js";
import { alignment, type FileSchema } from "../schemas/align.js";
import { unite } from "../schemas/fields.js";
import type { Batch, ColumnRequest, Tally } from "../source.js";
import { type Input, openInput } from "./open-input.js";
import { expandPaths, STANDARD_INPUT } from "./paths.js";
import { type FileSplit, type Part, scanSplit } from "./scan-split.js";
import type { FileSource } from "./split.js";

/** Files, globs and folders as one table, whose columns match by name. No path means standard input. */
export async function openFiles(paths: readonly string[], settings: ReadSettings): Promise<FileSource> {
  checkReadOptions(settings);
  const inputs: Input[] = [];
  const close = async (): Promise<void> => {
    for (const input of inputs) await input.stream?.close?.();
  };
  try {
    const files = await expandPaths(paths.length > 0 ? paths : [STANDARD_INPUT]);
    for (const path of files) inputs.push(await openInput(path, settings));
  } catch (error) {
    await close();
    throw error;
  }
  const { fields, members } = unite(inputs.map((input) => input.fields));
  const schemas = inputs.map((input, i) => ({ members: members[i], open: input.open }));
  const open = inputs.some((input) => input.open);

  async function* scan(columns: readonly ColumnRequest[], tally: Tally): AsyncGenerator<Batch> {
    let requests = columns;
    try {
      for (const [i, input] of inputs.entries()) {
        for await (const batch of scanInput(input, schemas[i], requests, settings, tally)) {
          requests = widened(requests, batch);
          yield batch;
        }
      }
    } finally {
      await close();
    }
  }

  const expected = new Set(settings.expectedColumns?.map(nameKey));
  const wanted = fields.map((field) => field.name).filter((name) => expected.has(nameKey(name)));
  const notices = summarize(inputs.flatMap((input) => [...(input.notices ?? []), ...gaps(input, wanted)]));
  if (inputs.some((input) => input.stream)) return { fields, open, notices, splits: [], scan, close };
  const splits = inputs.flatMap((input, i) =>
    input.parts.map((part) => splitOf(input, part, schemas[i], settings)),
  );
  const byteLength = inputs.reduce((sum, input) => sum + (input.byteLength ?? 0), 0);
  return { fields, open, notices, byteLength, splits, scan, close };
}

function splitOf(input: Input, part: Part, schema: FileSchema, settings: ReadSettings): FileSplit {
  const speculative = part.kind === "range" && part.start > 0;
  return {
    speculative,
    path: input.name,
    fileBytes: input.byteLength ?? 0,
    part,
    schema,
    settings: { ...settings, live: false },
  };
}

async function* scanInput(
  input: Input,
  schema: FileSchema,
  columns: readonly ColumnRequest[],
  settings: ReadSettings,
  tally: Tally,
): AsyncGenerator<Batch> {
  if (input.stream) {
    const { requests, align } = alignment(schema, columns, { name: input.name, settings, tally });
    for await (const batch of input.stream.scan(requests, tally)) yield align(batch);
  }
  // Read in order, a text needs no cuts.
  const [first] = input.parts;
  const parts = first?.kind === "range" ? [{ ...first, stop: input.byteLength ?? 0 }] : input.parts;
  for (const part of parts) yield* scanSplit(splitOf(input, part, schema, settings), columns, tally);
}

/** A column that has widened in one file stays wide in the next. */
function widened(requests: readonly ColumnRequest[], { vectors }: Batch): ColumnRequest[] {
  return requests.map((request, i) =>
    request.mayWiden && vectors[i].type.kind === "double"
      ? { ...request, type: vectors[i].type, mayWiden: false }
      : request,
  );
}

function gaps({ name, fields, open }: Input, wanted: readonly string[]): string[] {
  if (open || fields.length === 0) return [];
  const own = new Set(fields.map((field) => nameKey(field.name)));
  const lacking = wanted.filter((column) => !own.has(nameKey(column)));
  return lacking.map((column) => `${name} has no column ${quote(column)}, so its rows have NULL there.`);
}

const MAX_NOTICES = 5;

function summarize(notices: readonly Message[]): readonly Message[] {
  if (notices.length <= MAX_NOTICES) return notices;
  return [
    ...notices.slice(0, MAX_NOTICES - 1),
    `${notices.length - MAX_NOTICES + 1} more notices like these are not shown.`,
  ];
}
