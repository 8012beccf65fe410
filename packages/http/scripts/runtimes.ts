// Checks the built app on Bun and Deno. They are installed apart: at 240 MB they have no place in the workspace.

import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { built } from "./built.js";
import { ENVIRONMENT, SERVICE_CHECKS } from "./service-checks.js";

const VERSIONS = { bun: "1.5.0", deno: "2.9.6" };

/** Each serves the Worker on a free port, and prints the port. */
const RUNTIMES = {
  bun: {
    args: ["run"],
    program: 'console.log(String(Bun.serve({ hostname: "127.0.0.1", port: 0, fetch }).port));',
  },
  deno: {
    args: ["run", "--allow-net=127.0.0.1"],
    program:
      'Deno.serve({ hostname: "127.0.0.1", port: 0, onListen: ({ port }) => console.log(String(port)) }, fetch);',
  },
};

const PRELUDE = `import worker from "./worker.js";
const fetch = (request) => worker.fetch(request, ${JSON.stringify(ENVIRONMENT)});
`;

const folder = fileURLToPath(new URL("../.cache/runtimes", import.meta.url));
mkdirSync(folder, { recursive: true });
writeFileSync(
  join(folder, "package.json"),
  JSON.stringify({ private: true, type: "module", dependencies: VERSIONS }),
);
execSync("npm install --prefix . --no-audit --no-fund --loglevel=error", { cwd: folder, stdio: "inherit" });
copyFileSync(built("edge/worker.js"), join(folder, "worker.js"));

for (const [name, { args, program }] of Object.entries(RUNTIMES)) {
  writeFileSync(join(folder, `${name}.js`), PRELUDE + program);
  const server = spawn(join(folder, "node_modules", ".bin", name), [...args, `${name}.js`], {
    cwd: folder,
    env: { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    const [port] = await once(createInterface(server.stdout), "line", {
      signal: AbortSignal.timeout(30_000),
    });
    for (const [title, check] of Object.entries(SERVICE_CHECKS)) {
      const failure = await check(`http://127.0.0.1:${port}`).catch((error: unknown) => error);
      console.log(failure ? "FAIL" : "ok  ", name, title, failure ?? "");
      if (failure) process.exitCode = 1;
    }
  } finally {
    server.kill();
  }
}
