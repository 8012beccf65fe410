// Writes results into the manual.

import { writeFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem, type } from "node:os";
import { join } from "node:path";
import { checkGenerated, markdownTable } from "@ballpark/release/manual";
import { runProcess } from "../measure/process.js";
import { ROOT } from "../setup/cache.js";
import { MAVEN, NPM, PYPI } from "../setup/peers.js";

export const PERFORMANCE = "docs/performance.md";
export const BENCHMARK = "docs/benchmark.md";

function writeBlock(page: string, name: string, text: string): void {
  Object.assign(process.env, { UPDATE_DOCS: "1" });
  checkGenerated(page, name, text);
}

export function writeTable(page: string, name: string, header: readonly string[], rows: string[][]): void {
  writeBlock(page, name, markdownTable(header, rows));
}

export function writePicture(name: string, svg: string): void {
  writeFileSync(join(ROOT, "docs", name), svg);
}

export function writeSetting(): void {
  const [java] = /\d[\d.]*/.exec(runProcess(["java", "--version"]).output) ?? [];
  const peers = [
    `DuckDB ${PYPI.duckdb}`,
    `Polars ${PYPI.polars}`,
    `DataSketches Java ${MAVEN["datasketches-java"]} on Java ${java}`,
    `DataSketches C++ ${PYPI.datasketches}`,
    ...Object.entries(NPM).map(([name, version]) => `\`${name}\` ${version}`),
  ];
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const machine = `${availableParallelism()} cores of ${cpus()[0].model.trim()} with ${memory}`;
  const node = `${type()} and Node ${process.versions.node}`;
  writeBlock(BENCHMARK, "setting", `Measured on ${machine}, under ${node}, with ${peers.join(", ")}.`);
}
