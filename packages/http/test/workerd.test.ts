import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Miniflare } from "miniflare";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ENVIRONMENT, SERVICE_CHECKS } from "../scripts/service-checks.js";

const configUrl = new URL("../wrangler.jsonc", import.meta.url);
const config = JSON.parse(readFileSync(configUrl, "utf8").replace(/^\s*\/\/.*$/gm, ""));

/** Serves the Worker as it is, and tells how many WebAssembly instances it has made. */
const WATCHER = `
import worker from "./worker.js";
let instances = 0;
WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct(target, args) {
    const instance = new target(...args);
    instances++;
    return instance;
  },
});
export default {
  fetch: (request, env) => request.url.endsWith("/instances") ? Response.json(instances) : worker.fetch(request, env),
};`;

let workerd: Miniflare;
let url: string;

beforeAll(async () => {
  workerd = new Miniflare({
    modules: [
      { type: "ESModule", path: "watcher.js", contents: WATCHER },
      {
        type: "ESModule",
        path: "worker.js",
        contents: readFileSync(fileURLToPath(new URL(config.main, configUrl)), "utf8"),
      },
    ],
    compatibilityDate: config.compatibility_date,
    compatibilityFlags: config.compatibility_flags,
    bindings: ENVIRONMENT,
    host: "127.0.0.1",
    cf: false,
    // Miniflare's own front Worker would stand between the client and this one.
    unsafeDirectSockets: [{ host: "127.0.0.1" }],
  });
  url = (await workerd.unsafeGetDirectURL()).origin;
});

afterAll(() => workerd.dispose());

test("the configuration asks for no Node compatibility", () => {
  expect(config.compatibility_flags.join()).not.toContain("nodejs");
});

test.each(Object.entries(SERVICE_CHECKS))("the built Worker %s", (_, check) => check(url));

test.each(["reads chunked CSV", "reads gzipped NDJSON"])("it %s with WebAssembly", async (title) => {
  const instances = async () => (await fetch(`${url}/instances`)).json();
  const before = await instances();
  await SERVICE_CHECKS[title](url);
  expect(await instances()).toBe(before + 1);
});
