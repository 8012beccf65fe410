// The built CLI, as a process for each request.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { bytesOfFile, fileOf, ndjson } from "../cases/inputs.js";
import {
  type Call,
  type Frontend,
  type Limits,
  Refusal,
  type Row,
  type Table,
  type TextFile,
} from "../frontend.js";
import { type Files, inFolder } from "./folder.js";
import { callOptions, fileOptions, type Options, optionsOf, readOptions } from "./options.js";
import { BIN, FOREIGN_ENVIRONMENT } from "./package.js";

const JSON_OUTPUT = "--format=json";
const SAVED = "saved.sketch";

/** A command line, and the files in the folder where it runs. */
interface Invocation {
  readonly args: readonly string[];
  readonly files: Files;
  readonly stdin?: string | Uint8Array;
}

/** `flags` go to each command that reads data. */
export function cliFrontend({ name = "cli", flags = [] as readonly string[] } = {}): Frontend {
  function onData(command: string, file: TextFile, options: Options, output: string): Invocation {
    // Lines are what standard input is taken for, when nothing says otherwise.
    const isPiped = file.format === "lines" || file.format === undefined;
    const files = isPiped ? {} : { [`input.${file.format}`]: bytesOfFile(file) };
    const args = [command, ...Object.keys(files), ...flagsOf(options), ...flags, output];
    return { args, files, stdin: isPiped ? bytesOfFile(file) : undefined };
  }

  function summary(call: Call, output: string): Invocation {
    const file = fileOf(call.input);
    return onData(call.function, file, [...callOptions(call, file), ...limitOptions(call.limits)], output);
  }

  return {
    name,
    isSlow: true,
    async query({ sql, tables, files, read, limits }) {
      const names = Object.keys(tables);
      const options: Options = names.map((table) => ["table", `${table}=${table}.ndjson`]);
      const args = [
        "sql",
        "-",
        ...flagsOf([...options, ...readOptions(read), ...limitOptions(limits)]),
        ...flags,
        JSON_OUTPUT,
      ];
      const tableFiles = Object.fromEntries(names.map((table) => [`${table}.ndjson`, ndjson(tables[table])]));
      const stdin = sql.replaceAll("FOLDER/", "");
      return tableFrom({ args, files: { ...files, ...tableFiles }, stdin });
    },
    surface: {
      summarize: async (call) => tableFrom(summary(call, JSON_OUTPUT)),
      describe: (file) => tableFrom(onData("describe", file, fileOptions(file), JSON_OUTPUT)),
      save: async (call) => fileFrom(summary(call, `--save=${SAVED}`)),
      merge: (files, rollUp = {}) =>
        fileFrom(onSketches("merge", files, ...flagsOf(optionsOf(rollUp)), `--save=${SAVED}`)),
      estimate: (files, question) =>
        rowsFrom(onSketches("estimate", files, ...flagsOf(optionsOf(question)), JSON_OUTPUT)),
      inspect: (file) => rowsFrom(onSketches("inspect", [file], JSON_OUTPUT)),
    },
  };
}

function onSketches(command: string, sketches: readonly Uint8Array[], ...flags: string[]): Invocation {
  const files = Object.fromEntries(sketches.map((bytes, i) => [`part${i}.sketch`, bytes]));
  return { args: [command, ...Object.keys(files), ...flags], files };
}

function limitOptions(limits: Limits = {}): Options {
  return Object.entries(limits).map(([name, value]) => ["limit", `${name}=${value}`]);
}

function flagsOf(options: Options): string[] {
  return options.map(([name, value]) =>
    typeof value === "boolean" ? `--${value ? "" : "no-"}${name}` : `--${name}=${value}`,
  );
}

function tableFrom(invocation: Invocation): Promise<Table> {
  return inFolder(invocation.files, async (folder) => {
    const { stdout, stderr } = await execute(invocation, folder);
    const notices = Array.from(stderr.matchAll(/^Warning: (.*)/gm), ([, notice]) => notice);
    return { rows: JSON.parse(stdout), notices };
  });
}

async function rowsFrom(invocation: Invocation): Promise<Row[]> {
  return (await tableFrom(invocation)).rows;
}

function fileFrom(invocation: Invocation): Promise<Uint8Array> {
  return inFolder(invocation.files, async (folder) => {
    await execute(invocation, folder);
    return readFile(join(folder, SAVED));
  });
}

/** A refusal has a code on standard error, nothing on standard output, and the status 1 or 2. */
async function execute(
  { args, stdin }: Invocation,
  cwd: string,
): Promise<{ stdout: string; stderr: string }> {
  const child = spawn(process.execPath, [BIN, ...args], { cwd, env: FOREIGN_ENVIRONMENT });
  // A command that refuses its arguments ends without reading its input.
  child.stdin.on("error", () => {}).end(stdin);
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  if (status === 0) return { stdout, stderr };
  const [, code, message] = /^Error \[([A-Z_.]+)\] (.*)/ms.exec(stderr) ?? [];
  if (code && stdout === "" && (status === 1 || status === 2))
    throw new Refusal(code, message.trim(), status);
  throw new Error(`exit status ${status}: ${stdout}${stderr}`);
}
