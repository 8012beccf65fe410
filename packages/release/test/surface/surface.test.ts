// Whatever users can import, type or call is kept for ever. promised.txt lists it, and only ever grows.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import manifest from "../../../../package.json" with { type: "json" };
import { COMMANDS } from "../../../cli/src/commands.js";
import { ERROR_CODES } from "../../../core/src/index.js";
import { FUNCTIONS } from "../../../query/src/index.js";
import { DIST, ROOT } from "../../src/paths.js";
import { declaredNames } from "./declared.js";

const PROMISED = new URL("promised.txt", import.meta.url);

async function library() {
  const entries = Object.entries(manifest.exports).filter(([, files]) => files.types);
  const lines = [];
  for (const [subpath, files] of entries) {
    const entry = `ballpark${subpath.slice(1)}`;
    const values = Object.keys(await import(join(ROOT, files.default)));
    const declared = declaredNames(join(ROOT, files.types));
    expect(declared).toEqual(expect.arrayContaining(values));
    const kindOf = (name) => (values.includes(name) ? "value" : /[.#]/.test(name) ? "member" : "type");
    lines.push(...declared.map((name) => `${entry} ${kindOf(name)} ${name}`));
  }
  return lines;
}

function commands() {
  return Object.entries(COMMANDS).flatMap(([command, { baseFlags, flags }]) => [
    `command ${command}`,
    ...Object.entries({ ...baseFlags, ...flags }).flatMap(([name, { char, allowNo, options = [] }]) =>
      [
        `--${name}`,
        char && `-${char}`,
        allowNo && `--no-${name}`,
        ...options.map((value) => `--${name}=${value}`),
      ]
        .filter(Boolean)
        .map((flag) => `command ${command} ${flag}`),
    ),
  ]);
}

async function routes() {
  const { createApp } = await import(join(DIST, "http.js"));
  const { paths } = await (await createApp().fetch(new Request("http://localhost/openapi.json"))).json();
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, { parameters = [] }]) =>
      ["", ...parameters.map(({ name }) => ` ${name}`)].map(
        (tail) => `route ${method.toUpperCase()} ${path}${tail}`,
      ),
    ),
  );
}

let present: Set<string>;
let promised: Set<string>;

beforeAll(async () => {
  present = new Set([
    ...(await library()),
    ...commands(),
    ...(await routes()),
    ...FUNCTIONS.map(({ name }) => `function ${name}`),
    ...Object.keys(ERROR_CODES).map((code) => `error ${code}`),
  ]);
  promised = new Set(readFileSync(PROMISED, "utf8").split("\n").filter(Boolean));
  const { UPDATE_SURFACE } = process.env;
  if (UPDATE_SURFACE === "1") {
    promised = new Set([...promised, ...present].sort());
    writeFileSync(PROMISED, `${[...promised].join("\n")}\n`);
  }
});

test("nothing that was promised is gone", () => {
  expect([...promised].filter((line) => !present.has(line))).toEqual([]);
});

test("whatever is new is promised on purpose, with UPDATE_SURFACE=1", () => {
  expect([...present].filter((line) => !promised.has(line))).toEqual([]);
});
