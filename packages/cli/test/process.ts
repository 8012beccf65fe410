// Runs the built command, as a user would.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

const BIN = fileURLToPath(new URL("../../../dist/cli/run.js", import.meta.url));

/** How a shell line starts the command. */
export const BALLPARK = `'${process.execPath}' '${BIN}'`;

/** A folder for one test, with these files in it. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "ballpark-cli-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

function watch(program, args, { cwd = undefined, env = {} } = {}) {
  const child = spawn(program, args, { cwd, env: { PATH: process.env.PATH, ...env } });
  onTestFinished(() => void child.kill("SIGKILL"));
  const text = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (chunk) => {
      text[name] += chunk;
    });
  }
  child.stdin.on("error", () => {});
  return {
    child,
    text,
    ended: once(child, "close").then(([status, signal]) => ({ status, signal, ...text })),
  };
}

/** Leaves standard input open. */
export function start(args, options = {}) {
  return watch(process.execPath, [BIN, ...args], options);
}

export function ballpark(args, { input = "", ...options } = {}) {
  const { child, ended } = start(args, options);
  child.stdin.end(input);
  return ended;
}

export function shell(line, options = {}) {
  return watch("bash", ["--norc", "-o", "pipefail", "-c", line], options).ended;
}

/** The pseudo-terminal comes from util-linux's `script`, whose namesakes elsewhere take other flags. */
export const HAS_TERMINAL = process.platform === "linux";

/** What is written to its standard input is typed on the terminal. */
export function startOnTerminal(line, { columns = 80, env = {}, ...options } = {}) {
  const args = ["--quiet", "--return", "--command", `stty cols ${columns}; ${line}`, "/dev/null"];
  return watch("script", args, { ...options, env: { TERM: "xterm", ...env } });
}

/** Runs a shell line on a terminal, and gives all that the terminal received. */
export async function onTerminal(line, options = {}) {
  const { status, stdout } = await startOnTerminal(line, options).ended;
  return { status, screen: stdout.replaceAll("\r\n", "\n") };
}
