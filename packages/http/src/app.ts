import { BallparkError, quote } from "@ballpark/core";
import { Hono } from "hono";
import { allowOrigins, requireToken } from "./access.js";
import { drain } from "./drain.js";
import { type Runner, readHead } from "./jobs.js";
import { openApiDocument } from "./openapi.js";
import { problemResponse } from "./problem.js";
import { ROUTES } from "./routes/index.js";
import { type AppOptions, resolveSettings, type Settings } from "./settings.js";
import { sharingMemory, takingTurns } from "./sharing/index.js";

/** What Workers, Bun and Deno serve, and what Hono's `mount` takes. */
export interface App {
  readonly fetch: (request: Request) => Promise<Response>;
}

/** The service. It keeps nothing between requests. */
export function createApp(options: AppOptions = {}): App {
  if (globalThis.navigator?.userAgent === "Cloudflare-Workers") return createWorkerApp(options);
  const settings = resolveSettings(options);
  return routedApp(settings, takingTurns(settings.limits));
}

/** As a Worker needs it: its requests share one bound on memory, and each body is read to its end. */
export function createWorkerApp(options: AppOptions): App {
  const settings = resolveSettings(options);
  const app = routedApp(settings, sharingMemory(settings.limits));
  return {
    async fetch(request) {
      const response = await app.fetch(request);
      if (!response.ok) await drain(request);
      return response;
    },
  };
}

/** Answers to GET, by path. They hold nobody's data, and need no token. */
export type Documents = Readonly<Record<string, () => Response>>;

/** Answers at once whatever needs no body, and hands the rest to `run`. */
export function routedApp({ token, corsOrigins, limits }: Settings, run: Runner, more: Documents = {}): App {
  const app = new Hono();
  if (corsOrigins.length > 0) app.use(allowOrigins(corsOrigins));
  if (token !== undefined) app.use("/v1/*", requireToken(token));

  for (const route of ROUTES) {
    app.post(route.path, ({ req: { raw } }) => run(route, readHead(route, raw, limits), raw));
    app.all(route.path, ({ req }) => wrongMethod(req.method, "POST"));
  }
  const documents: Documents = {
    "/healthz": () => Response.json({ status: "ok" }),
    "/openapi.json": () => Response.json(openApiDocument(ROUTES, token !== undefined)),
    ...more,
  };
  for (const [path, answer] of Object.entries(documents)) {
    app.get(path, answer);
    app.all(path, ({ req }) => wrongMethod(req.method, "GET, HEAD"));
  }

  app.notFound(({ req }) => {
    const message = `There is no route ${quote(req.path)}. GET /openapi.json lists the routes.`;
    return problemResponse(new BallparkError("ROUTE_NOT_FOUND", message));
  });
  app.onError((error) => problemResponse(error));
  return { fetch: async (request) => app.fetch(request) };
}

function wrongMethod(method: string, allowed: string): Response {
  const error = new BallparkError("METHOD_NOT_ALLOWED", `This route takes ${allowed}; found ${method}.`);
  return problemResponse(error, { Allow: allowed });
}
