// From a request to its answer, in two steps that may be on different threads: the head is checked at once,
// and the route then runs on the body.

import { type Limits, parameterWording } from "@ballpark/core";
import { checkBodyHeaders, mediaTypeOf } from "./body.js";
import { problemResponse } from "./problem.js";
import type { Head, Job, Route } from "./routes/route.js";
import { readQuery } from "./validation.js";

/** Decides where and when a request runs. */
export type Runner = (route: Route, head: Head, request: Request) => Promise<Response>;

/** Throws for whatever can be refused without reading the body. */
export function readHead(route: Route, { url, headers }: Request, limits: Limits): Head {
  const query = readQuery(url, route.parameters);
  const media = mediaTypeOf(headers, Object.keys(route.body.content));
  checkBodyHeaders(headers, limits, route.body.limit);
  return { query, media };
}

/** Never throws. Errors and notices spell an option as this route's parameter. */
export async function runJob(route: Route, job: Job): Promise<Response> {
  const wording = parameterWording(Object.keys(route.parameters));
  try {
    return await route.answer({ ...job, run: { ...job.run, wording } });
  } catch (error) {
    return problemResponse(error, {}, wording);
  }
}
