// Spark Connect's connection string: `sc://host:port/;name=value;...`.

import { BallparkError, quote } from "@ballpark/core";

export interface Address {
  /** `host:port`. The only part that messages show, as the rest may be secret. */
  readonly endpoint: string;
  readonly usesTls: boolean;
  readonly userId: string;
  readonly userAgent: string;
  /** A session to join. Without it a new one is made. */
  readonly sessionId?: string;
  readonly maxMessageBytes: number;
  /** For one call, in a row. */
  readonly maxRetries: number;
  readonly channelOptions: Readonly<Record<string, number>>;
  /** Sent with every call. */
  readonly headers: Readonly<Record<string, string>>;
}

const DEFAULT_PORT = 15002;
const SHAPE = /^sc:\/\/(\[[\da-f:.]+\]|[\w.-]+)(?::(\d{1,5}))?(?:\/(?:;(.*))?)?$/is;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

export function parseAddress(connectionString: string): Address {
  const match = typeof connectionString === "string" ? SHAPE.exec(connectionString) : null;
  if (match === null)
    throw invalid("must look like sc://host:15002 or sc://host:443/;use_ssl=true;token=...");
  const [, host, port = DEFAULT_PORT, tail = ""] = match;
  if (Number(port) < 1 || Number(port) > 65_535)
    throw invalid(`has the port ${port}, not one from 1 to 65535`);
  const parameters = new Parameters(tail);
  const { SPARK_CONNECT_AUTHENTICATE_TOKEN: tokenOfEnvironment, USER: user = "" } = process.env;
  const token = parameters.take("token") ?? (tokenOfEnvironment || undefined);
  const sessionId = parameters.take("session_id");
  if (sessionId !== undefined && !UUID.test(sessionId)) throw invalid("has a session_id that is not a UUID");
  const address = {
    endpoint: `${host}:${port}`,
    // As in Spark's clients, a token never leaves this machine in the clear.
    usesTls: parameters.flag("use_ssl", false) || (token !== undefined && host.toLowerCase() !== "localhost"),
    userId: parameters.take("user_id") ?? user,
    userAgent: parameters.take("user_agent") ?? "ballpark",
    sessionId,
    maxMessageBytes: parameters.count("grpc_max_message_size", 128 * 2 ** 20),
    maxRetries: parameters.count("max_retries", 15, 0),
    channelOptions: keepalive(parameters),
  };
  return { ...address, headers: checkHeaders({ ...parameters.rest(), ...bearer(token) }) };
}

/** The defaults are those of Spark's clients. Pings find a connection that died without a word. */
function keepalive(parameters: Parameters): Address["channelOptions"] {
  const options = {
    "grpc.keepalive_time_ms": parameters.count("grpc_keepalive_time_ms", 60_000),
    "grpc.keepalive_timeout_ms": parameters.count("grpc_keepalive_timeout_ms", 20_000),
    "grpc.keepalive_permit_without_calls": Number(parameters.flag("grpc_keepalive_without_calls", true)),
  };
  return parameters.flag("grpc_keepalive_enabled", true) ? options : {};
}

function bearer(token: string | undefined): Record<string, string> {
  return token === undefined ? {} : { authorization: `Bearer ${token}` };
}

function checkHeaders(headers: Record<string, string>): Record<string, string> {
  for (const [name, value] of Object.entries(headers)) {
    if (/^[\w.-]+$/.test(name) && !name.endsWith("-bin") && /^[ -~]*$/.test(value)) continue;
    throw invalid(`cannot send ${quote(name)} as a header, whose name and value must be plain ASCII`);
  }
  return headers;
}

/** Each is taken once. Those that are left become headers. */
class Parameters {
  readonly #values = new Map<string, string>();

  constructor(text: string) {
    for (const pair of text.split(";").filter(Boolean)) {
      const [, name, value] = /^([^=]+)=(.+)$/s.exec(pair) ?? [];
      if (name === undefined) throw invalid("has a parameter that is not name=value");
      try {
        this.#values.set(name, decodeURIComponent(value));
      } catch {
        throw invalid(`has a stray % in ${name}; write it as %25`);
      }
    }
  }

  take(name: string): string | undefined {
    const value = this.#values.get(name);
    this.#values.delete(name);
    return value;
  }

  flag(name: string, otherwise: boolean): boolean {
    const value = this.take(name)?.toLowerCase() ?? String(otherwise);
    if (value === "true" || value === "false") return value === "true";
    throw invalid(`has ${name}=${quote(value)}, which must be true or false`);
  }

  count(name: string, otherwise: number, least = 1): number {
    const value = this.take(name) ?? String(otherwise);
    if (/^\d{1,10}$/.test(value) && Number(value) >= least) return Number(value);
    throw invalid(
      `has ${name}=${quote(value)}, which must be a ${least > 0 ? "positive integer" : "whole number"}`,
    );
  }

  rest(): Record<string, string> {
    return Object.fromEntries(this.#values);
  }
}

function invalid(fault: string): BallparkError {
  return new BallparkError("INVALID_ARGUMENT", `The Spark connection string ${fault}.`);
}
