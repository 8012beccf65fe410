// What must hold over a real connection, on every runtime. The service runs with `ENVIRONMENT`.

import assert from "node:assert/strict";
import { request } from "node:http";
import { connect } from "node:net";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { parquetWriteBuffer } from "hyparquet-writer";
import { KNOWN_HOSTILE } from "./hostile-requests.js";
import { zstdFrame } from "./zstd-frame.js";

export const ENVIRONMENT = { BALLPARK_TOKEN: "open-sesame", BALLPARK_MAX_STREAMED_BYTES: "4000000" };

const AUTHORIZED = { Authorization: `Bearer ${ENVIRONMENT.BALLPARK_TOKEN}` };
const ROWS = 100_000;
const NUMBERS = Array.from({ length: ROWS }, (_, i) => i + 1);
const CSV = `n,digit\n${NUMBERS.map((n) => `${n},d${n % 10}`).join("\n")}\n`;

function post(url: string, body: unknown, headers = {}): Promise<Response> {
  const init = { method: "POST", body, headers: { ...AUTHORIZED, ...headers }, duplex: "half" };
  return fetch(url, init as RequestInit);
}

async function expectRows(answer: Promise<Response>, rows: object[]): Promise<void> {
  const body = await (await answer).json();
  assert.deepEqual(body.rows ?? body, rows);
}

/** Sends the pieces as chunks, and gives the answer as soon as it comes, as curl does. */
function upload(url: string, pieces: Iterable<string | Uint8Array>): Promise<{ code?: string }> {
  return new Promise((resolve, reject) => {
    const outgoing = request(url, { method: "POST", headers: AUTHORIZED, agent: false }, (response) => {
      text(response)
        .then(JSON.parse)
        .then(resolve, reject)
        .finally(() => outgoing.destroy());
    });
    Readable.from(pieces).pipe(outgoing.on("error", reject));
  });
}

const FIRST_DIGIT = [{ item: "d0", count: ROWS / 10, lower: ROWS / 10, upper: ROWS / 10 }];

export const SERVICE_CHECKS: Readonly<Record<string, (url: string) => Promise<void>>> = {
  "needs the token": async (url) => {
    assert.equal((await post(`${url}/v1/top-k`, "a", { Authorization: "Bearer no" })).status, 401);
  },
  "describes itself": async (url) => {
    assert.equal((await (await fetch(`${url}/openapi.json`)).json()).openapi, "3.1.0");
  },
  "reads chunked CSV": (url) =>
    expectRows(post(`${url}/v1/top-k?column=digit&k=1`, new Blob([CSV]).stream()), FIRST_DIGIT),
  "reads gzipped NDJSON": (url) => {
    const body = gzipSync(NUMBERS.map((n) => `{"digit":"d${n % 10}"}\n`).join(""));
    return expectRows(
      post(`${url}/v1/top-k?column=digit&k=1`, body, { "Content-Encoding": "gzip" }),
      FIRST_DIGIT,
    );
  },
  "reads a log in Zstandard": (url) => {
    const body = zstdFrame(
      '192.0.2.1 - - [03/Mar/2025:09:10:00 +0000] "GET /a HTTP/1.1" 200 10\n'.repeat(100),
    );
    return expectRows(post(`${url}/v1/distinct?column=ip`, body, { "Content-Encoding": "zstd" }), [
      { count: 1, lower: 1, upper: 1 },
    ]);
  },
  "answers or refuses requests that ask for too much": async (url) => {
    for (const [name, { path, body }] of Object.entries(KNOWN_HOSTILE)) {
      const { rows, code } = await (await post(url + path, body())).json();
      assert.ok(rows || /^LIMIT_EXCEEDED\.(?!TIME|MEMORY)/.test(code), `${name}: ${code}`);
    }
  },
  "reads Parquet": (url) => {
    const body = parquetWriteBuffer({ columnData: [{ name: "n", data: NUMBERS.slice(0, 100) }] });
    return expectRows(post(`${url}/v1/percentile?percentages=0.07`, body), [{ percentage: 0.07, value: 7 }]);
  },
  "reads Windows-1252": (url) => {
    const body = Buffer.from([0x80, 0x0a]);
    return expectRows(post(`${url}/v1/top-k?encoding=windows-1252`, body), [
      { item: "€", count: 1, lower: 1, upper: 1 },
    ]);
  },
  "merges the sketch files of a form": async (url) => {
    const file = await (await post(`${url}/v1/top-k?column=digit&save`, CSV)).blob();
    const form = new FormData();
    for (const name of ["a", "b"]) form.append("sketch", file, name);
    const count = ROWS / 5;
    await expectRows(post(`${url}/v1/estimate?k=1`, form), [
      { item: "d0", count, lower: count, upper: count },
    ]);
  },
  "refuses a form that is cut between its parts": async (url) => {
    const file = await (await post(`${url}/v1/top-k?save`, "a")).text();
    const part = `--cut\r\nContent-Disposition: form-data; name="sketch"; filename="a"\r\n\r\n${file}\r\n`;
    const send = (body: string): Promise<Response> =>
      post(`${url}/v1/merge`, body, { "Content-Type": "multipart/form-data; boundary=cut" });
    assert.equal((await send(`${part}--cut--\r\n`)).status, 200);
    for (const body of [part, part + part.slice(0, 7), part + part.slice(0, -20)]) {
      assert.equal((await send(body)).status, 422);
    }
  },
  "gives no answer from a body that ends early": async (url) => {
    const { hostname, port } = new URL(url);
    const head = `POST /v1/top-k HTTP/1.1\r\nHost: a\r\nAuthorization: ${AUTHORIZED.Authorization}\r\n`;
    for (const rest of ["Content-Length: 9\r\n\r\na\n", "Transfer-Encoding: chunked\r\n\r\n2\r\na\n\r\n"]) {
      const answer = await text(connect(Number(port), hostname).end(head + rest)).catch(() => "");
      assert.doesNotMatch(answer, /^HTTP\/1.1 [25]00/);
    }
  },
  "runs SQL": (url) => {
    const body = '{"sql":"SELECT x + 1 AS y FROM t","tables":{"t":[{"x":9007199254740993}]}}';
    return expectRows(post(`${url}/v1/sql`, body), [{ y: "9007199254740994" }]);
  },
  "refuses a chunked body that is too long": async (url) => {
    assert.equal(
      (await upload(`${url}/v1/top-k`, Array(4).fill(CSV.repeat(2)))).code,
      "LIMIT_EXCEEDED.BODY_SIZE",
    );
  },
  "refuses gzip that inflates too far": async (url) => {
    const member = gzipSync(" ".repeat(10_000_000));
    assert.equal((await upload(`${url}/v1/sql`, Array(100).fill(member))).code, "LIMIT_EXCEEDED.BODY_SIZE");
  },
  "gets an early refusal to a client that is still sending": async (url) => {
    for (let i = 0; i < 3; i++) {
      const response = await post(`${url}/v1/top-k?column=nothing`, CSV.repeat(3));
      assert.equal((await response.json()).code, "UNRESOLVED_COLUMN");
    }
  },
};
