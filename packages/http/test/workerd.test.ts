import { readdirSync, readFileSync } from "node:fs";
import { Miniflare } from "miniflare";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { built } from "../scripts/built.js";
import { ENVIRONMENT, SERVICE_CHECKS } from "../scripts/service-checks.js";

const configUrl = new URL("../wrangler.jsonc", import.meta.url);
const config = JSON.parse(readFileSync(configUrl, "utf8").replace(/^\s*\/\/.*$/gm, ""));
const main = new URL(config.main, configUrl);

/** Makes the runtime refuse to compile, and counts the WebAssembly instances that are made. */
const WATCHER = `
export const made = { instances: 0 };
WebAssembly.Module = new Proxy(WebAssembly.Module, { construct() { throw new Error("Not allowed."); } });
WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct(target, args) {
    made.instances++;
    return new target(...args);
  },
});`;

const FRONT = `
import { made } from "./watcher.js";
import worker from "./main.js";
export default {
  fetch: (request, env) => request.url.endsWith("/made") ? Response.json(made) : worker.fetch(request, env),
};`;

const SETTINGS = {
  compatibilityDate: config.compatibility_date,
  compatibilityFlags: config.compatibility_flags,
  host: "127.0.0.1",
  cf: false,
};

let workerd: Miniflare;
let url: string;

beforeAll(async () => {
  const kernels = readdirSync(new URL(".", main)).filter((name) => name.endsWith(".wasm"));
  workerd = new Miniflare({
    ...SETTINGS,
    modules: [
      { type: "ESModule", path: "front.js", contents: FRONT },
      { type: "ESModule", path: "watcher.js", contents: WATCHER },
      { type: "ESModule", path: "main.js", contents: readFileSync(main, "utf8") },
      ...kernels.map((path) => ({ type: "CompiledWasm", path, contents: readFileSync(new URL(path, main)) })),
    ],
    bindings: ENVIRONMENT,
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

test.each(["reads chunked CSV", "reads gzipped NDJSON"])(
  "it %s with precompiled WebAssembly",
  async (title) => {
    const instances = async () => (await (await fetch(`${url}/made`)).json()).instances;
    const before = await instances();
    await SERVICE_CHECKS[title](url);
    expect(await instances()).toBeGreaterThan(before);
  },
);

test("an early refusal of a long body passes through a proxy", async () => {
  const proxy = (await workerd.ready).origin;
  const body = `a\n${"1\n".repeat(2_500_000)}`;
  const headers = { Authorization: `Bearer ${ENVIRONMENT.BALLPARK_TOKEN}` };
  for (const [path, status] of [
    ["top-k?colum=a", 400],
    ["top-k", 413],
    ["nothing", 404],
  ]) {
    expect((await fetch(`${proxy}/v1/${path}`, { method: "POST", body, headers })).status).toBe(status);
  }
});

test("worker.js runs as one file", async () => {
  const alone = new Miniflare({
    ...SETTINGS,
    modules: true,
    script: readFileSync(built("edge/worker.js"), "utf8"),
  });
  onTestFinished(() => alone.dispose());
  await SERVICE_CHECKS["reads chunked CSV"]((await alone.ready).origin);
});
