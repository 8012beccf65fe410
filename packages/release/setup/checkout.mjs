// Takes a checkout from nothing but Node and npm to a fresh dist/. It runs before anything is installed,
// so this folder is plain JavaScript on Node's own modules.

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../../", import.meta.url));

const STAMP = "dist/.fingerprint";
const ROOT_INPUTS = [
  "docs/examples/access.log",
  "package.json",
  "pnpm-lock.yaml",
  "tsconfig.base.json",
  "turbo.json",
];
const NOT_AN_INPUT = /^(\..*|node_modules|test|bench|.*\.generated\..*)$/;

/** What it takes to build is in `dependencies`, so a first answer waits for no test tool or other runtime. */
const BUILD_TOOLS_ONLY = ["--prod", "--filter=./packages/*", "--filter=!./packages/bench"];

/** @type {(path: string) => string | undefined} */
function read(path) {
  return existsSync(join(ROOT, path)) ? readFileSync(join(ROOT, path), "utf8") : undefined;
}

/**
 * Runs the pinned pnpm, and ends this process if it fails. Setting up leaves standard input and output alone.
 * @type {(args: string[], stdout?: NodeJS.WriteStream) => void}
 */
export function pnpm(args, stdout = process.stderr) {
  const { packageManager } = JSON.parse(read("package.json") ?? "");
  const { status, error } = spawnSync("npx", ["--yes", "--prefer-offline", packageManager, ...args], {
    cwd: ROOT,
    stdio: ["ignore", stdout, process.stderr],
    shell: process.platform === "win32",
    // npm hands its settings down to scripts, but these are not meant for this step.
    env: {
      ...process.env,
      npm_config_global: "false",
      npm_config_dry_run: "false",
      npm_config_force: "false",
      npm_config_json: "false",
      TURBO_GLOBAL_WARNING_DISABLED: "1",
      TURBO_TELEMETRY_DISABLED: "1",
    },
  });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

/** @type {(selection: string[]) => void} */
function install(selection) {
  pnpm([
    "install",
    "--frozen-lockfile",
    "--ignore-scripts",
    "--config.confirmModulesPurge=false",
    ...selection,
  ]);
}

/** @type {() => boolean} */
function hasDevelopmentTools() {
  return /devDependencies"?: true/.test(read("node_modules/.modules.yaml") ?? "");
}

/** @type {() => void} */
export function installEverything() {
  const isFresh = hasDevelopmentTools() && read("node_modules/.pnpm/lock.yaml") === read("pnpm-lock.yaml");
  if (!isFresh) install(["--prod=false"]);
}

/** @type {(folder: string) => string[]} */
function inputsUnder(folder) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true })
    .filter(({ name }) => !NOT_AN_INPUT.test(name))
    .flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      return entry.isDirectory() ? inputsUnder(path) : [path];
    });
}

/** @type {() => string} */
function fingerprint() {
  const hash = createHash("sha256");
  for (const path of [...ROOT_INPUTS, ...inputsUnder("packages").sort()]) {
    hash.update(`${path}\0`).update(readFileSync(join(ROOT, path)));
  }
  return hash.digest("hex");
}

/**
 * Builds dist/, unless it was built from these very sources.
 * @type {() => void}
 */
export function build() {
  const sources = fingerprint();
  if (read(STAMP) === sources) return;
  // The smaller install would remove a contributor's tools.
  if (hasDevelopmentTools()) installEverything();
  else install(BUILD_TOOLS_ONLY);
  pnpm(["--filter=@ballpark/release", "run", "bundle"]);
  writeFileSync(join(ROOT, STAMP), sources);
}
