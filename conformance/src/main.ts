import { availableParallelism } from "node:os";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { cliFrontend } from "./adapters/cli.js";
import { httpFrontend } from "./adapters/http.js";
import { builtLibraryFrontend } from "./adapters/library-node.js";
import { FOREIGN_ENVIRONMENT } from "./adapters/package.js";
import { startNode, startWorkerd } from "./adapters/servers.js";
import { loadSuite } from "./cases/suite.js";
import type { Frontend } from "./frontend.js";
import { isSuccess, report } from "./report.js";
import { checkExemptions, run } from "./runner.js";

const USAGE = `Usage: npm run conformance -- [options]

  --case TEXT        only cases whose id, or a requirement of theirs, contains TEXT (repeatable)
  --frontend NAME    only library, cli, http-node, http-workerd or an added one (repeatable)
  --adapter FILE     add the frontend that the module's default export gives (repeatable)
  --full             replay every case on slow frontends too
  --jobs N           cases under way at once
  --timeout SECONDS  for each check`;

async function main(): Promise<boolean> {
  const { values: options } = parseArgs({
    options: {
      case: { type: "string", multiple: true, default: [""] },
      frontend: { type: "string", multiple: true },
      adapter: { type: "string", multiple: true, default: [] },
      full: { type: "boolean" },
      jobs: { type: "string" },
      timeout: { type: "string" },
      help: { type: "boolean" },
    },
  });
  if (options.help) {
    console.log(USAGE);
    return true;
  }
  Object.assign(process.env, FOREIGN_ENVIRONMENT);
  const suite = loadSuite();
  const cases = suite.cases.filter(({ id, covers }) =>
    options.case.some((text) => [id, ...covers].some((name) => name.includes(text))),
  );
  if (cases.length === 0) throw new Error(`No case matches ${options.case.join(" or ")}.`);
  const all = await frontendsWith(options.adapter);
  try {
    checkExemptions(suite.cases, all);
    const checks = await run(cases, options.frontend?.map((name) => named(all, name)) ?? all, {
      isFull: options.full,
      jobs: options.jobs ? Number(options.jobs) : availableParallelism() + 1,
      timeoutSeconds: options.timeout ? Number(options.timeout) : undefined,
    });
    const covered = new Set(cases.flatMap(({ covers }) => covers));
    console.log(
      `${report(checks)}\n\n${cases.length} cases, ${covered.size} of ${suite.requirements.length} requirements`,
    );
    return isSuccess(checks);
  } finally {
    await Promise.all(all.map((frontend) => frontend.close?.()));
  }
}

async function frontendsWith(adapters: readonly string[]): Promise<Frontend[]> {
  return Promise.all([
    builtLibraryFrontend(),
    cliFrontend(),
    httpFrontend("http-node", startNode),
    httpFrontend("http-workerd", startWorkerd),
    ...adapters.map(async (path) => (await import(pathToFileURL(path).href)).default()),
  ]);
}

function named(frontends: readonly Frontend[], name: string): Frontend {
  const frontend = frontends.find((one) => one.name === name);
  if (frontend) return frontend;
  throw new Error(
    `There is no frontend ${name}. Choose from ${frontends.map((one) => one.name).join(", ")}.`,
  );
}

try {
  process.exitCode = (await main()) ? 0 : 1;
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
