// /v1/sql. The engine is given no way to open a path, so a query reaches only the tables in its request.

import { BallparkError, isRecord, type Limits, located, quote } from "@ballpark/core";
import { localEngine, parseQuery, sourceOf } from "@ballpark/query";
import { parseJson } from "@ballpark/readers";
import * as z from "zod/mini";
import { BODY, holdBody, mediaTypeOf } from "../body.js";
import { JSON_TYPE, tableResponse } from "../responses.js";
import { takingTurns } from "../turns.js";
import { validate } from "../validation.js";
import { type Route, route } from "./route.js";

/** Not `z.array`, which would copy the rows. The reader checks each one. */
const rows = z
  .custom<object[]>(Array.isArray, "an array of rows")
  .check(z.meta({ type: "array", items: { type: "object" } }));

const SqlRequest = z.strictObject({
  sql: z.string("a string").check(z.describe("A SELECT statement.")),
  tables: z
    .optional(z.record(z.string(), rows, "an object of tables by name"))
    .check(z.describe("Rows by table name. Integers keep all of their 64 bits.")),
});

export const SQL_ROUTE: Route = route({
  path: "/v1/sql",
  operationId: "sql",
  summary: "A SQL query over the tables in the request",
  query: z.strictObject({}),
  body: { description: "A query and its tables", content: { [JSON_TYPE]: SqlRequest } },
  answers: ["table"],
  async handle(request, _query, limits) {
    mediaTypeOf(request, [JSON_TYPE]);
    const { sql, tables = {} } = parseRequest(await holdBody(request, limits), limits);
    const pace = takingTurns();
    const sources = new Map(
      Object.entries(tables).map(([name, table]) => [name, pace(sourceOf(table, name))]),
    );
    const options = { limits, signal: request.signal };
    const result = await localEngine({ tables: sources }).run(parseQuery(sql, limits), options);
    return tableResponse(result, limits, result.report);
  },
});

function parseRequest(bytes: Uint8Array, limits: Limits): z.output<typeof SqlRequest> {
  let document: unknown;
  try {
    document = parseJson(bytes, limits);
  } catch (error) {
    throw located(error, BODY);
  }
  if (isRecord(document)) {
    // zod's copy of the tables would lack one called `__proto__`.
    const { sql } = validate(document, SqlRequest, "member");
    return { sql, tables: document.tables as Record<string, object[]> | undefined };
  }
  throw new BallparkError(
    "INVALID_ARGUMENT",
    `The body must be {"sql": ..., "tables": ...}; found ${quote(document)}.`,
  );
}
