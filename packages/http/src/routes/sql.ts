// /v1/sql. The engine is given no way to open a path, so a query reaches only the tables in its request.

import { BallparkError, isRecord, type Limits, located, quote } from "@ballpark/core";
import { localEngine, type OpenSource, parseQuery, sourceOf } from "@ballpark/query";
import { holdBytes, parseJson, READ_OPTIONS, readOptionsOf } from "@ballpark/readers";
import * as z from "zod/mini";
import { BODY } from "../body.js";
import { JSON_TYPE, tableResponse } from "../responses.js";
import { readMembers } from "../validation.js";
import { readParameters } from "./parameters.js";
import type { Route } from "./route.js";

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

export const SQL_ROUTE: Route = {
  path: "/v1/sql",
  operationId: "sql",
  summary: "Run a SQL query over the tables in the request.",
  parameters: readParameters([READ_OPTIONS.columnTypes]),
  body: {
    description: "A query and its tables",
    content: { [JSON_TYPE]: SqlRequest },
    limit: "maxHeldBytes",
  },
  answers: ["table"],
  async answer({ query, body, run, paced }) {
    const { limits } = run;
    const { sql, tables = {} } = parseRequest(await holdBytes(body, BODY, limits), limits);
    const options = readOptionsOf(query);
    const sources = new Map(
      Object.entries(tables).map(([name, table]) => [
        name,
        paced(openedOnce(sourceOf(table, name, options))),
      ]),
    );
    const result = await localEngine({ tables: sources }).run(parseQuery(sql, limits), run);
    return tableResponse(result, limits, result.report);
  },
};

/** Opening goes through all the rows to find their types, and a query may name a table thousands of times. */
function openedOnce(open: OpenSource): OpenSource {
  let source: ReturnType<OpenSource> | undefined;
  return (hints) => {
    source ??= open(hints);
    return source;
  };
}

function parseRequest(bytes: Uint8Array, limits: Limits): z.output<typeof SqlRequest> {
  let document: unknown;
  try {
    document = parseJson(bytes, limits);
  } catch (error) {
    throw located(error, BODY);
  }
  if (isRecord(document)) {
    // zod's copy of the tables would lack one called `__proto__`.
    const { sql } = readMembers(document, SqlRequest);
    return { sql, tables: document.tables as Record<string, object[]> | undefined };
  }
  throw new BallparkError(
    "INVALID_ARGUMENT",
    `The body must be {"sql": ..., "tables": ...}; found ${quote(document)}.`,
  );
}
