import { cpSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkPage } from "../../src/manual/generated.js";
import { ROOT } from "../../src/paths.js";
import { link, projectWithPackage, typeErrors, write } from "../support/project.js";
import { runBlock } from "./examples.js";
import { blocksOf, PAGES, readPage, withCode } from "./pages.js";

describe.concurrent.each(PAGES)("%s", (page) => {
  const project = projectWithPackage();
  link(project, "node_modules/hono", "packages/http/node_modules/hono");
  for (const path of ["docs/examples", ".npmrc"])
    cpSync(join(ROOT, path), join(project, path), { recursive: true });

  test("its examples run, in order, and show their real output", async () => {
    const text = readPage(page);
    const codes = [];
    for (const block of blocksOf(text)) {
      codes.push(
        await runBlock(block, project).catch(({ message }) => {
          throw new Error(`${page}:${block.line}: ${message}`);
        }),
      );
    }
    checkPage(page, withCode(text, codes));
  });
});

describe("the manual's TypeScript", () => {
  const project = projectWithPackage();
  link(project, "node_modules/hono", "packages/http/node_modules/hono");

  test("passes a strict compiler", async () => {
    const files = PAGES.flatMap((page) =>
      blocksOf(readPage(page))
        .filter(({ language }) => language === "ts")
        .map(({ code, line }) => {
          write(project, `${page}.${line}.ts`, code);
          return `${page}.${line}.ts`;
        }),
    );
    const settings = { lib: ["es2023", "dom"], types: ["node"], skipLibCheck: true };
    expect(await typeErrors(project, files, settings)).toBe("");
  });
});

describe("the runner of examples", () => {
  const project = projectWithPackage();
  const runFirst = (page) => runBlock(blocksOf(page)[0], project);

  test.each([
    ["a wrong value", "```ts\n[1,\n 2].length; // => 3\n```", /2 !== 3/],
    ["a wrong variable", "```ts\nconst n = 1;\n// => 2\n```", /1 !== 2/],
    ["a claim that it cannot check", "```ts\nif (true) {\n  1; // => 1\n}\n```", /top-level/],
    ["a command that fails", "```console\n$ false\n```", /if, and only if/],
    ["a failure that does not happen", "<!-- fails -->\n```console\n$ true\n```", /if, and only if/],
    ["a bad query", "```sql\nSELECT 1;\nSELECT nope(1);\n```", /nope/],
  ])("catches %s", async (_, page, message) => {
    await expect(runFirst(page)).rejects.toThrow(message);
  });

  test("puts the real output in place of a stale one", async () => {
    const page = (shown) => `- item\n  \`\`\`console\n  $ echo 'a\n  b' | sort -r\n  ${shown}\n  \`\`\`\n`;
    expect(withCode(page("stale"), [await runFirst(page("stale"))])).toBe(page("b\n  a"));
  });
});
