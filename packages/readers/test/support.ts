import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { DEFAULT_LIMITS, datumAt, toJson, typeName } from "@ballpark/core";
import { onTestFinished } from "vitest";
import { openBytes, type ReadSettings, type Source } from "../src/index.js";
import { type FileSource, scanSplit } from "../src/node/index.js";

export type Settings = Partial<ReadSettings>;

export const utf8 = (text: string) => new TextEncoder().encode(text);

export const settingsOf = (settings: Settings = {}) => ({ limits: DEFAULT_LIMITS, ...settings });

export const open = (input: string | Parameters<typeof openBytes>[0], settings?: Settings, name = "in.csv") =>
  openBytes(typeof input === "string" ? utf8(input) : input, name, settingsOf(settings));

export const requestsOf = (source: Source) =>
  source.fields.map(({ name, type }) => ({ path: [name], type, mayWiden: type.kind === "bigint" }));

export const rowsOf = (batch) =>
  Array.from({ length: batch.length }, (_, row) =>
    batch.vectors.map((vector) => toJson(vector.type, datumAt(vector, row))),
  );

/** Every row as JSON values, with the columns as `name TYPE`. */
export async function readAll(opened: Source | Promise<Source>, requests?) {
  const source = await opened;
  const tally = { bytesRead: 0, rowsSkipped: 0 };
  const rows = [];
  for await (const batch of source.scan(requests ?? requestsOf(source), tally)) rows.push(...rowsOf(batch));
  const columns = source.fields.map(({ name, type }) => `${name} ${typeName(type)}`);
  return { columns, rows, notices: source.notices ?? [], ...tally };
}

/** Reuses one buffer, as some producers do. */
export async function* inChunks(bytes: Uint8Array, size: number) {
  const buffer = new Uint8Array(size);
  for (let at = 0; at < bytes.length; at += size) {
    const chunk = bytes.subarray(at, at + size);
    buffer.set(chunk);
    yield buffer.subarray(0, chunk.length);
  }
}

/** An error as one line, to match its code and message together. */
export const failure = (run: Promise<unknown>) =>
  run.then(
    () => "no error",
    (error) => `${error.code}: ${error.message}`,
  );

export const FUZZ_RUNS = Number(process.env.FUZZ_RUNS ?? 80);

/** A folder of files, removed when the test ends. */
export function folderOf(files: Record<string, string | Uint8Array>) {
  const folder = mkdtempSync(join(tmpdir(), "ballpark-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Scans splits as an executor does: each on its own guess first, and again from a bookmark if that was wrong. */
export async function readSplits(source: FileSource, requests = requestsOf(source)) {
  const scan = async (split, from?) => {
    const tally = { bytesRead: 0, rowsSkipped: 0 };
    const rows = [];
    const batches = scanSplit(structuredClone(split), requests, tally, from);
    for (let next = await batches.next(); ; next = await batches.next()) {
      if (next.done) return { rows, tally, extent: next.value };
      rows.push(...rowsOf(next.value));
    }
  };
  const total = { rows: [], bytesRead: 0, rowsSkipped: 0, reruns: 0 };
  let bookmark = { offset: 0, lines: 0 };
  for (const split of source.splits) {
    let part = await (split.speculative ? scan(split).catch(() => undefined) : scan(split));
    if (split.speculative && part?.extent.start !== bookmark.offset) {
      part = await scan(split, bookmark);
      total.reruns++;
    }
    bookmark = {
      offset: part.extent.end,
      lines: part.extent.lines + (split.speculative ? bookmark.lines : 0),
    };
    total.rows = total.rows.concat(part.rows);
    total.bytesRead += part.tally.bytesRead;
    total.rowsSkipped += part.tally.rowsSkipped;
  }
  return total;
}
