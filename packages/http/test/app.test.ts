import { Validator } from "@seriousme/openapi-schema-validator";
import { Hono } from "hono";
import { describe, expect, test, vi } from "vitest";
import { optionsFrom } from "../src/environment.js";
import { createApp } from "../src/index.js";
import worker from "../src/worker.js";
import { client, refusal, requestOf, rowsOf } from "./support.js";

const get = (app, path) => app.fetch(new Request(`http://localhost${path}`));

describe("the bearer token", () => {
  const post = client({ token: "open-sesame" });

  test.each(["Bearer open-sesame", "bearer  open-sesame"])("%s passes", async (Authorization) => {
    expect((await post("/v1/top-k", "a", { Authorization })).status).toBe(200);
  });

  test.each(["", "Bearer", "Bearer open-sesam", "Bearer open-sesame2", "Basic open-sesame", "open-sesame"])(
    "%j does not",
    async (Authorization) => {
      const answer = post("/v1/top-k", "a", { Authorization });
      expect((await answer).headers.get("WWW-Authenticate")).toMatch(/^Bearer/);
      expect(await refusal(answer)).toMatch(/^401 UNAUTHORIZED/);
    },
  );

  test("guards every spelling of a route, but not the health check or the document", async () => {
    for (const path of ["/v1/sql", "/%761/sql", "/healthz/../v1/merge"])
      expect((await post(path)).status).toBe(401);
    const app = createApp({ token: "open-sesame" });
    expect(await (await get(app, "/healthz")).json()).toEqual({ status: "ok" });
    expect((await get(app, "/openapi.json")).status).toBe(200);
  });
});

describe("CORS", () => {
  const Origin = "https://example.com";
  const allowed = async (answer) => (await answer).headers.get("Access-Control-Allow-Origin");

  test("is off unless asked for", async () => {
    expect(await allowed(client()("/v1/top-k", "a", { Origin }))).toBeNull();
    expect(await allowed(client({ corsOrigins: ["*"] })("/v1/top-k", "a", { Origin }))).toBe("*");
  });

  test("lets the listed origins read answers and errors", async () => {
    const post = client({ corsOrigins: [Origin] });
    const { headers } = await post("/v1/top-k", "a", { Origin });
    expect(headers.get("Access-Control-Expose-Headers")).toContain("Ballpark-Rows-Skipped");
    expect(await allowed(post("/v1/top-k?k=x", "a", { Origin }))).toBe(Origin);
    expect(await allowed(post("/v1/top-k", "a", { Origin: "https://example.org" }))).toBeNull();
  });

  test("answers a preflight without the token", async () => {
    const app = createApp({ corsOrigins: [Origin], token: "open-sesame" });
    const response = await app.fetch(
      new Request("http://localhost/v1/sql", { method: "OPTIONS", headers: { Origin } }),
    );
    expect([response.status, await allowed(response)]).toEqual([204, Origin]);
    expect(response.headers.get("Access-Control-Allow-Headers")).toContain("Authorization");
  });
});

describe("settings", () => {
  test.each([
    [{ token: "" }, /token/],
    [{ tokn: "x" }, /no option "tokn"/],
    [{ corsOrigins: "*" }, /array/],
    [{ corsOrigins: ["https://example.com/"] }, /origin/],
    [{ limits: { maxGroups: 0 } }, /maxGroups/],
    [null, /object/],
  ])("%j is refused", (options, words) => {
    expect(() => createApp(options)).toThrow(words);
  });

  test("come from variables", () => {
    const variables = {
      BALLPARK_TOKEN: "t",
      BALLPARK_CORS_ORIGINS: "https://example.com, https://example.org",
      BALLPARK_MAX_GROUPS: "7",
      BALLPARK_MAX_SQL_BYTES: 9,
      BALLPARK_MAX_STREAMED_BYTES: "Infinity",
    };
    expect(optionsFrom(variables)).toEqual({
      token: "t",
      corsOrigins: ["https://example.com", "https://example.org"],
      limits: { maxGroups: 7, maxSqlBytes: 9, maxStreamedBytes: Infinity },
    });
  });

  test("a Worker with a bad one serves nothing, and logs why", async () => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    const answer = worker.fetch(requestOf("http://localhost/v1/top-k"), { BALLPARK_TOKEN: "" });
    expect(await refusal(answer)).toMatch(/^500 INTERNAL_ERROR/);
    expect(log.mock.calls[0][0].message).toContain("token");
    log.mockRestore();
  });
});

test("the app mounts in another, and its document follows", async () => {
  const outer = new Hono().mount("/stats", createApp().fetch);
  const answer = outer.fetch(requestOf("http://localhost/stats/v1/top-k?k=1", "a\nb\nb\n"));
  expect(await rowsOf(answer)).toMatchObject([{ item: "b", count: 2 }]);
  const { servers } = await (await get(outer, "/stats/openapi.json")).json();
  expect(new URL(servers[0].url, "http://localhost/stats/openapi.json").pathname).toBe("/stats/");
});

describe("the OpenAPI document", () => {
  test.each([{}, { token: "t" }])("is valid 3.1 with %j", async (options) => {
    const document = await (await get(createApp(options), "/openapi.json")).json();
    const validator = new Validator();
    expect(await validator.validate(document)).toEqual({ valid: true });
    expect(validator.version).toBe("3.1");
    expect("security" in document.paths["/v1/sql"].post).toBe("token" in options);
    expect((await validator.validate({ ...document, info: {} })).valid).toBe(false);
  });

  test("describes each route's parameters and body", async () => {
    const { paths } = await (await get(createApp(), "/openapi.json")).json();
    const routes = [
      "top-k",
      "percentile",
      "kll",
      "distinct",
      "describe",
      "merge",
      "estimate",
      "inspect",
      "sql",
    ].map((name) => `/v1/${name}`);
    expect(Object.keys(paths)).toEqual([...routes, "/healthz", "/openapi.json"]);
    expect(paths["/v1/kll"].post.parameters).toContainEqual(
      expect.objectContaining({ name: "k", in: "query", schema: { type: "integer" } }),
    );
    expect(paths["/v1/sql"].post.requestBody.content["application/json"].schema).toMatchObject({
      required: ["sql"],
      properties: { tables: { additionalProperties: { type: "array" } } },
    });
  });
});
