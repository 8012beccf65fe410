// Loads the bundled command, on the main thread and on each worker. Compiling it would be half of every start, so
// the first run of each command leaves V8's compiled code in a temporary folder, and later runs begin from that.
// Node does the same for modules from version 22 on, but not in 20.

import {
  closeSync,
  existsSync,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  type Stats,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";
import { getEnvironmentData, isMainThread, setEnvironmentData } from "node:worker_threads";

/** A digest of the program, which the bundler fills in. V8 itself checks only its own version and flags. */
declare const PROGRAM_DIGEST: string;

const CACHE_KEY = "ballpark.codeCache";
/** Each is about 1.7 MB, for one command of one installation on one version of Node. */
const MOST_CACHE_FILES = 24;
const PARAMETERS = "module, require, moduleUrl";

/** Each of its functions runs one entry, and returns that entry's exports. */
export const program: Record<string, () => unknown> = load(join(__dirname, "program.js"));

function load(filename: string): Record<string, () => unknown> {
  const cache = isMainThread ? cachePath() : (getEnvironmentData(CACHE_KEY) as string | undefined);
  if (cache) setEnvironmentData(CACHE_KEY, cache);
  const cachedData = cache ? readCache(cache) : undefined;
  const script = new Script(`(function (${PARAMETERS}) {${readFileSync(filename, "latin1")}\n})`, {
    filename,
    cachedData,
  });
  if (cache && isMainThread && script.cachedDataRejected !== false) {
    // By the end of a run that succeeds, all that the command needs has been compiled. But in a long run V8 drops
    // the code that only the start used. The flag is put back first, since a cache records the flags.
    const { setFlagsFromString } = require("node:v8") as typeof import("node:v8");
    setFlagsFromString("--no-flush-bytecode");
    process.on("exit", (status) => {
      setFlagsFromString("--flush-bytecode");
      if (status === 0) writeCache(cache, script);
    });
  }
  const module = { exports: {} };
  script.runInThisContext()(module, require, pathToFileURL(join(__dirname, "main.js")).href);
  return module.exports;
}

/** Undefined if there is no folder that only this user can write to: what it holds will be run. */
function cachePath(): string | undefined {
  if (process.env.NODE_DISABLE_COMPILE_CACHE) return undefined;
  const folder = join(tmpdir(), `ballpark-code-${process.getuid?.() ?? "cache"}`);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const stats = lstatSync(folder);
    if (!stats.isDirectory() || !isPrivate(stats)) return undefined;
  } catch {
    return undefined;
  }
  const words = process.argv.slice(2);
  const isHelp = words.includes("--help") || words.includes("-h");
  const [name = "help"] = isHelp ? [] : words;
  const command = /^[a-z-]+$/.test(name) && !existsSync(name) ? name : "describe";
  const install = __dirname.replace(/\W+/g, "-").slice(-100);
  return join(folder, `${install}-${command}-${process.version}-${process.arch}`);
}

/** Windows has no user ids here, and gives each user a temporary folder. */
function isPrivate({ uid, mode }: Stats): boolean {
  return process.getuid === undefined || (uid === process.getuid() && (mode & 0o077) === 0);
}

/** The open file is checked too: where the temporary folder has no sticky bit, others can swap what is in it. */
function readCache(path: string): Buffer | undefined {
  let file: number | undefined;
  try {
    file = openSync(path, "r");
    if (!isPrivate(fstatSync(file))) return undefined;
    const bytes = readFileSync(file);
    const isCurrent = bytes.toString("latin1", 0, PROGRAM_DIGEST.length) === PROGRAM_DIGEST;
    return isCurrent ? bytes.subarray(PROGRAM_DIGEST.length) : undefined;
  } catch {
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** Another run never sees half a file. */
function writeCache(path: string, script: Script): void {
  try {
    const draft = `${path}.${process.pid}`;
    const bytes = Buffer.concat([Buffer.from(PROGRAM_DIGEST), script.createCachedData()]);
    writeFileSync(draft, bytes, { flag: "wx", mode: 0o600 });
    renameSync(draft, path);
    prune(dirname(path));
  } catch {
    // The next run compiles again.
  }
}

function prune(folder: string): void {
  const newestFirst = readdirSync(folder)
    .filter((name) => name.includes("-cli-"))
    .map((name) => ({ path: join(folder, name), written: lstatSync(join(folder, name)).mtimeMs }))
    .sort((a, b) => b.written - a.written);
  for (const { path } of newestFirst.slice(MOST_CACHE_FILES)) rmSync(path, { force: true });
}
