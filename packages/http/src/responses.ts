import { BINARY, encodeUtf8, type Limits, limitExceeded, structType, toJsonObject } from "@ballpark/core";
import {
  type ResultTable,
  type RunReport,
  type SketchSet,
  toJsonTable,
  writeSketchFile,
} from "@ballpark/query";
import { jsonSize, sum } from "./json-size.js";

export const JSON_TYPE = "application/json";
export const SKETCH_FILE_TYPE = "application/x-ndjson";

/** A sketch file has no place for what a run must tell, so every answer has it in its headers. */
export const REPORT_HEADERS = {
  "Ballpark-Rows-Read": "The number of rows read.",
  "Ballpark-Rows-Skipped": "The number of rows that `skip-invalid` left out.",
  "Ballpark-Notices": "A JSON array of the guesses made in reading, if there were any.",
} as const;

/** Proxies refuse long headers. */
const NOTICE_HEADER_BYTES = 4000;

const BLOCK_CHARACTERS = 65_536;

/** `{columns, rows}`. Rows become bytes a few at a time, so that their objects and text never exist all at once. */
export function tableResponse({ fields, rows }: ResultTable, limits: Limits, report?: RunReport): Response {
  const rowType = structType(fields);
  checkAnswerSize(
    sum(rows, (row) => jsonSize(rowType, row)),
    limits,
  );
  const { columns } = toJsonTable({ fields, rows: [] });
  const blocks: Uint8Array[] = [];
  let text = `{"columns":${JSON.stringify(columns)},"rows":[`;
  for (const [i, row] of rows.entries()) {
    text += (i > 0 ? "," : "") + JSON.stringify(toJsonObject(fields, row));
    if (text.length < BLOCK_CHARACTERS) continue;
    blocks.push(encodeUtf8(text));
    text = "";
  }
  text += "]";
  if (report?.rowsSkipped) text += `,"rowsSkipped":${report.rowsSkipped}`;
  if (report?.notices.length) text += `,"notices":${JSON.stringify(report.notices)}`;
  blocks.push(encodeUtf8(`${text}}`));
  return respond(new Blob(blocks as BlobPart[]), JSON_TYPE, report);
}

export async function sketchFileResponse(
  set: SketchSet,
  limits: Limits,
  report?: RunReport,
): Promise<Response> {
  const keyType = structType(set.groupBy);
  checkAnswerSize(
    sum(set.groups, ({ key, bytes }) => jsonSize(keyType, key) + jsonSize(BINARY, bytes)),
    limits,
  );
  return respond((await writeSketchFile(set)) as Uint8Array<ArrayBuffer>, SKETCH_FILE_TYPE, report);
}

function checkAnswerSize(byteLength: number, limits: Limits): void {
  if (byteLength > limits.maxStateBytes) throw limitExceeded(limits, "maxStateBytes", "The answer");
}

function respond(body: BodyInit, type: string, report?: RunReport): Response {
  return new Response(body, { headers: { "Content-Type": type, ...(report && headersOf(report)) } });
}

function headersOf(report: RunReport): Partial<Record<keyof typeof REPORT_HEADERS, string>> {
  return {
    "Ballpark-Rows-Read": String(report.rowsRead ?? 0),
    "Ballpark-Rows-Skipped": String(report.rowsSkipped ?? 0),
    ...(report.notices.length > 0 && { "Ballpark-Notices": noticesHeader(report.notices) }),
  };
}

function noticesHeader(notices: readonly string[]): string {
  for (let kept = notices.length; ; kept--) {
    const rest = kept < notices.length ? [`${notices.length - kept} more did not fit this header.`] : [];
    const header = JSON.stringify([...notices.slice(0, kept), ...rest]).replace(
      /[^ -~]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
    if (header.length <= NOTICE_HEADER_BYTES) return header;
  }
}
