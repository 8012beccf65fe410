// One Spark Connect session: its settings, and the calls that describe, run and cancel a statement.

import { randomUUID } from "node:crypto";
import { BallparkError } from "@ballpark/core";
import { type CallOptions, Client, credentials, Metadata, type ServiceError } from "@grpc/grpc-js";
import type { Address } from "./address.js";
import { callError, cancelled } from "./errors.js";
import { type DataType, type Files, INTERRUPT_BY_OPERATION_ID, METHODS, type Method } from "./protocol.js";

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
/** For a call whose failure changes no answer, and which must not hold up an exit. */
const COURTESY_MS = 3_000;

export class Session {
  readonly #address: Address;
  readonly #client: Client;
  readonly #metadata = new Metadata();
  /** The fields that every request has. */
  readonly #identity: object;
  #wasConnected = false;
  #isClosed = false;

  /** Does not connect yet. */
  constructor(address: Address) {
    const { endpoint, usesTls, channelOptions, headers, sessionId = randomUUID() } = address;
    const security = usesTls ? credentials.createSsl() : credentials.createInsecure();
    this.#address = address;
    this.#client = new Client(`dns:${endpoint}`, security, {
      ...channelOptions,
      "grpc.enable_channelz": 0,
      "grpc.service_config_disable_resolution": 1,
      "grpc.use_local_subchannel_pool": 1,
    });
    this.#identity = { sessionId, user: { userId: address.userId }, clientType: address.userAgent };
    for (const [name, value] of Object.entries(headers)) this.#metadata.set(name, value);
  }

  /** To be called before each run: a server that restarted has forgotten the settings. */
  async configure(signal?: AbortSignal): Promise<void> {
    const pairs = Object.entries(SETTINGS).map(([key, value]) => ({ key, value }));
    await this.#call(METHODS.config, { operation: { set: { pairs } } }, signal, within(CONNECT_MS));
    this.#wasConnected = true;
  }

  /** The struct type of a statement's rows, or of files. */
  async describe(subject: Statement | Files, signal?: AbortSignal): Promise<DataType> {
    const root = "sql" in subject ? relationOf(subject) : { read: { dataSource: subject } };
    return (await this.#call(METHODS.analyze, { schema: { plan: { root } } }, signal)).schema.type;
  }

  /** The result as Arrow streams. It is whole only if the iteration ends without an error. */
  async *execute(statement: Statement, signal?: AbortSignal): AsyncGenerator<Uint8Array> {
    this.#checkUsable(signal);
    const { path, serialize, deserialize } = METHODS.execute;
    const operationId = randomUUID();
    const request = { ...this.#identity, operationId, plan: { root: relationOf(statement) } };
    const call = this.#client.makeServerStreamRequest(path, serialize, deserialize, request, this.#metadata);
    const cancel = (): void => call.cancel();
    let isRunning = true;
    signal?.addEventListener("abort", cancel);
    try {
      for await (const { arrowBatch } of call) if (arrowBatch) yield arrowBatch.data;
      isRunning = false;
    } catch (error) {
      isRunning = signal?.aborted ?? false;
      throw this.#failure(error as ServiceError, signal);
    } finally {
      signal?.removeEventListener("abort", cancel);
      if (isRunning) {
        cancel();
        // A proxy need not pass a cancellation on.
        await this.#courtesy(METHODS.interrupt, { interruptType: INTERRUPT_BY_OPERATION_ID, operationId });
      }
    }
  }

  /** A session that was joined is left for its owner. */
  async close(): Promise<void> {
    if (this.#wasConnected && this.#address.sessionId === undefined)
      await this.#courtesy(METHODS.release, {});
    this.#isClosed = true;
    this.#client.close();
  }

  async #courtesy(method: Method<object>, fields: object): Promise<void> {
    await this.#call(method, fields, undefined, within(COURTESY_MS)).catch(() => undefined);
  }

  #call<Response>(
    { path, serialize, deserialize }: Method<Response>,
    fields: object,
    signal: AbortSignal | undefined,
    options: CallOptions = {},
  ): Promise<Response> {
    return new Promise((resolve, reject) => {
      this.#checkUsable(signal);
      const cancel = (): void => call.cancel();
      const settle = (error: ServiceError | null, response?: Response): void => {
        signal?.removeEventListener("abort", cancel);
        if (error) reject(this.#failure(error, signal));
        else resolve(response as Response);
      };
      const request = { ...this.#identity, ...fields };
      const call = this.#client.makeUnaryRequest(
        path,
        serialize,
        deserialize,
        request,
        this.#metadata,
        options,
        settle,
      );
      signal?.addEventListener("abort", cancel);
    });
  }

  #checkUsable(signal: AbortSignal | undefined): void {
    if (signal?.aborted) throw cancelled(signal);
    if (this.#isClosed)
      throw new BallparkError("INVALID_ARGUMENT", "The Spark connection is closed. Connect again.");
  }

  #failure(error: ServiceError, signal: AbortSignal | undefined): BallparkError {
    return signal?.aborted ? cancelled(signal) : callError(error, this.#address.endpoint, this.#wasConnected);
  }
}

function relationOf({ sql, views = new Map() }: Statement): object {
  const root = { sql: { query: sql } };
  const references = Array.from(views, ([alias, dataSource]) => ({
    subqueryAlias: { alias, input: { read: { dataSource } } },
  }));
  return references.length === 0 ? root : { withRelations: { root, references } };
}

function within(milliseconds: number): CallOptions {
  return { deadline: Date.now() + milliseconds };
}
