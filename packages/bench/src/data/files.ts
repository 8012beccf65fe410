// The files that whole processes read. DuckDB writes them, each on first use.

import { join } from "node:path";
import { runProcess } from "../measure/process.js";
import { cached } from "../setup/cache.js";
import { npmFolder, pythonScript } from "../setup/peers.js";
import * as recipes from "./recipes.js";

const ROWS = 5_000_000;

export function literal(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

/** The rows of a query, in the format and the compression that the name's extensions stand for. */
export function fileOf(name: string, query: string, options?: string): string {
  const statement = (path: string): string =>
    `COPY (${query}) TO ${literal(path)} ${options ? `(${options})` : ""}`;
  return cached(name, statement(name), (path) => {
    runProcess(pythonScript("with_duckdb", statement(path)));
  });
}

/** A copy of a file, as the usual command compresses it at its default level. */
export function compressed(file: string, extension: "gz" | "zst"): string {
  const program = { gz: "gzip", zst: "zstd" }[extension];
  return cached(`${file.split("-").at(-1)}.${extension}`, file, (path) => {
    runProcess(["sh", "-c", `${program} -c "$0" > "$1"`, file, path]);
  });
}

/** Three million flights a copy, from the U.S. Bureau of Transportation Statistics by way of vega-datasets. */
export function flights(copies: number, extension: string): string {
  const source = literal(join(npmFolder(), "node_modules/vega-datasets/data/flights-3m.parquet"));
  return fileOf(`flights.${extension}`, Array(copies).fill(`FROM ${source}`).join(" UNION ALL "));
}

const ISO_TIME = "strftime(time, '%Y-%m-%dT%H:%M:%SZ')";
const LOG_LINE = `format('{} - - [{} +0000] "{} {} HTTP/1.1" {} {} "-" "{}" {}',
  ip, strftime(time, '%d/%b/%Y:%H:%M:%S'), method, path, status, bytes, ua, seconds::VARCHAR)`;

/** How each format holds the requests: what is selected, and the options of the writer. */
const REQUESTS = {
  csv: [`* REPLACE (${ISO_TIME} AS time)`, "FORCE_QUOTE (ip, method, path, ua)"],
  ndjson: [
    `${ISO_TIME} AS time, ip, {method: method, url: path, ua: ua} AS req, {status: status, bytes: bytes} AS res, seconds`,
    "FORMAT json",
  ],
  parquet: ["* REPLACE (seconds::DOUBLE AS seconds)", "COMPRESSION zstd"],
  log: [LOG_LINE, "FORMAT csv, HEADER false, QUOTE '', DELIMITER '\t'"],
} as const;

export function requests(extension: keyof typeof REQUESTS, rows = ROWS): string {
  const [columns, options] = REQUESTS[extension];
  return fileOf(`requests.${extension}`, `SELECT ${columns} FROM (${recipes.requests(rows)})`, options);
}

export function shopEvents(extension: "csv" | "ndjson" | "parquet", rows = ROWS): string {
  const events = recipes.shopEvents(rows);
  if (extension !== "parquet") return fileOf(`shop.${extension}`, events);
  return fileOf(
    "shop.parquet",
    `SELECT * REPLACE (price::DOUBLE AS price) FROM (${events})`,
    "COMPRESSION zstd",
  );
}

export function urls(): string {
  return fileOf("urls.csv", recipes.URLS);
}

export function orders(customers: number): string {
  return fileOf("orders.csv", recipes.orders(customers, 3_000_000));
}

export function uuids(): string {
  return fileOf("uuids.csv", recipes.UUIDS);
}
