// The files that whole processes read. DuckDB writes them, with its default settings.

import { join } from "node:path";
import { runProcess } from "../measure/process.js";
import { cached } from "../setup/cache.js";
import { npmFolder, script } from "../setup/peers.js";

export function literal(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

/** The rows of a query, in the format that the name's extension stands for. */
export function fileOf(name: string, query: string): string {
  return cached(name, query, (path) => {
    runProcess([process.execPath, script("duckdb"), `COPY (${query}) TO ${literal(path)}`]);
  });
}

/** Three million flights a copy, from the U.S. Bureau of Transportation Statistics by way of vega-datasets. */
export function flights(copies: number, extension: string): string {
  const source = literal(join(npmFolder(), "node_modules/vega-datasets/data/flights-3m.parquet"));
  return fileOf(`flights.${extension}`, Array(copies).fill(`FROM ${source}`).join(" UNION ALL "));
}

/** Ten million made-up requests for a million URLs. Every tenth row takes the next URL; the rest are skewed. */
export function urls(): string {
  const page = "if(i % 10 = 0, i // 10, floor(pow(1e6, hash(i) % 1000003 / 1000003))::BIGINT - 1)";
  return fileOf(
    "urls.csv",
    `SELECT i AS request, format('https://shop.example.com/catalog/{}/item-{}?ref=search', page % 97, page) AS url
     FROM (SELECT i, ${page} AS page FROM range(10_000_000) AS t(i))`,
  );
}

/** 100,000 made-up customers with 30 orders each. They take turns, so no group ends before the file does. */
export function orders(): string {
  return fileOf(
    "orders.csv",
    `SELECT 'customer-' || i % 100_000 AS customer, 'item-' || hash(i) % 5000 AS product,
       hash(i, 1) % 100_000 / 100 AS price
     FROM range(3_000_000) AS t(i)`,
  );
}
