// The command line itself: flags, statuses, pipes and signals. The conformance suite checks the answers.

import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:net";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { BALLPARK, ballpark, folderWith, shell, start } from "./process.js";

const SALES = "shop,day,item,n\na,1,x,-7\na,1,x,2\nb,2,=y,3\n";
const numbers = (count) => Array.from({ length: count }, (_, i) => i).join("\n");

describe("an error", () => {
  it.each([
    [["topk"], 2, /^Error \[INVALID_ARGUMENT\] .* Did you mean "top-k"\?/],
    [["top-k", "--colum=x"], 2, /^Error \[INVALID_ARGUMENT\] .* Did you mean --column\?/],
    [["top-k", "-k", "1", "-k", "2"], 2, /^Error \[INVALID_ARGUMENT\] .*--k .* once/],
    [["top-k", "--remote", "sc://127.0.0.1:1"], 2, /Spark cannot read standard input/],
    [["top-k", "--header", "--no-header"], 2, /^Error \[INVALID_ARGUMENT\] .* contradict/],
    [
      ["top-k", "--limit", "maxGroups=1", "--limit", "maxGroups=2"],
      2,
      /^Error \[INVALID_ARGUMENT\] .* twice/,
    ],
    [
      ["sql", "SELECT * FROM a UNION ALL SELECT * FROM '-'", "--table", "a=-"],
      2,
      /Standard input is named twice/,
    ],
    [["top-k", "-c", "\u202e\u009b"], 2, /^Error \[UNRESOLVED_COLUMN\] .*"\\u202e\\u009b".* "shop", "day"/],
    [["kll", "-c", "item", "--type", "double"], 1, /^Error \[CAST_INVALID_INPUT\] .*line 2/],
    [
      ["top-k", "-c", "n", "--group-by", "shop", "--limit", "maxGroups=1"],
      1,
      /GROUPS\] .*--limit maxGroups=\d+/,
    ],
  ])("of %j has status %i, its code and no stack", async (args, status, message) => {
    const result = await ballpark(args, { input: SALES });
    expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(message) });
    expect(result.stderr.trimEnd().split("\n")).toHaveLength(1);
  });

  it.skipIf(!existsSync("/dev/full"))("is reported when the output cannot be written", async () => {
    const result = await shell(`${BALLPARK} sql 'SELECT 1' > /dev/full`);
    expect(result).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^Error \[IO_ERROR\] [^\n]*\n$/),
    });
  });

  it("is reported when a file takes only part of the output", async () => {
    const line = `ulimit -f 1; seq 300 | ${BALLPARK} top-k -k 300 > out`;
    expect(await shell(line, { cwd: folderWith() })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("[IO_ERROR]"),
    });
  });

  it("ends the run although the input goes on", async () => {
    const { child, ended } = start(["top-k", "-c", "missing"]);
    child.stdin.write(SALES + "a,1,x,1\n".repeat(500_000));
    expect((await ended).status).toBe(2);
  });
});

describe("flags", () => {
  it("add up when they are lists, and never swallow a file's name", async () => {
    const line = "percentile -c n --group-by shop --group-by day -p 0 -p 1 sales.csv --format csv -q";
    expect(await ballpark(line.split(" "), { cwd: folderWith({ "sales.csv": SALES }) })).toMatchObject({
      stdout: "shop,day,percentage,value\na,1,0,-7\na,1,1,2\nb,2,0,3\nb,2,1,3\n",
      stderr: "",
    });
  });

  it("take negative values, and sketches flow through a pipe", async () => {
    const line = `printf '%s\\n' -7 2 | ${BALLPARK} kll --save - | ${BALLPARK} estimate --rank -5,-8 --format csv`;
    expect((await shell(line)).stdout).toBe("value,rank\n-5,0.5\n-8,0\n");
  });

  it("reach the reader and the writer", async () => {
    const input = Buffer.from("title\n=é|1,5\n=é|2,5\n", "latin1");
    const reading =
      "--input-format csv --skip-lines 1 --no-header --delimiter | --encoding latin1 --decimal ,";
    const args = ["sql", "SELECT _c0, sum(_c1) AS n FROM '-' GROUP BY 1", ...reading.split(" ")];
    expect((await ballpark([...args, "--format", "csv", "--raw"], { input })).stdout).toBe("_c0,n\n=é,4\n");
  });

  it("do not silence the count of skipped rows", async () => {
    const result = await ballpark(["top-k", "-c", "item", "--skip-invalid", "-q"], {
      input: `${SALES}a,1,x,1,extra\n`,
    });
    expect(result).toMatchObject({ status: 0, stderr: "Warning: --skip-invalid left out 1 row.\n" });
  });
});

describe("sql", () => {
  it("takes a query that opens with a comment, and a table of several files", async () => {
    const cwd = folderWith({ "a.csv": SALES, "b=c.csv": SALES });
    const args = ["sql", "-- k=1\nSELECT count(*) AS n FROM t", "--table", "t=a.csv", "--table", "t=b=c.csv"];
    expect(await ballpark(args, { cwd })).toMatchObject({
      stdout: "n\n6\n",
      stderr: "6 rows read, 1 returned.\n",
    });
  });

  it("reads a query from standard input", async () => {
    expect((await ballpark(["sql", "-"], { input: "\ufeffSELECT 'é' AS x;\r\n" })).stdout).toBe("x\né\n");
  });
});

describe("a large output", () => {
  it("arrives whole through a slow pipe", async () => {
    const { child, ended } = start([
      "sql",
      "SELECT * FROM '-'",
      "--input-format",
      "lines",
      "--format",
      "csv",
    ]);
    child.stdout.pause();
    child.stdin.end(numbers(100_000));
    await once(child.stdout, "readable");
    setTimeout(() => child.stdout.resume(), 100);
    expect((await ended).stdout).toBe(`value\n${numbers(100_000)}\n`);
  });

  it("ends quietly when the pipe closes", async () => {
    const cwd = folderWith({ "n.txt": numbers(20_000) });
    const result = await shell(`${BALLPARK} top-k n.txt -k 20000 | head -n 1`, { cwd });
    expect(result).toMatchObject({ status: 0, stdout: expect.stringMatching(/^ *item .*\n$/), stderr: "" });
  });
});

it("cancels a remote run on Ctrl-C, even if the server never answers", async () => {
  const server = createServer((socket) => socket.on("error", () => {})).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const { child, ended } = start([
    "top-k",
    "sales",
    "-c",
    "x",
    "--remote",
    `sc://127.0.0.1:${server.address().port}`,
  ]);
  await once(server, "connection");
  child.kill("SIGINT");
  expect(await ended).toMatchObject({ signal: "SIGINT", stdout: "", stderr: "" });
});

it("serves with the token of its environment, and stops on SIGTERM", async () => {
  const { child, text, ended } = start(["serve", "--port", "0", "--limit", "maxSqlBytes=10"], {
    env: { BALLPARK_TOKEN: "open-sesame" },
  });
  await vi.waitFor(() => expect(text.stderr).toMatch(/^Listening on http:\/\/127\.0\.0\.1:\d+\n$/), 30_000);
  const url = `${text.stderr.trim().split(" ").at(-1)}/v1/sql`;
  const post = async (sql, token) => {
    const headers = { "content-type": "application/json", authorization: `Bearer ${token}` };
    return (await fetch(url, { method: "POST", headers, body: JSON.stringify({ sql }) })).status;
  };
  expect(await post("SELECT 1", "wrong")).toBe(401);
  expect(await post("SELECT 1", "open-sesame")).toBe(200);
  expect(await post("SELECT 1 + 1", "open-sesame")).toBe(413);
  child.kill("SIGTERM");
  expect((await ended).status).toBe(0);
  expect(text.stderr.match(/status=\d+/g)).toEqual(["status=401", "status=200", "status=413"]);
});
