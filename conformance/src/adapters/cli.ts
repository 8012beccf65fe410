// The built CLI, as a process for each request.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileOf, ndjson } from "../cases/inputs.js";
import { type Call, type Frontend, type Limits, Refusal, type Row } from "../frontend.js";
import { type Files, inFolder } from "./folder.js";
import { callOptions, type Options, optionsOf } from "./options.js";
import { BIN, FOREIGN_ENVIRONMENT } from "./package.js";

const JSON_OUTPUT = "--format=json";
const SAVED = "saved.sketch";

/** A command line, and the files in the folder where it runs. */
interface Invocation {
  readonly args: readonly string[];
  readonly files: Files;
  readonly stdin?: string;
}

/** `flags` go to each command that reads data. */
export function cliFrontend({ name = "cli", flags = [] as readonly string[] } = {}): Frontend {
  function summary(call: Call, output: string): Invocation {
    const file = fileOf(call.input);
    // Lines are what standard input is taken for, when nothing says otherwise.
    const files = file.format === "lines" ? {} : { [`input.${file.format}`]: file.text };
    const options = [...callOptions(call, file), ...limitOptions(call.limits)];
    return {
      args: [call.function, ...Object.keys(files), ...flagsOf(options), ...flags, output],
      files,
      stdin: file.format === "lines" ? file.text : undefined,
    };
  }

  return {
    name,
    isSlow: true,
    async query({ sql, tables, files, limits }) {
      const names = Object.keys(tables);
      const options: Options = names.map((table) => ["table", `${table}=${table}.ndjson`]);
      const args = ["sql", "-", ...flagsOf([...options, ...limitOptions(limits)]), ...flags, JSON_OUTPUT];
      const tableFiles = Object.fromEntries(names.map((table) => [`${table}.ndjson`, ndjson(tables[table])]));
      const stdin = sql.replaceAll("FOLDER/", "");
      return { rows: await rowsFrom({ args, files: { ...files, ...tableFiles }, stdin }) };
    },
    surface: {
      summarize: async (call) => rowsFrom(summary(call, JSON_OUTPUT)),
      save: async (call) => fileFrom(summary(call, `--save=${SAVED}`)),
      merge: (files) => fileFrom(onSketches("merge", files, `--save=${SAVED}`)),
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
  return options.map(([name, value]) => `--${name}=${value}`);
}

function rowsFrom(invocation: Invocation): Promise<Row[]> {
  return inFolder(invocation.files, async (folder) => JSON.parse(await execute(invocation, folder)));
}

function fileFrom(invocation: Invocation): Promise<Uint8Array> {
  return inFolder(invocation.files, async (folder) => {
    await execute(invocation, folder);
    return readFile(join(folder, SAVED));
  });
}

/** A refusal has a code on standard error, nothing on standard output, and the status 1 or 2. */
async function execute({ args, stdin }: Invocation, cwd: string): Promise<string> {
  const child = spawn(process.execPath, [BIN, ...args], { cwd, env: FOREIGN_ENVIRONMENT });
  // A command that refuses its arguments ends without reading its input.
  child.stdin.on("error", () => {}).end(stdin);
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  if (status === 0) return stdout;
  const [, code, message] = /^Error \[([A-Z_.]+)\] (.*)/ms.exec(stderr) ?? [];
  if (code && stdout === "" && (status === 1 || status === 2))
    throw new Refusal(code, message.trim(), status);
  throw new Error(`exit status ${status}: ${stdout}${stderr}`);
}
