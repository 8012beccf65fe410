// An input's format: from the option, else its extension, else its content.

import { BallparkError } from "@ballpark/core";
import { previewText } from "../cells/index.js";
import { LINES_COLUMN } from "../csv/describe.js";
import type { ReadContext } from "../format.js";
import { nameKey } from "../names.js";
import type { InputFormat, ReadSettings } from "../options.js";
import type { BinaryFormatName, TextFormatName } from "../registry.js";

const EXTENSIONS: Record<InputFormat, RegExp | undefined> = {
  csv: /\.csv$/,
  tsv: /\.(tsv|tab)$/,
  lines: undefined,
  ndjson: /\.(ndjson|jsonl)$/,
  json: /\.json$/,
  parquet: /\.(parquet|pq)$/,
  arrow: /\.(arrows?|feather|ipc)$/,
};

/** First bytes, in hexadecimal. */
const UNREAD_KINDS: Record<string, string> = {
  "504b0304": "a ZIP archive or an Excel workbook",
  d0cf11e0: "an Excel workbook",
  "28b52ffd": "compressed with Zstandard",
  fd377a58: "compressed with xz",
  "425a68393141": "compressed with bzip2",
};

const JSON_START = /^\s*(\{\s*["}]|\[\s*([[{"\]]|(-?\d[\d.eE+-]*|true|false|null)\s*(,|\]\s*($|\n))))/;
const VALUE_CELL = new RegExp(`(^|[,;|\\t])[ "]*${LINES_COLUMN}[ "]*($|[,;|\\t])`, "im");
const SNIFFED_BYTES = 8192;

export function startsWith(bytes: Uint8Array, hex: string): boolean {
  for (let at = 0; 2 * at < hex.length; at++) {
    if (bytes[at] !== Number.parseInt(hex.slice(2 * at, 2 * at + 2), 16)) return false;
  }
  return true;
}

/** Undefined for text whose format only its content can show. */
export function markedFormat(head: Uint8Array, { name, settings }: ReadContext): InputFormat | undefined {
  const [, kind] = Object.entries(UNREAD_KINDS).find(([magic]) => startsWith(head, magic)) ?? [];
  if (kind !== undefined) {
    throw new BallparkError(
      "MALFORMED_INPUT",
      `${name} is ${kind}, which is not read. Unpack it, or save it as CSV.`,
    );
  }
  const plainName = name.toLowerCase().replace(/\.gz(ip)?$/, "");
  const [byExtension] = Object.entries(EXTENSIONS).find(([, pattern]) => pattern?.test(plainName)) ?? [];
  return settings.format ?? (byExtension as InputFormat | undefined) ?? binaryFormat(head);
}

function binaryFormat(head: Uint8Array): BinaryFormatName | undefined {
  // `PAR1` or `ARROW1` could start a text too, but not with a control character after it.
  if (startsWith(head, "5041523115") || startsWith(head, "5041523119")) return "parquet";
  return startsWith(head, "4152524f573100") || startsWith(head, "ffffffff") ? "arrow" : undefined;
}

export function textFormat(utf8: Uint8Array, settings: ReadSettings): TextFormatName {
  if (settings.delimiter !== undefined) return "csv";
  if (settings.preferLines) return "lines";
  const text = previewText(utf8, 0, SNIFFED_BYTES);
  if (JSON_START.test(text)) return text.trimStart().startsWith("[") ? "json" : "ndjson";
  const wantsLines = settings.expectedColumns?.some((name) => nameKey(name) === LINES_COLUMN);
  return wantsLines && !VALUE_CELL.test(text) ? "lines" : "csv";
}
