// Runs one block of the manual in a project that has the package.

import { delimiter, join } from "node:path";
import { transform } from "esbuild";
import { parseAst } from "rolldown/parseAst";
import { output, run } from "../support/process.js";
import { write } from "../support/project.js";
import type { Block } from "./pages.js";

/** A command goes on past a line break inside quotes or after a backslash. */
const COMMAND = /^\$ ((?:"(?:\\[\s\S]|[^"\\])*"|'[^']*'|\\[\s\S]|[^\n"'\\])*)$/gm;

/** `// => value`, which goes on in comment lines that are indented further. */
const CLAIM = /^\s*\/\/ => (.*(?:\n\s*\/\/ {2}.*)*)/;

function environment(cwd: string): { cwd: string; env: Record<string, string> } {
  const { PATH } = process.env;
  return { cwd, env: { PATH: `${join(cwd, "node_modules/.bin")}${delimiter}${PATH}` } };
}

async function transcript({ code, mark }: Block, project: string): Promise<string> {
  let text = "";
  let failed = false;
  for (const [prompt, command] of code.matchAll(COMMAND)) {
    const { status, stdout, stderr } = await run("bash", ["-c", command], environment(project));
    text += `${prompt}\n${stdout}${stderr}`.replace(/\n?$/, "\n");
    failed ||= status !== 0;
  }
  if (text === "") throw new Error('A console block needs a line that starts with "$ ".');
  if (failed !== (mark === "fails")) {
    throw new Error(
      `A block has <!-- fails --> above it if, and only if, one of its commands fails:\n${text}`,
    );
  }
  return text;
}

/** Turns the `// => value` after a statement into an assertion on its value, or on what it declares or logs. */
function withAssertions(code: string): string {
  const source = ({ start, end }: { start: number; end: number }): string => code.slice(start, end);
  let claims = 0;
  const statements = parseAst(code, { lang: "ts" }).body.map((statement) => {
    const claim = CLAIM.exec(code.slice(statement.end))?.[1].replace(/\n\s*\/\//g, "\n");
    if (claim === undefined) return source(statement);
    const assertion = (actual: string): string => {
      claims++;
      return `assertExample(${actual}, (${claim}\n));`;
    };
    if (statement.type === "ExpressionStatement") {
      return assertion(source(statement.expression).replace(/^console\.log/, ""));
    }
    const declared = statement.type === "VariableDeclaration" ? statement.declarations[0].id : undefined;
    return declared?.type === "Identifier"
      ? `${source(statement)};${assertion(declared.name)}`
      : source(statement);
  });
  if (claims !== code.split("// =>").length - 1) {
    throw new Error("Each `// => value` must follow a top-level expression or variable.");
  }
  return ['import { deepStrictEqual as assertExample } from "node:assert";', ...statements].join("\n");
}

async function runModule({ code }: Block, project: string): Promise<void> {
  write(
    project,
    "example.js",
    (await transform(withAssertions(code), { loader: "ts", target: "node20" })).code,
  );
  await output(process.execPath, ["example.js"], { cwd: project });
}

async function runQueries({ code }: Block, project: string): Promise<void> {
  const queries = code
    .split(/;(?= *(?:--.*)?$)/m)
    .filter((query) => query.replace(/--.*/g, "").trim() !== "");
  for (const query of queries) await output("ballpark", ["sql", "--", query], environment(project));
}

/** Throws if the block does not work. Gives the code that the page should show, with a console's real output. */
export async function runBlock(block: Block, project: string): Promise<string> {
  if (block.mark === "needs") return block.code;
  if (block.language === "console") return transcript(block, project);
  if (block.language === "ts") await runModule(block, project);
  if (block.language === "sql") await runQueries(block, project);
  return block.code;
}
