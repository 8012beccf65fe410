// Tells from the first lines of a text which kind of log it is. It runs for every text without a known
// extension, so it imports none of the reader.

import type { ReadSettings } from "../options.js";
import { isHeaderOf } from "../text/expected.js";

export type LogKind = "headed" | "access" | "virtual host" | "alb" | "logfmt";

const ADDRESS = String.raw`[\w.:%-]+(?:, ?[\w.:%-]+)*`;
const REQUEST_START = String.raw` \[\d\d/\w{3}/\d{4}(?::\d\d){3} [+-]\d{4}\] "`;
const WORD = /(?:[^\s"]|"(?:[^"\\]|\\.)*")+/g;
const KEY = /^[a-z_@][\w.@/#-]*=/i;

/** `#Fields:` is the W3C's, and `#fields` is Zeek's. Exchange puts commas between its fields, and is CSV. */
const FIELDS_HEADER = /^\ufeff?(#Fields: +[^\s,]+([ \t]|$)|#fields\t|#separator )/m;

const ACCESS = new RegExp(String.raw`^${ADDRESS} (\S+ \S+|- [^-\s].{0,200}?)${REQUEST_START}`);
const VIRTUAL_HOST = new RegExp(String.raw`^[\w.:*\[\]-]+ (?!- )${ADDRESS} - .{1,200}?${REQUEST_START}`);
const ALB = /^[a-z][a-z\d]* \d{4}-\d\d-\d\dT[\d:.]+Z app\/\S+ (\S+ ){9}"/;

const LINE_TESTS: readonly (readonly [LogKind, (line: string) => boolean])[] = [
  ["access", (line) => ACCESS.test(line)],
  ["virtual host", (line) => VIRTUAL_HOST.test(line)],
  ["alb", (line) => ALB.test(line)],
  ["logfmt", isMostlyPairs],
];

const MAX_LINES = 200;
const LONGEST_LINE = 4096;

export function looksLikeLog(text: string, settings: ReadSettings): boolean {
  const { expectedColumns = [], header } = settings;
  // A query that names cells by position, or says whether there is a header, is after a plain table.
  if (header !== undefined || expectedColumns.some((name) => /^_c\d+$/i.test(name))) return false;
  const kind = kindOfLog(text);
  if (kind === undefined || kind === "headed") return kind !== undefined;
  const [first] = linesOf(text);
  return kindOfLog(first) !== undefined || !isHeaderOf(first, settings);
}

/** The kind that most lines have. A quarter of them is enough, so that the reader can show one of the others. */
export function kindOfLog(text: string): LogKind | undefined {
  const lines = linesOf(text);
  const firstEntry = lines.findIndex((line) => !line.startsWith("#"));
  if (FIELDS_HEADER.test(lines.slice(0, firstEntry < 0 ? undefined : firstEntry).join("\n"))) return "headed";
  const counts = LINE_TESTS.map(([, fits]) => lines.filter(fits).length);
  const most = Math.max(...counts);
  return most > 0 && 4 * most >= lines.length ? LINE_TESTS[counts.indexOf(most)][0] : undefined;
}

/** The first lines that are not blank, without the zeros that a truncated file starts with. */
export function linesOf(text: string): string[] {
  return text
    .split(/[\r\n]+/, MAX_LINES)
    .map((line) => line.replace(/^[\0\ufeff ]+/, "").slice(0, LONGEST_LINE))
    .filter((line) => line.trim() !== "");
}

function isMostlyPairs(line: string): boolean {
  if (!line.includes("=")) return false;
  const words = line.match(WORD) ?? [];
  const pairs = words.filter((word) => KEY.test(word)).length;
  return pairs >= 2 ? 2 * pairs >= words.length : words.length === 1 && /^\w+=[^\s,;|&=]+$/.test(line);
}
