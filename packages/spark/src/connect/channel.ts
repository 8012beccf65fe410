import { randomUUID } from "node:crypto";
import { BallparkError } from "@ballpark/core";
import { Client, credentials, Metadata, type ServiceError } from "@grpc/grpc-js";
import type { Address } from "./address.js";
import { callError, cancelled, sessionLost } from "./errors.js";
import { CallFailure } from "./failure.js";
import type { Method, Reply } from "./protocol.js";
import { Retries } from "./retries.js";

/** For a call whose failure changes no answer, and which must not hold up an exit. */
const COURTESY_MS = 3_000;

/** A request's own fields. Those that name the user and the session are added to them. */
export interface Fields {
  readonly serverSessionId?: string;
  readonly [name: string]: unknown;
}

/** The connection to one server, and the single calls on it. */
export class Channel {
  wasConnected = false;
  readonly #address: Address;
  readonly #client: Client;
  readonly #metadata = new Metadata();
  readonly #identity: object;
  readonly #courtesies = new Set<Promise<unknown>>();
  readonly #closing = new AbortController();

  /** Does not connect yet. */
  constructor(address: Address) {
    const { endpoint, usesTls, channelOptions, maxMessageBytes, headers, sessionId = randomUUID() } = address;
    const security = usesTls ? credentials.createSsl() : credentials.createInsecure();
    this.#address = address;
    this.#client = new Client(`dns:${endpoint}`, security, {
      ...channelOptions,
      "grpc.max_receive_message_length": maxMessageBytes,
      // Between its attempts to connect, a channel fails every call at once, which would use up the retries.
      "grpc.initial_reconnect_backoff_ms": 100,
      "grpc.max_reconnect_backoff_ms": 2000,
      "grpc.enable_channelz": 0,
      "grpc.service_config_disable_resolution": 1,
      "grpc.use_local_subchannel_pool": 1,
    });
    this.#identity = { sessionId, user: { userId: address.userId }, clientType: address.userAgent };
    for (const [name, value] of Object.entries(headers)) this.#metadata.set(name, value);
  }

  /** Repeats the call while its failures may pass. */
  async call<Response extends Reply>(
    method: Method<Response>,
    fields: Fields,
    signal: AbortSignal | undefined,
    milliseconds = Infinity,
  ): Promise<Response> {
    for (const retries = this.retries(); ; ) {
      try {
        return this.#checked(await this.#callOnce(method, fields, signal, milliseconds), fields);
      } catch (error) {
        await this.recover(error, retries, signal);
      }
    }
  }

  /** One attempt, which throws a `CallFailure` for the caller to `recover` from. */
  async *stream<Response extends Reply>(
    { path, serialize, deserialize }: Method<Response>,
    fields: Fields,
    signal: AbortSignal | undefined,
  ): AsyncGenerator<Response> {
    this.#checkUsable(signal);
    const request = { ...this.#identity, ...fields };
    const call = this.#client.makeServerStreamRequest(path, serialize, deserialize, request, this.#metadata);
    const cancel = (): void => call.cancel();
    signal?.addEventListener("abort", cancel);
    try {
      for await (const reply of call) yield this.#checked<Response>(reply, fields);
    } catch (error) {
      throw error instanceof BallparkError ? error : new CallFailure(error as ServiceError);
    } finally {
      signal?.removeEventListener("abort", cancel);
      cancel();
    }
  }

  retries(): Retries {
    return new Retries(this.#address.maxRetries);
  }

  /** Returns when it is time to try again, or throws the error for the user. */
  async recover(error: unknown, retries: Retries, signal: AbortSignal | undefined): Promise<void> {
    if (!(error instanceof CallFailure)) throw error;
    this.#checkUsable(signal);
    if (!retries.allow(error, this.wasConnected))
      throw callError(error, this.#address.endpoint, this.wasConnected);
    await retries.pause(
      AbortSignal.any([this.#closing.signal, ...(signal ? [signal] : [])]),
      error.retryMilliseconds,
    );
  }

  /** Never fails, and need not be awaited. */
  async courtesy(method: Method, fields: Fields): Promise<void> {
    const call = this.#callOnce(method, fields, undefined, COURTESY_MS).catch(() => undefined);
    this.#courtesies.add(call);
    await call;
    this.#courtesies.delete(call);
  }

  async settled(): Promise<void> {
    await Promise.all(this.#courtesies);
  }

  close(): void {
    this.#closing.abort();
    this.#client.close();
  }

  #callOnce<Response>(
    { path, serialize, deserialize }: Method<Response>,
    fields: Fields,
    signal: AbortSignal | undefined,
    milliseconds: number,
  ): Promise<Response> {
    return new Promise((resolve, reject) => {
      this.#checkUsable(signal);
      const cancel = (): void => call.cancel();
      const settle = (error: ServiceError | null, response?: Response): void => {
        signal?.removeEventListener("abort", cancel);
        if (error) reject(new CallFailure(error));
        else resolve(response as Response);
      };
      const request = { ...this.#identity, ...fields };
      const options = { deadline: Date.now() + milliseconds };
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

  /** The server refuses a stale session itself. This is for one that answers all the same. */
  #checked<Response extends Reply>(reply: Response, { serverSessionId: expected }: Fields): Response {
    this.wasConnected = true;
    if (expected && reply.serverSessionId && reply.serverSessionId !== expected)
      throw sessionLost(this.#address.endpoint);
    return reply;
  }

  #checkUsable(signal: AbortSignal | undefined): void {
    if (signal?.aborted) throw cancelled(signal);
    if (this.#closing.signal.aborted)
      throw new BallparkError("INVALID_ARGUMENT", "The Spark connection is closed. Connect again.");
  }
}
