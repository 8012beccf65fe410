// The files of a Delta log: a commit for each version, and now and then a checkpoint of all that went before.

import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { BallparkError, DEFAULT_LIMITS, datumAt, toJson } from "@ballpark/core";
import { readFailure } from "../../input/byte-stream.js";
import { binarySource } from "../../input/stream-source.js";
import type { ColumnRequest, SourceField } from "../../source.js";
import { OpenFile } from "../file.js";
import { unescaped } from "./partitions.js";
import { entriesOf, statOf } from "./stat.js";

export interface AddedFile {
  /** A URI, usually relative to the table. */
  readonly path: string;
  readonly partitionValues?: Readonly<Record<string, string | null>>;
  readonly deletionVector?: object;
}

/** What a reader needs of one line of the log. It has one of these. */
export interface Action {
  readonly add?: AddedFile;
  readonly remove?: { readonly path: string };
  readonly metaData?: {
    readonly schemaString: string;
    readonly partitionColumns?: readonly string[];
    readonly configuration?: Readonly<Record<string, string>>;
  };
  readonly protocol?: { readonly minReaderVersion: number; readonly readerFeatures?: readonly string[] };
  /** More of a checkpoint. */
  readonly sidecar?: { readonly path: string };
}

const CHECKPOINT_FIELDS = {
  add: ["path", "partitionValues", "deletionVector"],
  metaData: ["schemaString", "partitionColumns", "configuration"],
  protocol: ["minReaderVersion", "readerFeatures"],
  sidecar: ["path"],
};

const COMMIT = /^(\d{20})\.json$/;
/** In one file, in numbered parts, or under a UUID. */
const CHECKPOINT = /^(\d{20})\.checkpoint(?:\.\d{10}\.(\d{10})|(\.[\w-]{36}))?\.(?:parquet|json)$/;

/** The actions of the last whole checkpoint, and then of each commit after it. */
export async function* readLog(log: string): AsyncGenerator<Action[]> {
  const names = entriesOf(log).map(({ name }) => name);
  const { version = -1, parts = [] } = lastCheckpoint(names) ?? {};
  for (const part of parts) {
    const actions = await readActions(join(log, part));
    // What a checkpoint lists as removed is not among its files.
    yield actions.filter((action) => !action.remove);
    for (const { sidecar } of actions) {
      if (sidecar) yield await readActions(join(log, "_sidecars", basename(unescaped(sidecar.path))));
    }
  }
  let next = version + 1;
  for (const name of names.filter((each) => Number(COMMIT.exec(each)?.[1]) > version)) {
    if (Number.parseInt(name, 10) !== next) {
      throw new BallparkError(
        "MALFORMED_INPUT",
        `${log} lacks version ${next}, so the table's files cannot be told. Copy the table again.`,
      );
    }
    yield await readActions(join(log, name));
    next++;
  }
}

/** `names` are in order. */
function lastCheckpoint(names: readonly string[]): { version: number; parts: string[] } | undefined {
  const found = new Map<string, string[]>();
  let last: ReturnType<typeof lastCheckpoint>;
  for (const name of names) {
    const [, version, count = "1", uuid] = CHECKPOINT.exec(name) ?? [];
    if (version === undefined) continue;
    const key = [version, count, uuid].join();
    const parts = [...(found.get(key) ?? []), name];
    found.set(key, parts);
    if (parts.length === Number(count)) last = { version: Number(version), parts };
  }
  return last;
}

async function readActions(path: string): Promise<Action[]> {
  if (path.endsWith(".parquet")) return readCheckpoint(path);
  const lines = readText(path).split("\n");
  return lines.filter((line) => line.trim() !== "").map((line) => JSON.parse(line));
}

function readText(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch (error) {
    throw readFailure(error, path);
  }
}

/** Most of a checkpoint is statistics, which are not read. */
async function readCheckpoint(path: string): Promise<Action[]> {
  const file = new OpenFile(path, Number(statOf(path)?.size));
  try {
    const source = await binarySource(file, "parquet", { name: path, settings: { limits: DEFAULT_LIMITS } });
    const requests = source.fields.flatMap(checkpointRequests);
    const actions: Action[] = [];
    for await (const { length, vectors } of source.scan(requests, { bytesRead: 0, rowsSkipped: 0 })) {
      for (let row = 0; row < length; row++) {
        const action: Record<string, object> = {};
        for (const [
          i,
          {
            path: [kind, field],
            type,
          },
        ] of requests.entries()) {
          const datum = datumAt(vectors[i], row);
          if (datum !== null) action[kind] = { ...action[kind], [field]: toJson(type, datum) };
        }
        actions.push(action);
      }
    }
    return actions;
  } finally {
    file.close();
  }
}

function checkpointRequests({ name: kind, children = [] }: SourceField): ColumnRequest[] {
  const wanted = Object.entries(CHECKPOINT_FIELDS).find(([name]) => name === kind)?.[1] ?? [];
  return children
    .filter(({ name }) => wanted.includes(name))
    .map(({ name, type }) => ({ path: [kind, name], type, mayWiden: false }));
}
