// The service, through real requests.

import { bytesOfFile, fileOf } from "../cases/inputs.js";
import {
  type Call,
  type Frontend,
  type Limits,
  NotApplicable,
  Refusal,
  type Row,
  type Table,
  type TextFile,
} from "../frontend.js";
import { callOptions, fileOptions, type Options, optionsOf } from "./options.js";
import type { Server, StartServer } from "./servers.js";

const MEDIA_TYPES = {
  csv: "text/csv",
  tsv: "text/tab-separated-values",
  ndjson: "application/x-ndjson",
  json: "application/json",
  lines: "text/plain",
};

export function httpFrontend(name: string, start: StartServer): Frontend {
  // Limits are a server's settings, so each set of them gets its own, when it is first needed.
  const servers = new Map<string, Promise<Server>>();

  async function post(
    route: string,
    options: Options,
    body: Blob | FormData,
    limits: Limits = {},
  ): Promise<Response> {
    const key = JSON.stringify(limits);
    const server = servers.get(key) ?? start(variablesOf(limits));
    servers.set(key, server);
    const url = `${(await server).url}/v1/${route}?${new URLSearchParams(options.map(([name, value]) => [name, String(value)]))}`;
    // A connection that is kept could be closed as idle just as it is used again.
    return accepted(await fetch(url, { method: "POST", body, headers: { connection: "close" } }));
  }

  async function summary(call: Call, ...more: Options): Promise<Response> {
    const file = fileOf(call.input);
    return post(call.function, [...callOptions(call, file), ...more], bodyOf(file), call.limits);
  }

  return {
    name,
    isSlow: true,
    async query({ sql, tables, files, limits }) {
      if (files) throw new NotApplicable("The service reads no files.");
      const body = new Blob([JSON.stringify({ sql, tables })], { type: "application/json" });
      return tableOf(await post("sql", [], body, limits));
    },
    surface: {
      summarize: (call) => summary(call).then(tableOf),
      describe: (file) => post("describe", fileOptions(file), bodyOf(file)).then(tableOf),
      save: (call) => summary(call, ["save", "true"]).then(bytesOf),
      merge: (files, rollUp = {}) => post("merge", optionsOf(rollUp), formOf(files)).then(bytesOf),
      estimate: (files, question) => post("estimate", optionsOf(question), formOf(files)).then(rowsOf),
      inspect: (file) => post("inspect", [], blobOf(file)).then(rowsOf),
    },
    async close() {
      await Promise.allSettled([...servers.values()].map(async (server) => (await server).close()));
    },
  };
}

/** `maxGroups` is set by `BALLPARK_MAX_GROUPS`. */
function variablesOf(limits: Limits): Record<string, string> {
  return Object.fromEntries(
    Object.entries(limits).map(([name, value]) => [
      `BALLPARK_${name.replace(/[A-Z]/g, "_$&").toUpperCase()}`,
      String(value),
    ]),
  );
}

function bodyOf(file: TextFile): Blob {
  return new Blob([bytesOfFile(file)], {
    type: file.format ? MEDIA_TYPES[file.format] : "application/octet-stream",
  });
}

function blobOf(bytes: Uint8Array): Blob {
  return new Blob([Uint8Array.from(bytes)], { type: "application/octet-stream" });
}

function formOf(files: readonly Uint8Array[]): FormData {
  const form = new FormData();
  for (const [i, bytes] of files.entries()) form.append("sketch", blobOf(bytes), `part${i}.sketch`);
  return form;
}

/** A refusal is a problem document with a code and a status from 400 to 499. */
async function accepted(response: Response): Promise<Response> {
  if (response.ok) return response;
  const body = await response.text();
  const isProblem = response.headers.get("content-type")?.startsWith("application/problem+json");
  if (!isProblem || response.status >= 500) throw new Error(`HTTP status ${response.status}: ${body}`);
  const { code, detail } = JSON.parse(body);
  throw new Refusal(code, detail);
}

async function tableOf(response: Response): Promise<Table> {
  return { notices: [], ...(await response.json()) };
}

async function rowsOf(response: Response): Promise<Row[]> {
  return (await response.json()).rows;
}

async function bytesOf(response: Response): Promise<Uint8Array> {
  return new Uint8Array(await response.arrayBuffer());
}
