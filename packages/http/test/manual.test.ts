import { SKETCH_KINDS } from "@ballpark/query";
import { formatOfMediaType } from "@ballpark/readers";
import { checkGenerated, markdownTable } from "@ballpark/release/manual";
import { test } from "vitest";
import { variableOf } from "../src/environment.js";
import { openApiDocument } from "../src/openapi.js";
import { REPORT_HEADERS } from "../src/responses.js";
import { DATA_BODY } from "../src/routes/data.js";
import { ROUTES } from "../src/routes/index.js";
import { HTTP_LIMITS } from "../src/settings.js";

const code = (text) => `\`${text}\``;

/** A row for each meaning of each name, with the routes on which it has that meaning. */
function parameterRows() {
  const { paths } = openApiDocument(ROUTES, false);
  const rows = new Map();
  for (const { path } of ROUTES) {
    for (const { name, description: meaning } of paths[path].post.parameters) {
      const row = rows.get(name + meaning) ?? { name, meaning, routes: [] };
      row.routes.push(path.replace("/v1/", ""));
      rows.set(name + meaning, row);
    }
  }
  return [...rows.values()]
    .sort((a, b) => a.name.localeCompare(b.name, "en"))
    .map(({ name, routes, meaning }) => [
      code(name),
      routes.join(", ").replace(SKETCH_KINDS.join(", "), "summaries"),
      meaning,
    ]);
}

const BOUNDED = {
  maxRecordBytes: "One CSV row, text line or JSON record",
  maxNesting: "The depth of JSON and of SQL",
  maxSqlBytes: "A SQL text",
  maxPlanSize: "The expressions and tables of a query, once each `*` and `WITH` is spelled out",
  maxColumns: "The columns of a table or a result",
  maxWork: "The steps of work in one request",
  maxGroups: "The groups of one aggregation",
  maxStreamedBytes: "A streamed body, before and after inflating",
  maxHeldBytes: "A body that is held whole: SQL, sketch files, Parquet, Arrow",
  maxStateBytes:
    "The memory for a request's states and rows; also that for its parsed JSON, and its answer's size",
};

const amount = (value) => (value % 2 ** 20 === 0 ? `${value / 2 ** 20} MiB` : value.toLocaleString("en"));

test.each([
  [
    "routes",
    ["Route", "Body", "Purpose"],
    ROUTES.map((route) => [code(`POST ${route.path}`), route.body.description, route.summary]),
  ],
  ["parameters", ["Parameter", "Routes", "Meaning"], parameterRows()],
  [
    "media types",
    ["`Content-Type`", "Format"],
    Object.keys(DATA_BODY.content).map((type) => [
      code(type),
      formatOfMediaType(type) ?? "judged by the content",
    ]),
  ],
  [
    "headers",
    ["Header", "Meaning"],
    Object.entries(REPORT_HEADERS).map(([name, meaning]) => [code(name), meaning]),
  ],
  [
    "limits",
    ["Limit", "Variable", "Default", "Bounds"],
    Object.entries(HTTP_LIMITS).map(([name, value]) => [
      code(name),
      code(variableOf(name)),
      amount(value),
      BOUNDED[name],
    ]),
  ],
])("the manual's table of %s is current", (name, header, rows) => {
  checkGenerated("docs/http.md", name, markdownTable(header, rows));
});
