import { DEFAULT_LIMITS, datumAt, toJson, typeName } from "@ballpark/core";
import { openBytes, type ReadSettings, type Source } from "../src/index.js";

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
