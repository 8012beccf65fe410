// Several inputs as one table, whose columns match by name.

import { type Message, quote } from "@ballpark/core";
import { nameKey } from "./names.js";
import type { ReadSettings } from "./options.js";
import { alignment, type FileSchema } from "./schemas/align.js";
import { unite } from "./schemas/fields.js";
import type { Batch, ColumnRequest, Source, Tally } from "./source.js";

export interface NamedSource extends Source {
  readonly name: string;
}

export interface Joined extends Source {
  /** For each input, what it calls the table's columns. */
  readonly schemas: readonly FileSchema[];
}

export function joinInputs(inputs: readonly NamedSource[], settings: ReadSettings): Joined {
  const { fields, members } = unite(inputs.map((input) => input.fields));
  const schemas = inputs.map((input, i) => ({ members: members[i], open: input.open }));
  const close = (): Promise<void> => closeAll(inputs);

  async function* scan(columns: readonly ColumnRequest[], tally: Tally): AsyncGenerator<Batch> {
    let wanted = columns;
    try {
      for (const [i, input] of inputs.entries()) {
        const { requests, align } = alignment(schemas[i], wanted, { name: input.name, settings, tally });
        for await (const own of input.scan(requests, tally)) {
          const batch = align(own);
          wanted = widened(wanted, batch);
          yield batch;
        }
      }
    } finally {
      await close();
    }
  }

  const expected = new Set(settings.expectedColumns?.map(nameKey));
  const named = fields.map((field) => field.name).filter((name) => expected.has(nameKey(name)));
  const byteLength = inputs.reduce((sum, input) => sum + (input.byteLength ?? Number.NaN), 0);
  return {
    fields,
    schemas,
    readAs: [...new Set(inputs.flatMap((input) => input.readAs ?? []))].join(" and ") || undefined,
    open: inputs.some((input) => input.open),
    notices: summarize(inputs.flatMap((input) => [...(input.notices ?? []), ...gaps(input, named)])),
    byteLength: Number.isNaN(byteLength) ? undefined : byteLength,
    scan,
    close,
  };
}

export async function closeAll(sources: Iterable<Source>): Promise<void> {
  for (const source of sources) await source.close?.();
}

/** A column that has widened in one file stays wide in the next. */
function widened(requests: readonly ColumnRequest[], { vectors }: Batch): ColumnRequest[] {
  return requests.map((request, i) =>
    request.mayWiden && vectors[i].type.kind === "double"
      ? { ...request, type: vectors[i].type, mayWiden: false }
      : request,
  );
}

function gaps({ name, fields, open }: NamedSource, named: readonly string[]): string[] {
  if (open || fields.length === 0) return [];
  const own = new Set(fields.map((field) => nameKey(field.name)));
  const lacking = named.filter((column) => !own.has(nameKey(column)));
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
