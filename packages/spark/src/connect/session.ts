// One Spark Connect session: its settings, and the calls that describe and run a statement.
//
// `Channel` makes single calls, and `Retries` says which failed ones to repeat. `execution.ts` follows one job
// across broken streams, and `batches.ts` puts its chunks together.

import type { Progress } from "@ballpark/query";
import type { Address } from "./address.js";
import { type ArrowBatch, batchesOf } from "./batches.js";
import { Channel } from "./channel.js";
import { repliesTo } from "./execution.js";
import { type DataType, type ExecuteReply, type Files, METHODS, type Stage } from "./protocol.js";

/** SQL text, and the files that it knows by name. */
export interface Statement {
  readonly sql: string;
  readonly views?: ReadonlyMap<string, Files>;
}

/** What generated SQL relies on, whatever the cluster's defaults. */
const SETTINGS = {
  "spark.sql.ansi.enabled": "true",
  "spark.sql.session.timeZone": "UTC",
  "spark.sql.timestampType": "TIMESTAMP_LTZ",
  "spark.sql.groupByOrdinal": "true",
  "spark.sql.mapKeyDedupPolicy": "EXCEPTION",
  "spark.sql.chunkBase64String.enabled": "false",
  "spark.sql.parser.escapedStringLiterals": "false",
  // Else Spark fills in variables, even inside a literal or a quoted name.
  "spark.sql.variable.substitute": "false",
  // Else a ragged row goes unnoticed.
  "spark.sql.csv.parser.columnPruning.enabled": "false",
};

const CONNECT_MS = 30_000;

/** Well within the 10 MB that the server keeps for a client that reattaches, and above the least that it takes. */
const [MOST_CHUNK_BYTES, LEAST_CHUNK_BYTES] = [1_048_576, 1024];

export interface Watcher {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

export class Session {
  readonly #address: Address;
  readonly #channel: Channel;
  /** That of the session which has the settings. Each call sends it, and the server refuses one that is stale. */
  #serverSessionId: string | undefined;

  /** Does not connect yet. */
  constructor(address: Address) {
    this.#address = address;
    this.#channel = new Channel(address);
  }

  /** To be called before each run: a server that restarted has forgotten the settings. */
  async configure(signal?: AbortSignal): Promise<void> {
    const pairs = Object.entries(SETTINGS).map(([key, value]) => ({ key, value }));
    const reply = await this.#channel.call(
      METHODS.config,
      { operation: { set: { pairs } } },
      signal,
      CONNECT_MS,
    );
    this.#serverSessionId = reply.serverSessionId;
  }

  /** The struct type of a statement's rows, or of files. */
  async describe(subject: Statement | Files, signal?: AbortSignal): Promise<DataType> {
    const root = "sql" in subject ? relationOf(subject) : { read: { dataSource: subject } };
    const request = { serverSessionId: this.#serverSessionId, schema: { plan: { root } } };
    return (await this.#channel.call(METHODS.analyze, request, signal)).schema.type;
  }

  /** The result is whole only if the iteration ends without an error. */
  execute(statement: Statement, { signal, onProgress }: Watcher = {}): AsyncIterable<ArrowBatch> {
    const half = Math.floor(this.#address.maxMessageBytes / 2);
    const chunking = {
      allowed: true,
      chunkBytes: Math.max(LEAST_CHUNK_BYTES, Math.min(half, MOST_CHUNK_BYTES)),
    };
    const request = {
      serverSessionId: this.#serverSessionId,
      plan: { root: relationOf(statement) },
      options: [{ reattach: { reattachable: true } }, { chunking }],
    };
    return batchesOf(reporting(repliesTo(request, this.#channel, signal), onProgress));
  }

  /** A session that was joined is left for its owner. */
  async close(): Promise<void> {
    await this.#channel.settled();
    if (this.#channel.wasConnected && this.#address.sessionId === undefined)
      await this.#channel.courtesy(METHODS.releaseSession, {});
    this.#channel.close();
  }
}

async function* reporting(
  replies: AsyncIterable<ExecuteReply>,
  onProgress: Watcher["onProgress"],
): AsyncGenerator<ExecuteReply> {
  for await (const reply of replies) {
    const { stages = [] } = reply.progress ?? {};
    const sum = (name: keyof Stage): number => stages.reduce((total, stage) => total + (stage[name] ?? 0), 0);
    const tasks = { done: sum("tasksDone"), total: sum("tasks") };
    if (tasks.total > 0) onProgress?.({ rowsRead: 0, rowsSkipped: 0, bytesRead: sum("bytesRead"), tasks });
    yield reply;
  }
}

function relationOf({ sql, views = new Map() }: Statement): object {
  const root = { sql: { query: sql } };
  const references = Array.from(views, ([alias, dataSource]) => ({
    subqueryAlias: { alias, input: { read: { dataSource } } },
  }));
  return references.length === 0 ? root : { withRelations: { root, references } };
}
