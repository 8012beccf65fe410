// A Spark Connect server on loopback that says what a test tells it to.

import { readFileSync } from "node:fs";
import { Server, ServerCredentials } from "@grpc/grpc-js";
import protobuf from "protobufjs";
import { onTestFinished } from "vitest";

const raw = (bytes) => bytes;

/** A message of one length-delimited field. */
const field = (number, bytes) =>
  Buffer.from(
    protobuf.Writer.create()
      .uint32((number << 3) | 2)
      .bytes(bytes)
      .finish(),
  );

/** What Spark sent for `SELECT 42`. */
export const FORTY_TWO = field(
  2,
  field(2, readFileSync(new URL("../fixtures/forty-two.arrows", import.meta.url))),
);

export function answer(call) {
  call.write(FORTY_TWO);
  call.end();
}

/** `calls` has each call's method, headers and request as text. Any unary call gets an empty answer. */
export async function mockSpark({
  execute = (call) => call.end(),
  unary = (done) => done(null, Buffer.alloc(0)),
  tls,
} = {}) {
  const server = new Server();
  const calls = [];
  for (const method of ["Config", "ExecutePlan", "Interrupt", "ReleaseSession"]) {
    const isStream = method === "ExecutePlan";
    const handle = (call, done) => {
      calls.push({ method, headers: call.metadata.getMap(), request: call.request.toString("latin1") });
      return isStream ? execute(call, server) : unary(done);
    };
    server.register(
      `/spark.connect.SparkConnectService/${method}`,
      handle,
      raw,
      raw,
      isStream ? "serverStream" : "unary",
    );
  }
  const security = tls ? ServerCredentials.createSsl(null, [tls]) : ServerCredentials.createInsecure();
  const port = await new Promise((resolve, reject) =>
    server.bindAsync("127.0.0.1:0", security, (error, bound) => (error ? reject(error) : resolve(bound))),
  );
  onTestFinished(() => server.forceShutdown());
  return { port, calls, server, address: `sc://127.0.0.1:${port}` };
}
