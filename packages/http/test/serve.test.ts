import { once } from "node:events";
import { readFileSync } from "node:fs";
import { request } from "node:http";
import { connect } from "node:net";
import { json, text } from "node:stream/consumers";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { ENVIRONMENT, SERVICE_CHECKS } from "../scripts/service-checks.js";
import { type Service, serve } from "../src/node/index.js";
import { refusal, start, THREAD_ENTRY } from "./support.js";

/** A request that the server has taken up, and whose body has not ended. */
async function inFlight({ url }: Service) {
  const outgoing = request(`${url}/v1/top-k`, { method: "POST", headers: { Expect: "100-continue" } });
  await once(outgoing, "continue");
  outgoing.write("a\n");
  return outgoing;
}

describe("with settings from the environment", () => {
  let service: Service;
  beforeAll(async () => {
    for (const [name, value] of Object.entries(ENVIRONMENT)) vi.stubEnv(name, value);
    service = await serve({
      port: 0,
      threadEntry: THREAD_ENTRY,
      token: undefined,
      limits: { maxStreamedBytes: undefined },
    });
    vi.unstubAllEnvs();
  });
  afterAll(() => service.close());

  test.each(Object.entries(SERVICE_CHECKS))("the service %s", (_, check) => check(service.url));
});

test("it listens on loopback, and leaves the globals alone", async () => {
  const before = [Request, Response];
  expect((await start()).url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  expect([Request, Response]).toEqual(before);
});

test("a port that is taken or impossible is an error that says so", async () => {
  const port = Number(new URL((await start()).url).port);
  await expect(start({ port })).rejects.toMatchObject({
    code: "IO_ERROR",
    message: expect.stringContaining("in use"),
  });
  await expect(start({ port: 65_536 })).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
});

test("a malformed Host header is a problem document too", async () => {
  const outgoing = request(`${(await start()).url}/healthz`, { headers: { Host: "not a host" } }).end();
  const [response] = await once(outgoing, "response");
  expect(await json(response)).toMatchObject({ status: 400, code: "INVALID_ARGUMENT" });
});

test("a client that sends all before it reads still gets an early refusal", async () => {
  const socket = connect(Number(new URL((await start()).url).port), "127.0.0.1").pause();
  const send = promisify(socket.write.bind(socket));
  const piece = "x\n".repeat(2_000_000);
  await send(
    `POST /v1/top-k?k=x HTTP/1.1\r\nHost: a\r\nConnection: close\r\nContent-Length: ${4 * piece.length}\r\n\r\n`,
  );
  for (let i = 0; i < 4; i++) await send(piece);
  expect(await text(socket)).toMatch(/^HTTP\/1.1 400 .*"code":"DATATYPE_MISMATCH/s);
});

test("SIGTERM lets a request finish, and takes no new one", async () => {
  const listeners = process.listeners("SIGTERM");
  const service = await start();
  const outgoing = await inFlight(service);
  process.listeners("SIGTERM").at(-1)("SIGTERM");
  await expect(fetch(`${service.url}/healthz`)).rejects.toThrow();
  const [response] = await once(outgoing.end("a\n"), "response");
  expect(await json(response)).toMatchObject({ rows: [{ item: "a", count: 2 }] });
  await service.closed;
  expect(process.listeners("SIGTERM")).toEqual(listeners);
});

test("a second stop cuts a request off", async () => {
  const service = await start();
  const outgoing = await inFlight(service);
  service.close();
  const [[error]] = await Promise.all([once(outgoing, "error"), service.close()]);
  expect(error.code).toBe("ECONNRESET");
});

test("a dropped connection is no fault, and the service goes on", async () => {
  const log = vi.spyOn(console, "error");
  const service = await start();
  (await inFlight(service)).on("error", () => {}).destroy();
  expect(await refusal(fetch(`${service.url}/nothing`))).toMatch(/^404/);
  await service.close();
  expect(log).not.toHaveBeenCalled();
});

test("the log has a line for each request, with nothing that the client wrote", async () => {
  const lines = [];
  const { url } = await start({ token: "secret-token", log: (line) => lines.push(line) });
  const init = {
    method: "POST",
    body: "secret,b\nsecret,1\nsecret,2\n",
    headers: { Authorization: "Bearer secret-token" },
  };
  for (const path of ["v1/top-k?column=secret", "v1/kll?column=secret", "secret"])
    await fetch(`${url}/${path}`, init);
  expect(lines).toEqual([
    expect.stringMatching(/^time=\S+Z method=POST route=\/v1\/top-k status=200 rows=2 duration=[\d.]+ms$/),
    expect.stringMatching(/ route=\/v1\/kll status=4\d\d rows=0 /),
    expect.stringMatching(/ route=other status=404 /),
  ]);
  expect(lines.join()).not.toContain("secret");
});

test("the page is at /, without the token, if there is one", async () => {
  const page = new URL(import.meta.url);
  const { url } = await start({ token: "t", page });
  const response = await fetch(url);
  expect([response.headers.get("Content-Type"), await response.text()]).toEqual([
    "text/html; charset=utf-8",
    readFileSync(page, "utf8"),
  ]);
  expect((await fetch(url, { method: "POST" })).status).toBe(405);
  expect(await refusal(fetch((await start({ page: new URL("absent.html", page) })).url))).toMatch(/^404/);
});
