// A Spark Connect server on loopback that says what a test tells it to. Its messages are written by field
// number, from Spark's protocol, and share nothing with the client's.

import { readFileSync } from "node:fs";
import { Metadata, Server, ServerCredentials, status } from "@grpc/grpc-js";
import protobuf from "protobufjs";
import { onTestFinished } from "vitest";

const raw = (bytes) => bytes;

/** By field number: an integer, text, bytes, a message, or a list of them. */
export function message(fields) {
  const writer = protobuf.Writer.create();
  for (const [number, values] of Object.entries(fields)) {
    for (const value of [values].flat()) {
      if (typeof value === "number") writer.uint32(number << 3).int64(value);
      else
        writer
          .uint32((number << 3) | 2)
          .bytes(value.constructor === Object ? message(value) : Buffer.from(value));
    }
  }
  return Buffer.from(writer.finish());
}

/** What Spark sent for `SELECT 42`: an Arrow stream of one row. */
export const FORTY_TWO = readFileSync(new URL("../fixtures/forty-two.arrows", import.meta.url));

/** The reply that holds the row at `offset` of the result. */
export const row = (offset = 0) => message({ 2: { 1: 1, 2: FORTY_TWO, 3: offset }, 13: `reply-${offset}` });
export const COMPLETE = message({ 13: "reply-last", 14: {} });

export const sending =
  (...replies) =>
  (call) => {
    for (const reply of replies) call.write(reply);
    call.end();
  };

export const answer = sending(row(), COMPLETE);

/** A failed call's status, with an ErrorInfo of `info` or a RetryInfo of `retryNanos`. */
export function failure(details, { code = status.INTERNAL, info, retryNanos } = {}) {
  const detail = (name, value) => ({ 1: `type.googleapis.com/google.rpc.${name}`, 2: value });
  const entries = Object.entries(info ?? {}).map(([key, value]) => ({ 1: key, 2: value }));
  const attached = [
    ...(info ? [detail("ErrorInfo", { 3: entries })] : []),
    ...(retryNanos ? [detail("RetryInfo", { 1: { 2: retryNanos } })] : []),
  ];
  const metadata = new Metadata();
  metadata.set("grpc-status-details-bin", message({ 1: code, 2: details, 3: attached }));
  return { code, details, metadata };
}

export const failing = (error) => (call) => call.emit("error", error);

export const SERVER_SESSION = "the-servers-own-id";

const succeed = (done) => done(null, message({ 4: SERVER_SESSION }));

/** `calls` has each call's method, headers and request as text. */
export async function mockSpark({
  execute = sending(COMPLETE),
  reattach = sending(COMPLETE),
  config = succeed,
  tls,
} = {}) {
  const server = new Server();
  const calls = [];
  const streams = { ExecutePlan: execute, ReattachExecute: reattach };
  for (const method of [...Object.keys(streams), "Config", "Interrupt", "ReleaseExecute", "ReleaseSession"]) {
    const stream = streams[method];
    const handle = (call, done) => {
      calls.push({ method, headers: call.metadata.getMap(), request: call.request.toString("latin1") });
      return stream ? stream(call, server) : (method === "Config" ? config : succeed)(done);
    };
    const path = `/spark.connect.SparkConnectService/${method}`;
    server.register(path, handle, raw, raw, stream ? "serverStream" : "unary");
  }
  const security = tls ? ServerCredentials.createSsl(null, [tls]) : ServerCredentials.createInsecure();
  const port = await new Promise((resolve, reject) =>
    server.bindAsync("127.0.0.1:0", security, (error, bound) => (error ? reject(error) : resolve(bound))),
  );
  onTestFinished(() => server.forceShutdown());
  /** Without those that release replies, which are not waited for. */
  const methods = () => calls.map(({ method }) => method).filter((method) => method !== "ReleaseExecute");
  return { port, calls, methods, server, address: `sc://127.0.0.1:${port}` };
}
