// Whatever users can import, type or call is kept for ever. promised.txt lists the names and signatures.txt
// what they take and give. UPDATE_SURFACE=1 only adds lines, so a line that goes was taken out by hand, for review.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import manifest from "../../../../package.json" with { type: "json" };
import { COMMANDS } from "../../../cli/src/commands.js";
import { ERROR_CODES } from "../../../core/src/index.js";
import { FUNCTIONS } from "../../../query/src/index.js";
import { DIST, ROOT } from "../../src/paths.js";
import { declaredNames } from "./declared.js";
import { commandSignature, declaredSignatures, functionSignature, routeSignature } from "./signatures.js";

const ENTRIES = Object.entries(manifest.exports).filter(([, files]) => files.types);

async function library() {
  const lines = [];
  for (const [subpath, files] of ENTRIES) {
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

async function operations() {
  const { createApp } = await import(join(DIST, "http.js"));
  const { paths } = await (await createApp().fetch(new Request("http://localhost/openapi.json"))).json();
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => [`${method.toUpperCase()} ${path}`, operation]),
  );
}

async function names() {
  return [
    ...(await library()),
    ...commands(),
    ...(await operations()).flatMap(([route, { parameters = [] }]) =>
      ["", ...parameters.map(({ name }) => ` ${name}`)].map((tail) => `route ${route}${tail}`),
    ),
    ...FUNCTIONS.map(({ name }) => `function ${name}`),
    ...Object.keys(ERROR_CODES).map((code) => `error ${code}`),
  ];
}

async function signatures() {
  const facts = {
    library: declaredSignatures(ENTRIES.map(([, files]) => join(ROOT, files.types))),
    function: FUNCTIONS.flatMap(functionSignature),
    command: Object.entries(COMMANDS).flatMap(([name, command]) => commandSignature(name, command)),
    route: (await operations()).flatMap(([route, operation]) => routeSignature(route, operation)),
  };
  return Object.entries(facts).flatMap(([part, lines]) => lines.map((line) => `${part} ${line}`));
}

describe.each([
  ["promised.txt", names],
  ["signatures.txt", signatures],
])("%s", (name, survey) => {
  let present: Set<string>;
  let promised: Set<string>;

  beforeAll(async () => {
    const file = new URL(name, import.meta.url);
    present = new Set(await survey());
    promised = new Set(readFileSync(file, "utf8").split("\n").filter(Boolean));
    const { UPDATE_SURFACE } = process.env;
    if (UPDATE_SURFACE === "1") {
      promised = new Set([...promised, ...present].sort());
      writeFileSync(file, `${[...promised].join("\n")}\n`);
    }
  }, 60_000);

  test("nothing that was promised is gone", () => {
    expect([...promised].filter((line) => !present.has(line))).toEqual([]);
  });

  test("whatever is new is promised on purpose, with UPDATE_SURFACE=1", () => {
    expect([...present].filter((line) => !promised.has(line))).toEqual([]);
  });
});
