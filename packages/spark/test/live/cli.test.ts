// The built CLI beside a real Spark.

import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { ballpark, ROOT, rowsFrom } from "../support/cli.js";
import { page } from "../support/manual.js";
import { answer, mockSpark } from "../support/mock-server.js";
import { scratchFolder } from "../support/scratch.js";
import { CONNECTION, sparkRows } from "../support/spark.js";

const folder = scratchFolder();
const REMOTE = `--remote=${CONNECTION}`;
const REQUESTS = `${ROOT}docs/examples/requests.csv`;
const day = (n) => `${ROOT}docs/examples/days/2025-03-0${n}.csv`;

test("Spark loads saved files with the manual's snippet", async () => {
  const text = page("spark.md").replaceAll("/sketches/", `${folder}/`);
  for (const [, command] of text.matchAll(/^ballpark (.* docs\/examples.* --save .*)$/gm))
    await rowsFrom(command.split(" "));
  const results = [];
  for (const statement of /```sparksql\n(.*?);\n```/s.exec(text)[1].split(";"))
    results.push(await sparkRows(statement));
  const exact = `SELECT path, count(*) AS n FROM '${REQUESTS}' GROUP BY path ORDER BY n DESC LIMIT 3`;
  expect(results[1]).toEqual((await rowsFrom(["sql", exact])).map(({ path, n }) => [path, BigInt(n)]));
  const p99 = await rowsFrom(["estimate", `${folder}/latency.sketch`, "-p0.99"]);
  expect(results[3]).toEqual(p99.map(({ region, value }) => [region, value]));
  const [{ n }] = await rowsFrom([
    "sql",
    `SELECT count(*) AS n FROM (SELECT path FROM '${REQUESTS}' GROUP BY path)`,
  ]);
  expect(results[5]).toEqual([[BigInt(n)]]);
});

test.each([
  ["top-k", "-c", "status", "--group-by", "region", "-k", "3"],
  ["percentile", "-c", "latency_ms", "--where", "status >= 400", "-p", "0,0.07,0.5,1"],
  ["distinct", "-c", "latency_ms", "--every", "1d", "--lg-k", "8"],
  [
    "top-k",
    "-c",
    "upper(split_part(path, '/', 2)) AS section",
    "--group-by",
    "status >= 500",
    "--every",
    "6h",
  ],
  ["top-k", "-c", "status", "--column-type", "status=string"],
  ["kll", "-c", "bytes", "--type", "double", "-k", "4000"],
])("%s --remote prints what a local run does", async (command, ...flags) => {
  expect(await rowsFrom([command, REQUESTS, ...flags, REMOTE])).toEqual(
    await rowsFrom([command, REQUESTS, ...flags]),
  );
});

test("sql --remote takes named files", async () => {
  const args = [
    "sql",
    "SELECT date_trunc('day', r.time) AS day, approx_top_k(path, 2) FROM r GROUP BY 1 ORDER BY 1",
    `--table=r=${REQUESTS}`,
  ];
  expect(await rowsFrom([...args, REMOTE])).toEqual(await rowsFrom(args));
});

test.each([
  ["top-k", "-c", "status"],
  ["distinct", "-c", "bytes"],
  ["kll", "-c", "bytes", "-k", "4000"],
])("%s --remote --save merges with a local file", async (command, ...own) => {
  const flags = [...own, "--group-by", "region"];
  const [there, here] = [`${folder}/${command}-there`, `${folder}/${command}-here`];
  await rowsFrom([command, day(3), day(4), ...flags, "--save", there, REMOTE]);
  await rowsFrom([command, day(5), ...flags, "--save", here]);
  expect(await rowsFrom(["estimate", there, here])).toEqual(await rowsFrom([command, REQUESTS, ...flags]));
});

test("saving a percentile state is refused, with the alternative", async () => {
  const { status, stdout, stderr } = await ballpark([
    "percentile",
    REQUESTS,
    "-c",
    "bytes",
    "--save",
    `${folder}/no`,
    REMOTE,
  ]);
  expect([status, stdout, existsSync(`${folder}/no`)]).toEqual([2, "", false]);
  expect(stderr).toMatch(/UNSUPPORTED_FEATURE.*percentile state.*kll/s);
});

test.each([
  [["describe", REQUESTS], /describe/],
  [["top-k", REQUESTS, "-c", "path", "--log-format", "combined"], /--log-format/],
  [["top-k", REQUESTS, "-c", "path", "--refresh", "1s"], /refresh/],
])("%j is refused by name", async (args, words) => {
  const { status, stderr } = await ballpark([...args, REMOTE]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(words)]);
});

test("Ctrl-C stops the job on the cluster", async () => {
  await sparkRows("CREATE TEMPORARY VIEW endless AS SELECT id FROM range(0, 10000000000000, 1, 2)");
  const run = ballpark(["kll", "endless", REMOTE]);
  // The job takes both of the server's cores, so once it has started a small one waits until it has gone.
  let probe = null;
  do probe = sparkRows("SELECT sum(id) FROM range(3)");
  while (await Promise.race([probe, sleep(5000, false)]));
  run.child.kill("SIGINT");
  expect(await run).toMatchObject({ status: "SIGINT", stdout: "" });
  expect(await probe).toEqual([[3n]]);
  expect(await sparkRows("SELECT sum(id) FROM range(3)")).toEqual([[3n]]);
});

describe("TLS", () => {
  const [key, certificate] = [`${folder}/key.pem`, `${folder}/certificate.pem`];
  const subject = ["-subj", "/CN=localhost", "-addext", "subjectAltName=DNS:localhost"];
  execFileSync(
    "openssl",
    ["req", "-x509", "-newkey", "rsa:2048", "-nodes", "-keyout", key, "-out", certificate, ...subject],
    { stdio: "pipe" },
  );

  async function ask(env) {
    const tls = { private_key: readFileSync(key), cert_chain: readFileSync(certificate) };
    const { port, calls } = await mockSpark({ tls, execute: answer });
    const remote = `--remote=sc://localhost:${port}/;use_ssl=true;token=t`;
    return { ...(await ballpark(["sql", "SELECT 42 AS n", "--format=ndjson", remote], env)), calls };
  }

  test("carries the token to a server that is trusted", async () => {
    const { stdout, stderr, calls } = await ask({
      NODE_EXTRA_CA_CERTS: certificate,
      GRPC_DEFAULT_SSL_ROOTS_FILE_PATH: undefined,
    });
    expect(stdout, stderr).toBe('{"n":42}\n');
    expect([...new Set(calls.map(({ headers }) => headers.authorization))]).toEqual(["Bearer t"]);
  });

  test("sends nothing to one that is not", async () => {
    const { stdout, stderr, calls } = await ask({});
    expect([stdout, calls]).toEqual(["", []]);
    expect(stderr).toMatch(/REMOTE_UNAVAILABLE.*certificate/s);
  });
});
