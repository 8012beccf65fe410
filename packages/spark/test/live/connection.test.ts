import { randomUUID } from "node:crypto";
import { parseQuery } from "@ballpark/query";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { parseAddress } from "../../src/connect/address.js";
import { Channel } from "../../src/connect/channel.js";
import { METHODS } from "../../src/connect/protocol.js";
import { rowsOf } from "../../src/connect/rows.js";
import { Session } from "../../src/connect/session.js";
import { sparkEngine } from "../../src/index.js";
import { cuttingProxy } from "../support/proxy.js";
import { CONNECTION, remote, session, sparkRows } from "../support/spark.js";

const ROWS = 300_000;

beforeAll(() =>
  sparkRows(`CREATE TEMPORARY VIEW many AS SELECT id, md5(string(id)) AS text FROM range(0, ${ROWS}, 1, 4)`),
);

function connect(connection) {
  const engine = sparkEngine(connection);
  onTestFinished(engine.close);
  return (sql) => engine.run(parseQuery(sql));
}

test("a job outlives a proxy that cuts its stream again and again", async () => {
  const proxy = await cuttingProxy(CONNECTION, 2_500_000);
  const { rows } = await connect(proxy.address)("SELECT id, text FROM many ORDER BY id");
  expect(proxy.cuts).toBeGreaterThanOrEqual(4);
  expect([rows.length, rows.every(([id], i) => id === BigInt(i))]).toEqual([ROWS, true]);
});

test("a state that is larger than a message comes in chunks", async () => {
  const run = connect(`${CONNECTION};grpc_max_message_size=100000`);
  const { rows } = await run("SELECT approx_top_k(text, 1, 50000) FROM many WHERE id < 40000");
  expect(rows[0][0]).toMatchObject([[expect.any(String), 1n]]);
});

test("so does a value beyond the default limit on a message", async () => {
  const [[text]] = await sparkRows("SELECT repeat(string(id), 145000000) FROM range(0, 1, 1, 1)");
  expect(text.length).toBe(145_000_000);
});

test("a session that the server has made anew runs nothing without its settings", async () => {
  const address = { ...parseAddress(CONNECTION), sessionId: randomUUID() };
  const [own, other] = [new Session(address), new Channel(address)];
  onTestFinished(() => Promise.all([own.close(), other.close()]));
  await own.configure();
  // With `allow_reconnect`, the server forgets the session as a restart would.
  const { serialize } = METHODS.releaseSession;
  const forget = {
    ...METHODS.releaseSession,
    serialize: (request) => Buffer.concat([serialize(request), Buffer.of(4 << 3, 1)]),
  };
  await other.call(forget, {}, undefined);
  const zone = async () => (await rowsOf(own.execute({ sql: "SELECT current_timezone()" })).next()).value;
  await expect(zone()).rejects.toMatchObject({
    code: "REMOTE_UNAVAILABLE",
    message: expect.stringContaining("restart"),
  });
  await own.configure();
  expect(await zone()).toEqual([["UTC"]]);
});

test("an error's class and parameters come from ErrorInfo", async () => {
  const { cause } = await session.describe({ sql: "SELECT no_such_function(1)" }).catch((error) => error);
  expect(cause).toMatchObject({
    errorClass: "UNRESOLVED_ROUTINE",
    parameters: { routineName: "`no_such_function`" },
  });
});

test("a long job tells its progress", async () => {
  await sparkRows("CREATE TEMPORARY VIEW endless AS SELECT id FROM range(0, 10000000000000, 1, 2)");
  const controller = new AbortController();
  const run = remote("SELECT max(id % 7) FROM endless", {
    signal: controller.signal,
    onProgress: (progress) => controller.abort(progress),
  });
  await expect(run).rejects.toMatchObject({
    code: "CANCELLED",
    cause: { tasks: { done: 0, total: expect.any(Number) } },
  });
});
