import type { Writable } from "node:stream";
import type { App } from "../app.js";
import { ROUTES } from "../routes/index.js";

export type Log = (line: string) => void;

const KNOWN_PATHS = new Set(["/", "/healthz", "/openapi.json", ...ROUTES.map(({ path }) => path)]);

/**
 * Logs a line for each request, as logfmt, which Ballpark itself reads. Nothing that the client wrote gets into
 * it: no parameter, no header, no message, and no path but a route's.
 */
export function logged(app: App, log: Log): App {
  return {
    async fetch(request) {
      const start = performance.now();
      const response = await app.fetch(request);
      const { pathname } = new URL(request.url);
      const fields = {
        time: new Date().toISOString(),
        method: request.method,
        route: KNOWN_PATHS.has(pathname) ? pathname : "other",
        status: response.status,
        rows: response.headers.get("Ballpark-Rows-Read") ?? 0,
        duration: `${(performance.now() - start).toFixed(1)}ms`,
      };
      log(
        Object.entries(fields)
          .map((field) => field.join("="))
          .join(" "),
      );
      return response;
    },
  };
}

const MOST_UNREAD_BYTES = 1_048_576;

/** A reader that has gone, or that does not read, loses lines. It neither stops the service nor fills its memory. */
export function logTo(stream: Writable): Log {
  stream.on("error", () => {});
  return (line) => {
    if (stream.writable && stream.writableLength < MOST_UNREAD_BYTES) stream.write(`${line}\n`);
  };
}
