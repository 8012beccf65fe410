// The three ways in which a log says where its fields are, behind one interface.

import { nameKey } from "../names.js";
import { columnsOf, type LogColumn } from "./formats/columns.js";
import { type HeadedDialect, headedTemplate } from "./formats/headed.js";
import type { Dialect, Template } from "./formats/template.js";
import { FIRST_WORD, PairSplitter } from "./scan/pair-splitter.js";
import type { Slots, Splitter } from "./scan/slots.js";
import { TemplateSplitter } from "./scan/template-splitter.js";

/** Plain data. */
export type Grammar =
  | { readonly kind: "template"; readonly dialect: Template }
  | { readonly kind: "headed"; readonly dialect: HeadedDialect; readonly header: string }
  | { readonly kind: "pairs"; readonly dialect: Dialect; readonly columns: readonly LogColumn[] };

export const LOGFMT_DIALECT: Dialect = { escapes: "backslash", nulls: ["-"] };

/** How to read some columns, for as long as one header holds. */
export interface Binding {
  /** One for each name. Undefined where the header lacks it. */
  readonly columns: readonly (LogColumn | undefined)[];
  readonly splitter: Splitter;
}

export function bind(
  grammar: Grammar,
  header: string | undefined,
  names: readonly string[],
  slots: Slots,
): Binding {
  const template = templateFor(grammar, header);
  const known =
    grammar.kind === "pairs" ? grammar.columns : columnsOf((template as Template).fields, grammar.dialect);
  const byName = new Map([
    ...known.map((column) => [nameKey(column.name), column] as const),
    ...known.map((column) => [column.name, column] as const),
  ]);
  const columns = names.map(
    (name) => byName.get(name) ?? byName.get(nameKey(name)) ?? (template ? undefined : { name, field: name }),
  );
  const fields = columns.flatMap((column) =>
    column ? [column.field, column.dateField ?? column.field] : [],
  );
  slots.assign(fields);
  const splitter = template
    ? new TemplateSplitter(template, slots)
    : new PairSplitter([...new Set(fields)], slots);
  return { columns, splitter };
}

function templateFor(grammar: Grammar, header: string | undefined): Template | undefined {
  if (grammar.kind === "headed") return headedTemplate(header ?? grammar.header, grammar.dialect);
  return grammar.kind === "template" ? grammar.dialect : undefined;
}

/** The keys of logfmt are the program's own, so their values stay whole, and only whole values get a second name. */
export function pairColumns(keys: readonly string[]): LogColumn[] {
  const named = keys.filter((key) => key !== FIRST_WORD);
  const columns = columnsOf(
    named.map((name) => ({ name })),
    {},
  ).filter(({ parts = [] }) => parts.length === 0);
  if (named.some((key) => nameKey(key) === "time")) return columns;
  const time = named.find((key) => /^(ts|t|@?timestamp)$/i.test(key));
  if (time !== undefined) return [...columns, { name: "time", field: time, unlisted: true }];
  return keys.includes(FIRST_WORD) ? [{ name: "time", field: FIRST_WORD }, ...columns] : columns;
}
