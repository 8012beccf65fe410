// The two runtimes of the service. Each listens on a free port of the loopback interface.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { BIN, FOREIGN_ENVIRONMENT, WORKER } from "./package.js";

export interface Server {
  readonly url: string;
  close(): Promise<void>;
}

export type StartServer = (variables: Readonly<Record<string, string>>) => Promise<Server>;

/** `ballpark serve`. */
export const startNode: StartServer = async (variables) => {
  const child = spawn(process.execPath, [BIN, "serve", "--host=127.0.0.1", "--port=0"], {
    env: { ...FOREIGN_ENVIRONMENT, ...variables },
    stdio: ["ignore", "ignore", "pipe"],
  });
  const ended = once(child, "close");
  let output = "";
  const url = await new Promise<string>((resolve, reject) => {
    child.stderr.on("data", (chunk) => {
      output += chunk;
      const listening = /Listening on (http:\/\/127\.0\.0\.1:\d+)\D/.exec(output);
      if (listening) resolve(listening[1]);
    });
    ended.then(() => reject(new Error(`ballpark serve ended: ${output}`)), reject);
  });
  return {
    url,
    async close() {
      child.kill();
      await ended;
    },
  };
};

/** The Worker's bundle in real workerd, without Node compatibility. */
export const startWorkerd: StartServer = async (bindings) => {
  const { Miniflare } = await import("miniflare");
  const worker = new Miniflare({
    modules: true,
    script: await readFile(WORKER, "utf8"),
    compatibilityDate: "2026-04-01",
    cf: false,
    host: "127.0.0.1",
    port: 0,
    bindings,
  });
  return { url: (await worker.ready).origin, close: () => worker.dispose() };
};
