import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { BallparkError, quote } from "@ballpark/core";
import { routedApp } from "../app.js";
import { numberFrom, optionsFrom, variableOf } from "../environment.js";
import { type AppOptions, resolveSettings } from "../settings.js";
import { listenerFor } from "./listener.js";
import { type Log, logged } from "./log.js";
import { pageAt } from "./page.js";
import { Pool } from "./pool/index.js";
import { POOL_SETTING_NAMES, type PoolSettings, resolvePoolSettings } from "./pool/settings.js";

/** A setting that is left out comes from its variable, such as `BALLPARK_TOKEN` or `BALLPARK_THREADS`. */
export interface ServeOptions extends AppOptions {
  /** Default 127.0.0.1. */
  readonly host?: string;
  /** Default 8787; 0 takes a free one. */
  readonly port?: number;
  readonly pool?: Partial<PoolSettings>;
  /** The bundle of request-thread.ts. */
  readonly threadEntry: URL;
  /** An HTML file to give at `/`. */
  readonly page?: URL;
  /** Is given a line for each request. */
  readonly log?: Log;
}

export interface Service {
  readonly url: string;
  /** Settles once the service has stopped. */
  readonly closed: Promise<void>;
  /** Stops listening and lets the requests in flight finish, as SIGTERM and SIGINT do. A second call cuts them off. */
  close(): Promise<void>;
}

/** Within the 30 seconds that Kubernetes allows by default. */
const DRAIN_MILLISECONDS = 25_000;
const STOP_SIGNALS = ["SIGTERM", "SIGINT"] as const;

/** Resolves once the service listens. */
export async function serve({
  host = "127.0.0.1",
  port = 8787,
  pool: poolOptions = {},
  threadEntry,
  page,
  log,
  ...options
}: ServeOptions): Promise<Service> {
  const settings = resolveSettings(withEnvironment(options));
  const poolSettings = resolvePoolSettings({ ...poolVariables(), ...defined(poolOptions) }, settings.limits);
  const pool = new Pool(threadEntry, poolSettings, settings.limits);
  const app = routedApp(settings, pool.run, await pageAt(page));
  const server = createServer(listenerFor(log ? logged(app, log) : app));
  await listen(server, host, port);
  pool.warmUp();
  server.once("close", () => pool.close());
  const { address, family, port: bound } = server.address() as AddressInfo;
  return { url: `http://${family === "IPv6" ? `[${address}]` : address}:${bound}`, ...stopper(server) };
}

function poolVariables(): Partial<PoolSettings> {
  return Object.fromEntries(
    POOL_SETTING_NAMES.map((name) => [name, numberFrom(process.env[variableOf(name)])]),
  );
}

function withEnvironment(options: AppOptions): AppOptions {
  const fallback = optionsFrom(process.env);
  return {
    ...fallback,
    ...defined(options),
    limits: { ...fallback.limits, ...defined(options.limits ?? {}) },
  };
}

function defined(options: object): object {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

async function listen(server: Server, host: string, port: number): Promise<void> {
  if (!Number.isInteger(port) || port < 0 || port > 65_535) {
    throw new BallparkError("INVALID_ARGUMENT", `The port must be 0 to 65535; found ${quote(port)}.`);
  }
  // Node takes an empty host to mean every interface.
  if (host === "")
    throw new BallparkError("INVALID_ARGUMENT", "The host is empty. For every interface, give 0.0.0.0.");
  try {
    await once(server.listen(port, host), "listening");
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    const reason = code === "EADDRINUSE" ? "the port is in use. Choose another with --port" : code;
    throw new BallparkError("IO_ERROR", `Cannot listen on ${host}:${port}: ${reason}.`, { cause });
  }
}

function stopper(server: Server): Omit<Service, "url"> {
  const closed = new Promise<void>((resolve) => server.once("close", resolve)).then(() => {
    for (const signal of STOP_SIGNALS) process.off(signal, close);
  });
  function close(): Promise<void> {
    if (server.listening) {
      server.close();
      // Node closes only the connections that are idle now; the others fall idle one by one.
      const sweep = setInterval(() => server.closeIdleConnections(), 50);
      const deadline = setTimeout(close, DRAIN_MILLISECONDS);
      server.once("close", () => {
        clearInterval(sweep);
        clearTimeout(deadline);
      });
    } else {
      server.closeAllConnections();
    }
    return closed;
  }
  for (const signal of STOP_SIGNALS) process.on(signal, close);
  return { closed, close };
}
