import { writeFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem, type } from "node:os";
import { join } from "node:path";
import { checkGenerated, markdownTable } from "@ballpark/release/manual";
import { runProcess } from "../measure/process.js";
import { ROOT } from "../setup/cache.js";
import { MAVEN, NPM, PYPI } from "../setup/peers.js";
import { type Panel, plot } from "./plot.js";
import { cellsOf, HEADER, isMissed, type Row } from "./rows.js";

export function verdictOf(rows: readonly Row[]): string {
  const targets = rows.filter((row) => row.target).length;
  return `${targets - rows.filter(isMissed).length} of ${targets} targets are met.`;
}

function setting(): string {
  const [java] = /\d[\d.]*/.exec(runProcess(["java", "--version"]).output) ?? [];
  const peers = [
    `DataSketches Java ${MAVEN["datasketches-java"]} on Java ${java}`,
    `DataSketches C++ ${PYPI.datasketches}`,
    ...Object.entries(NPM).map(([name, version]) => `\`${name}\` ${version}`),
  ];
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const machine = `${availableParallelism()} cores of ${cpus()[0].model.trim()} with ${memory}`;
  return `Measured on ${machine}, under ${type()} and Node ${process.versions.node}, with ${peers.join(", ")}.`;
}

/** Rewrites the manual's table and plot. */
export function writePage(rows: readonly Row[], panels: readonly Panel[]): void {
  Object.assign(process.env, { UPDATE_DOCS: "1" });
  const table = markdownTable(HEADER, rows.map(cellsOf));
  checkGenerated("docs/performance.md", "results", [verdictOf(rows), table, setting()].join("\n\n"));
  writeFileSync(join(ROOT, "docs/accuracy.svg"), plot(panels));
}
