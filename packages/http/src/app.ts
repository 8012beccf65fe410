import { BallparkError, quote } from "@ballpark/core";
import { Hono } from "hono";
import { allowOrigins, requireToken } from "./access.js";
import { chunksOf } from "./body.js";
import { readHead, runJob } from "./jobs.js";
import { openApiDocument } from "./openapi.js";
import { problemResponse } from "./problem.js";
import { ROUTES } from "./routes/index.js";
import { type AppOptions, resolveSettings } from "./settings.js";
import { takingTurns } from "./turns.js";

/** What Workers, Bun and Deno serve, and what Hono's `mount` takes. */
export interface App {
  readonly fetch: (request: Request) => Promise<Response>;
}

/** The service. It keeps nothing between requests. */
export function createApp(options: AppOptions = {}): App {
  const { token, corsOrigins, limits } = resolveSettings(options);
  const app = new Hono();
  if (corsOrigins.length > 0) app.use(allowOrigins(corsOrigins));
  if (token !== undefined) app.use("/v1/*", requireToken(token));

  for (const route of ROUTES) {
    app.post(route.path, ({ req: { raw } }) => {
      const run = { limits, signal: raw.signal };
      return runJob(route, {
        ...readHead(route, raw, limits),
        body: chunksOf(raw),
        run,
        paced: takingTurns(),
      });
    });
    app.all(route.path, ({ req }) => wrongMethod(req.method, "POST"));
  }
  app.get("/healthz", (context) => context.json({ status: "ok" }));
  app.get("/openapi.json", (context) => context.json(openApiDocument(ROUTES, token !== undefined)));
  for (const path of ["/healthz", "/openapi.json"])
    app.all(path, ({ req }) => wrongMethod(req.method, "GET, HEAD"));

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
