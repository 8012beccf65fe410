// Who may call: the bearer token, and the origins of pages.

import { BallparkError } from "@ballpark/core";
import type { MiddlewareHandler } from "hono";
import { cors } from "hono/cors";
import { timingSafeEqual } from "hono/utils/buffer";
import { problemResponse } from "./problem.js";
import { REPORT_HEADERS } from "./responses.js";

export function requireToken(token: string): MiddlewareHandler {
  return async (context, next) => {
    const [, given] = /^Bearer +(\S+)$/i.exec(context.req.header("Authorization") ?? "") ?? [];
    if (given !== undefined && (await timingSafeEqual(token, given))) return next();
    const [message, challenge] =
      given === undefined
        ? ["The service needs a token. Send it as Authorization: Bearer <token>.", "Bearer"]
        : ["The bearer token is wrong.", 'Bearer error="invalid_token"'];
    return problemResponse(new BallparkError("UNAUTHORIZED", message), { "WWW-Authenticate": challenge });
  };
}

export function allowOrigins(origins: readonly string[]): MiddlewareHandler {
  return cors({
    origin: origins.includes("*") ? "*" : [...origins],
    allowMethods: ["GET", "POST"],
    allowHeaders: ["Authorization", "Content-Type", "Content-Encoding"],
    exposeHeaders: Object.keys(REPORT_HEADERS),
    maxAge: 7200,
  });
}
