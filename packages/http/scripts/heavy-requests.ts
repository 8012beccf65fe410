// Requests that take much memory for their size. Each grows with `n` until a limit refuses it.

import { parquetWriteBuffer } from "hyparquet-writer";
import { createApp } from "../src/index.js";

export interface HeavyRequest {
  readonly path: string;
  /** A size that passes. */
  readonly start: number;
  body(n: number): string | Uint8Array | Promise<Uint8Array>;
}

function repeat(n: number, piece: (i: number) => string, separator = "\n"): string {
  return Array.from({ length: n }, (_, i) => piece(i)).join(separator);
}

const groups = (n: number): string => `g,x\n${repeat(n, (i) => `group${i},${i}`)}`;
const filledGroups = (n: number): string => `g,x\n${repeat(2000 * n, (i) => `${i % n},${i}.5`)}`;
const items = (n: number): string => repeat(n, (i) => `item${i}`);
const numbers = (n: number): string => repeat(n, (i) => `${(i * 7919) % n}.5`);

function sql(start: number, text: (n: number) => string, rows?: (n: number) => string): HeavyRequest {
  const body = (n: number): string =>
    `{"sql":${JSON.stringify(text(n))},"tables":{"t":[${rows?.(n) ?? ""}]}}`;
  return { path: "/v1/sql", start, body };
}

function table(start: number, text: string, row: (i: number) => string): HeavyRequest {
  return sql(
    start,
    () => text,
    (n) => repeat(n, row, ","),
  );
}

async function sketchFile(path: string, body: string): Promise<Uint8Array> {
  const app = createApp({ limits: { maxStateBytes: Infinity } });
  const response = await app.fetch(new Request(`http://localhost${path}&save`, { method: "POST", body }));
  return new Uint8Array(await response.arrayBuffer());
}

function parquet(n: number, value: (i: number) => unknown, type: "STRING" | "DOUBLE"): Uint8Array {
  const columnData = [{ name: "x", type, data: Array.from({ length: n }, (_, i) => value(i)) }];
  return new Uint8Array(parquetWriteBuffer({ columnData, rowGroupSize: n }));
}

const BY_GROUP = "column=x&group-by=g";
const COUNT = "SELECT count(*) FROM t";

export const HEAVY_REQUESTS: Readonly<Record<string, HeavyRequest>> = {
  "top-k, many groups": { path: `/v1/top-k?${BY_GROUP}`, start: 10_000, body: groups },
  "percentile, many groups": { path: `/v1/percentile?${BY_GROUP}`, start: 10_000, body: groups },
  "kll, many groups": { path: `/v1/kll?${BY_GROUP}&save`, start: 10_000, body: groups },
  "percentile, full groups": { path: `/v1/percentile?${BY_GROUP}&save`, start: 280, body: filledGroups },
  "top-k, accuracy 1,000,000": { path: "/v1/top-k?accuracy=1000000&save", start: 150_000, body: items },
  "top-k, every item listed": { path: "/v1/top-k?k=500000", start: 30_000, body: items },
  "top-k, long items": {
    path: "/v1/top-k?save",
    start: 2,
    body: (n) => repeat(n, (i) => `é${i}`.padEnd(4e6, "x")),
  },
  "percentile, accuracy 2^31-1": {
    path: "/v1/percentile?accuracy=2147483647&save",
    start: 500_000,
    body: numbers,
  },
  "a wide CSV": {
    path: "/v1/top-k?column=c1",
    start: 49_000,
    body: (n) => `${repeat(n, (i) => `c${i}`, ",")}\n${repeat(n, () => "1", ",")}\n`,
  },
  "a JSON record of many values": {
    path: "/v1/top-k?column=x",
    start: 25_000,
    body: (n) => `{"x":[${repeat(n, () => '{"a":1}', ",")}]}\n`,
  },
  "Parquet strings": {
    path: "/v1/top-k?accuracy=1000000",
    start: 150_000,
    body: (n) => parquet(n, (i) => `item${i}`, "STRING"),
  },
  "Parquet doubles": {
    path: "/v1/percentile?accuracy=2147483647",
    start: 500_000,
    body: (n) => parquet(n, Math.sqrt, "DOUBLE"),
  },
  "a sketch file of many groups": {
    path: "/v1/estimate?histogram=10",
    start: 14_000,
    body: (n) => sketchFile(`/v1/kll?${BY_GROUP}`, groups(n)),
  },
  "a sketch file of many items": {
    path: "/v1/estimate?k=1000000",
    start: 30_000,
    body: (n) => sketchFile("/v1/top-k?accuracy=1000000", items(n)),
  },
  "SQL, sorted rows": table(
    40_000,
    "SELECT * FROM t ORDER BY b",
    (i) => `{"a":${i},"b":"item${i}","c":${i}.5}`,
  ),
  "SQL, 64-bit integers": table(75_000, "SELECT * FROM t", (i) => `{"a":${2n ** 60n + BigInt(i)}}`),
  "SQL, empty rows": table(150_000, COUNT, () => "{}"),
  "SQL, a column for each row": table(30_000, COUNT, (i) => `{"c${i}":1}`),
  "SQL, a long list": sql(20_000, (n) => `SELECT array(${repeat(n, () => "1", ",")})`),
  "SQL, many VALUES": sql(10_000, (n) => `SELECT * FROM VALUES ${repeat(n, () => "(1)", ",")}`),
  "SQL, many outputs": sql(
    25,
    (n) => `SELECT ${repeat(n, () => "a+1.5", ",")} FROM t`,
    () => repeat(8192, (i) => `{"a":${i}}`, ","),
  ),
  "SQL, a long field name": sql(
    2000,
    (n) => `SELECT approx_top_k(named_struct('${"x".repeat(n)}', a), 5000) FROM t`,
    () => repeat(5000, (i) => `{"a":${i}}`, ","),
  ),
};
