import { pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";
import { built } from "../scripts/built.js";
import { type AppOptions, createApp } from "../src/index.js";
import { serve } from "../src/node/index.js";

/** Made up. By hand: tea 3, jam 2, rye 1; north has 1, 2, 3 and south 10, 20, 30. */
export const SALES = [
  "region,product,amount",
  "north,tea,1",
  "north,tea,2",
  "north,jam,3",
  "south,tea,10",
  "south,jam,20",
  "south,rye,30",
  "",
].join("\n");

export const CSV = { "Content-Type": "text/csv" };
export const JSON_BODY = { "Content-Type": "application/json" };

export function requestOf(url: string, body?: BodyInit | Uint8Array, headers = {}, signal?: AbortSignal) {
  return new Request(url, { method: "POST", body, headers, signal, duplex: "half" } as RequestInit);
}

/** Posts to an app in this process. */
export function client(options?: AppOptions) {
  const app = createApp(options);
  return (path: string, body?: BodyInit | Uint8Array, headers = {}, signal?: AbortSignal) =>
    app.fetch(requestOf(`http://localhost${path}`, body, headers, signal));
}

export const post = client();

export async function rowsOf(answer: Promise<Response>) {
  const body = await (await answer).json();
  if (body.rows === undefined) throw new Error(JSON.stringify(body));
  return body.rows;
}

export async function bytesOf(answer: Promise<Response>) {
  return new Uint8Array(await (await answer).arrayBuffer());
}

/** "413 LIMIT_EXCEEDED.BODY_SIZE: ...", to match against. */
export async function refusal(answer: Promise<Response>) {
  const response = await answer;
  const { code, detail } = await response.json();
  return `${response.status} ${code}: ${detail}`;
}

/** A body of unknown length: `head`, then `piece` again and again. `sent` counts the pieces. */
export function endless(piece: string | Uint8Array, head: string | Uint8Array = "") {
  const [first, bytes] = [head, piece].map((part) => new Uint8Array(Buffer.from(part)));
  const progress = { sent: 0 };
  const body = new ReadableStream({
    start: (controller) => void (first.length > 0 && controller.enqueue(first)),
    pull(controller) {
      progress.sent++;
      controller.enqueue(bytes);
    },
  });
  return { body, progress };
}

/** The thread is the built one, as a thread cannot run TypeScript. */
export const THREAD_ENTRY = pathToFileURL(built("cli/request-thread.js"));

/** A service on a free port of loopback, for this test alone. */
export async function start(options = {}) {
  const service = await serve({ port: 0, threadEntry: THREAD_ENTRY, ...options });
  onTestFinished(() => Promise.all([service.close(), service.close()]));
  return service;
}

/** Minutes of work, in little memory. */
export const LONG_QUERY = JSON.stringify({
  sql: Array(5000).fill("SELECT max(a) FROM t").join(" UNION ALL "),
  tables: { t: Array.from({ length: 100_000 }, (_, a) => ({ a })) },
});
