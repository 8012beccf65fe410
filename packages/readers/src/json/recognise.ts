// Tells JSON from other text. It runs for every text without a known extension, so it imports none of the reader.

import type { ReadSettings } from "../options.js";
import { isHeaderOf } from "../text/expected.js";

const JSON_START = /^\s*(\{\s*["}]|\[\s*([[{"\]]|(-?\d[\d.eE+-]*|true|false|null)\s*(,|\]\s*($|\n))))/;
const RECORD_LINE = /^\ufeff?\s*\{\s*"/;
const VALUE_LINE = /^\ufeff?\s*(null|true|false|-?\d[\d.eE+-]*|".*"|[[\]])?\s*$/;
const MAX_BANNER_LINES = 50;

export function jsonFormatOf(text: string, settings: ReadSettings): "json" | "ndjson" | undefined {
  if (JSON_START.test(text)) return text.trimStart().startsWith("[") ? "json" : "ndjson";
  const banner = bannerOf(text);
  const isTable = settings.header !== undefined || banner.some((line) => isHeaderOf(line, settings));
  return banner.length > 0 && !isTable ? "ndjson" : undefined;
}

/** The same above an array or an indented document. Only text that is known to be JSON is searched for it. */
export function bannerOfDocument(text: string): string[] {
  const lines = text.split(/\r\n?|\n/, 2 * MAX_BANNER_LINES);
  const first = lines.findIndex((line) => /^\s*[[{]/.test(line));
  if (first < 0 || first > MAX_BANNER_LINES || RECORD_LINE.test(lines[first])) return [];
  const banner = lines.slice(0, first);
  const isBanner = !banner.every((line) => VALUE_LINE.test(line) || /^\s*"/.test(line));
  return isBanner && /^[[{]/.test(lines[first]) && JSON_START.test(lines.slice(first).join("\n"))
    ? banner
    : [];
}

/** The lines that a program printed before it began to log in NDJSON, blank ones too. */
export function bannerOf(text: string): string[] {
  if (JSON_START.test(text)) return [];
  const lines = text.split(/\r\n?|\n/, 2 * MAX_BANNER_LINES);
  const first = lines.findIndex((line) => RECORD_LINE.test(line));
  if (first < 0 || first > MAX_BANNER_LINES) return [];
  if (lines.slice(0, first).every((line) => VALUE_LINE.test(line))) return [];
  const rest = lines.slice(first).filter((line) => line.trim() !== "");
  return 2 * rest.filter((line) => RECORD_LINE.test(line)).length > rest.length ? lines.slice(0, first) : [];
}
