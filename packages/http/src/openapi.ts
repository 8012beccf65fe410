// The OpenAPI 3.1 document, from the routes' own definitions.

import * as z from "zod/mini";
import { PROBLEM_TYPE, TITLES } from "./problem.js";
import { JSON_TYPE, REPORT_HEADERS, SKETCH_FILE_TYPE } from "./responses.js";
import type { Parameter } from "./routes/parameters.js";
import type { Route } from "./routes/route.js";

const Table = z.object({
  columns: z.array(z.object({ name: z.string(), type: z.string().check(z.describe("A SQL type.")) })),
  rows: z.array(z.record(z.string(), z.unknown())),
  rowsSkipped: z.optional(z.int()).check(z.describe("Rows that `skip-invalid` left out, if there were any.")),
  notices: z.optional(z.array(z.string())).check(z.describe("Guesses made in reading, if there were any.")),
});

const Problem = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  code: z.string().check(z.describe("Stable, and the same in the library and the CLI.")),
  detail: z.string().check(z.describe("For people: the place, what was found, and what to do.")),
});

const ANSWERS = {
  table: { [JSON_TYPE]: { schema: { $ref: "#/components/schemas/Table" } } },
  "sketch file": { [SKETCH_FILE_TYPE]: {} },
};

const PARAMETER_SCHEMAS: Readonly<Record<Parameter["kind"], object>> = {
  text: { type: "string" },
  integer: { type: "integer" },
  switch: { type: "boolean" },
  repeatable: { type: "array", items: { type: "string" } },
};

export function openApiDocument(routes: readonly Route[], needsToken: boolean): object {
  return {
    openapi: "3.1.0",
    info: {
      title: "Ballpark",
      version: "1",
      description:
        "Approximate aggregates of the data in a request, from sketches that merge. Nothing is kept.",
    },
    // Relative to this document, so it holds wherever the app is mounted.
    servers: [{ url: "." }],
    paths: {
      ...Object.fromEntries(routes.map((route) => [route.path, { post: operation(route, needsToken) }])),
      "/healthz": fixedAnswer("health", "Whether the service is up"),
      "/openapi.json": fixedAnswer("openApi", "This document"),
    },
    components: {
      schemas: { Table: jsonSchema(Table), Problem: jsonSchema(Problem) },
      ...(needsToken && { securitySchemes: { token: { type: "http", scheme: "bearer" } } }),
    },
  };
}

function operation({ operationId, summary, parameters, body, answers }: Route, needsToken: boolean): object {
  const refusals = [400, ...(needsToken ? ([401] as const) : []), 408, 413, 415, 422, 503] as const;
  const content = { [PROBLEM_TYPE]: { schema: { $ref: "#/components/schemas/Problem" } } };
  return {
    operationId,
    summary,
    ...(needsToken && { security: [{ token: [] }] }),
    parameters: Object.entries(parameters).map(([name, { kind, description, choices }]) => ({
      name,
      in: "query",
      description,
      schema: { ...PARAMETER_SCHEMAS[kind], ...(kind === "text" && choices && { enum: choices }) },
    })),
    requestBody: {
      description: body.description,
      required: true,
      content: mapValues(body.content, (schema) => (schema ? { schema: jsonSchema(schema) } : {})),
    },
    responses: {
      200: {
        description: `A ${answers.join(", or with `save` a ")}`,
        headers: mapValues(REPORT_HEADERS, (description) => ({ description, schema: { type: "string" } })),
        content: Object.assign({}, ...answers.map((answer) => ANSWERS[answer])),
      },
      ...Object.fromEntries(refusals.map((status) => [status, { description: TITLES[status], content }])),
    },
  };
}

function fixedAnswer(operationId: string, summary: string): object {
  const content = { [JSON_TYPE]: { schema: { type: "object" } } };
  return { get: { operationId, summary, responses: { 200: { description: "OK", content } } } };
}

function jsonSchema(schema: z.core.$ZodType): z.core.JSONSchema.JSONSchema {
  const { $schema: _dialect, ...rest } = z.toJSONSchema(schema, { io: "input", unrepresentable: "any" });
  return rest;
}

function mapValues<From, To>(
  record: Readonly<Record<string, From>>,
  map: (value: From) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));
}
