// What the text of a sample shows of a log: its grammar, its columns, and which lines to take their types from.

import { advise, BallparkError, encodeUtf8, limitExceeded, located, quote, say } from "@ballpark/core";
import { previewText } from "../cells/utf8.js";
import type { ReadContext } from "../format.js";
import { nameKey } from "../names.js";
import { readOption } from "../option-table.js";
import { recognisedTemplate } from "./formats/built-in.js";
import { columnsOf, type LogColumn } from "./formats/columns.js";
import { givenTemplate, LOGFMT } from "./formats/given.js";
import { FIELDS_LINE, headedDialect, headedTemplate, STANDARD_HEADER } from "./formats/headed.js";
import { type Grammar, LOGFMT_DIALECT, pairColumns } from "./grammar.js";
import { kindOfLog, linesOf } from "./recognise.js";
import { FIRST_WORD, splitPairs } from "./scan/pair-splitter.js";

interface Survey {
  readonly grammar: Grammar;
  readonly columns: readonly LogColumn[];
  /** Whole lines, the first of them from the start of the log, that show each column. */
  readonly excerpts: readonly string[];
  /** The excerpts are all of the text. */
  readonly isWhole: boolean;
  /** Columns that later lines are likely to bring. */
  readonly likely: readonly LogColumn[];
}

const EXCERPT_CHARACTERS = 65_536;
const MAX_HEADERS = 64;
const TIME_START = /^\d{4}-\d\d-\d\dT\d\d:\d\d/;

/** `sought` are names to look for past the first excerpt. */
export function survey(text: string, sought: readonly string[], context: ReadContext): Survey {
  const { logFormat } = context.settings;
  const head = excerptAt(text, 0);
  const lines = linesOf(head);
  const kind = logFormat === undefined ? kindOfLog(head) : logFormat.trim() === LOGFMT ? "logfmt" : undefined;
  const first = { excerpts: [head], isWhole: head.length === text.length, likely: [] };
  if (kind === "headed") return { ...first, ...surveyHeaders(text, lines) };
  if (kind === "logfmt") return { ...first, ...surveyPairs(text, head, sought, context) };
  const template =
    logFormat === undefined ? kind && recognisedTemplate(kind, lines) : givenTemplate(logFormat, lines);
  if (template === undefined) throw unknownFormat(lines[0] ?? "", context);
  return {
    ...first,
    grammar: { kind: "template", dialect: template },
    columns: columnsOf(template.fields, template),
  };
}

function excerptAt(text: string, start: number, length = EXCERPT_CHARACTERS): string {
  const breaks = /[\r\n]|$/g;
  breaks.lastIndex = Math.min(start + length, text.length);
  return text.slice(start, breaks.exec(text)?.index);
}

function surveyHeaders(text: string, lines: readonly string[]): Omit<Survey, "isWhole"> {
  const dialect = headedDialect(lines);
  const starts = new Map<string, number>();
  for (const { 1: header, index } of text.matchAll(
    new RegExp(`^\ufeff?(${FIELDS_LINE.source.slice(1)})`, "gm"),
  )) {
    if (!starts.has(header) && starts.size < MAX_HEADERS) starts.set(header, index);
  }
  const columnsUnder = (header: string): LogColumn[] =>
    columnsOf(headedTemplate(header, dialect).fields, dialect);
  const byName = new Map<string, LogColumn>();
  for (const column of [...starts.keys()].flatMap(columnsUnder)) {
    if (!byName.has(nameKey(column.name))) byName.set(nameKey(column.name), column);
  }
  const [header = "#fields"] = starts.keys();
  const later = [...starts.values()].filter((start) => start > EXCERPT_CHARACTERS / 2);
  return {
    grammar: { kind: "headed", dialect, header },
    columns: [...byName.values()],
    excerpts: [0, ...later].map((start) => excerptAt(text, start)),
    likely: dialect.escapes === "plus" ? columnsUnder(STANDARD_HEADER) : [],
  };
}

function surveyPairs(
  text: string,
  head: string,
  sought: readonly string[],
  { name, settings: { limits } }: ReadContext,
): Pick<Survey, "grammar" | "columns" | "excerpts"> {
  const excerpts = [head];
  const keys = keysIn(head);
  for (const key of sought) {
    if (pairColumns([...keys]).some((column) => nameKey(column.name) === nameKey(key))) continue;
    const at = text.search(new RegExp(`(^|[ \\t])${key.replace(/\W/g, "\\$&")}=`, "im"));
    if (at < 0) continue;
    const excerpt = excerptAt(
      text,
      1 + text.lastIndexOf("\n", at),
      at - text.lastIndexOf("\n", at) + EXCERPT_CHARACTERS / 4,
    );
    excerpts.push(excerpt);
    for (const other of keysIn(excerpt)) keys.add(other);
  }
  if (keys.size > limits.maxColumns)
    throw located(limitExceeded(limits, "maxColumns", "The number of keys"), name);
  const columns = pairColumns([...keys]);
  return { grammar: { kind: "pairs", dialect: LOGFMT_DIALECT, columns }, columns, excerpts };
}

function keysIn(excerpt: string): Set<string> {
  const keys = new Set<string>();
  for (const line of excerpt.split(/[\r\n][\0\ufeff]*/)) {
    const bytes = encodeUtf8(line);
    const found: string[] = [];
    const fits = splitPairs(bytes, 0, bytes.length, (start, end) =>
      found.push(previewText(bytes, start, end)),
    );
    for (const key of fits ? found : []) if (key !== FIRST_WORD || TIME_START.test(line)) keys.add(key);
  }
  return keys;
}

function unknownFormat(line: string, { name }: ReadContext): BallparkError {
  return new BallparkError(
    "MALFORMED_INPUT",
    advise(
      `${name} is in none of the known log formats. It starts with ${quote(line)}.`,
      say`give its format with ${readOption("logFormat")}`,
    ),
  );
}
