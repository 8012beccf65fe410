// An input's format: from the option, else its extension, else its content.

import { BallparkError } from "@ballpark/core";
import { previewText } from "../cells/index.js";
import { LINES_COLUMN } from "../csv/describe.js";
import type { ReadContext } from "../format.js";
import {
  COMPRESSIONS,
  compressionOfBytes,
  formatOfBytes,
  formatOfName,
  type InputFormat,
  isReadCompression,
  startsWith,
  type TextFormatName,
} from "../formats.js";
import { jsonFormatOf } from "../json/recognise.js";
import { looksLikeLog } from "../logs/recognise.js";
import { nameKey } from "../names.js";
import type { ReadSettings } from "../options.js";

/** By their first bytes. */
const UNREAD_KINDS: Record<string, string> = {
  "504b0304": "a ZIP archive or an Excel workbook",
  d0cf11e0: "an Excel workbook",
};

const VALUE_CELL = new RegExp(`(^|[,;|\\t])[ "]*${LINES_COLUMN}[ "]*($|[,;|\\t])`, "im");
const SNIFFED_BYTES = 8192;

/** Undefined for text whose format only its content can show. */
export function markedFormat(head: Uint8Array, { name, settings }: ReadContext): InputFormat | undefined {
  const kind = unreadKind(head);
  if (kind !== undefined) {
    throw new BallparkError(
      "MALFORMED_INPUT",
      `${name} is ${kind}, which is not read. Unpack it, or save it as CSV.`,
    );
  }
  if (settings.logFormat !== undefined) return "log";
  return settings.format ?? formatOfName(name) ?? formatOfBytes(head);
}

function unreadKind(head: Uint8Array): string | undefined {
  const compression = compressionOfBytes(head);
  if (compression && !isReadCompression(compression))
    return `compressed with ${COMPRESSIONS[compression].title}`;
  return Object.entries(UNREAD_KINDS).find(([magic]) => startsWith(head, magic))?.[1];
}

export function textFormat(utf8: Uint8Array, settings: ReadSettings): TextFormatName {
  if (settings.records !== undefined) return "json";
  if ((settings.delimiter ?? settings.quote ?? settings.escape) !== undefined || settings.ragged)
    return "csv";
  if (settings.preferLines) return "lines";
  const text = previewText(utf8, 0, SNIFFED_BYTES);
  const json = jsonFormatOf(text, settings);
  if (json !== undefined) return json;
  const wantsLines = settings.expectedColumns?.some((name) => nameKey(name) === LINES_COLUMN);
  if (wantsLines && !VALUE_CELL.test(text) && !/(^|\s)value=/.test(text)) return "lines";
  return looksLikeLog(text, settings) ? "log" : "csv";
}
