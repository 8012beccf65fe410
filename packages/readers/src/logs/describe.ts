// From the start of a log to its grammar, its columns and their types.

import { BIGINT, DOUBLE, quote, type SqlType, STRING, TIMESTAMP } from "@ballpark/core";
import { type InferredColumn, inferColumns, previewText, type Spelling } from "../cells/index.js";
import type { ReadContext, Sample, TextLayout } from "../format.js";
import { nameKey } from "../names.js";
import type { SourceField } from "../source.js";
import { afterLines, canSearchOn, soughtColumns } from "../text/expected.js";
import { CR, LF } from "../text/lines.js";
import type { LogColumn } from "./formats/columns.js";
import type { Kind } from "./formats/variables.js";
import type { Grammar } from "./grammar.js";
import { sampledCells } from "./sample.js";
import { survey } from "./survey.js";

interface LogField extends SourceField, Pick<LogColumn, "pattern"> {
  readonly spelling: Spelling;
  /** The format says so, whatever its values look like. */
  readonly isNumber: boolean;
}

export interface LogLayout extends TextLayout {
  readonly fields: readonly LogField[];
  readonly grammar: Grammar;
}

const SPELLING = { decimal: "." } as const;

/** For a field that the sample lacked. */
export const UNSEEN: InferredColumn = { type: STRING, spelling: SPELLING };

const TYPES: Readonly<Record<Kind, SqlType>> = {
  text: STRING,
  request: STRING,
  integer: BIGINT,
  fraction: DOUBLE,
  sum: DOUBLE,
  "common time": TIMESTAMP,
  "iso time": TIMESTAMP,
};

export function describe(sample: Sample, context: ReadContext): LogLayout | undefined {
  const { settings } = context;
  const { bytes, complete } = sample;
  const start = afterLines(bytes, 0, settings.skipLines ?? 0);
  const end = complete ? bytes.length : 1 + Math.max(bytes.lastIndexOf(LF), bytes.lastIndexOf(CR));
  const text = previewText(bytes, start, Math.max(start, end));
  if (!complete && !/^[^#\r\n]/m.test(text)) return undefined;

  const sought = soughtColumns(settings);
  const { grammar, columns, excerpts, likely, isWhole } = survey(text, sought, context);
  const open = grammar.kind !== "template" && !(complete && isWhole);
  const lacking = sought.filter((name) => !columns.some((column) => isNamed(column, name)));
  if (open && lacking.length > 0 && canSearchOn(sample, settings)) return undefined;
  const trusted = complete ? [] : likely.filter((column) => lacking.some((name) => isNamed(column, name)));

  const all = [...columns, ...trusted];
  const untyped = all.filter((column) => typeOf(column) === undefined);
  const { values, isCut } = sampledCells(grammar, untyped, excerpts, context);
  const inferred = inferColumns(values, {
    ...settings,
    names: untyped.map(({ name }) => name),
    decimal: settings.decimal ?? ".",
    complete: complete && isWhole && !isCut,
  });
  const typings = new Map(untyped.map((column, i) => [column, inferred[i]]));
  const fields = all.map((column): LogField => {
    const typing = typings.get(column) ?? { type: typeOf(column) as SqlType, spelling: SPELLING };
    // A time in a pattern is read by that pattern alone, so no scan may ask for it as another type.
    return {
      ...typing,
      name: column.name,
      inferred: column.pattern === undefined,
      pattern: column.pattern,
      isEventTime: column.name === "time" && typing.type === TIMESTAMP,
      isNumber: column.kind === "integer" || column.kind === "fraction",
      ...(column.unlisted && { unlisted: true }),
    };
  });
  const notices = trusted.map(({ name }) => lateNotice(context.name, name));
  return { fields, grammar, start, splittable: true, open, notices };
}

function typeOf({ kind, pattern }: LogColumn): SqlType | undefined {
  return pattern === undefined ? kind && TYPES[kind] : TIMESTAMP;
}

function isNamed(column: LogColumn, name: string): boolean {
  return nameKey(column.name) === nameKey(name);
}

function lateNotice(input: string, column: string): string {
  return `${input}: No #Fields line near the start has ${quote(column)}, so it is NULL until one does.`;
}
