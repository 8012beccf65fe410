// The benchmark's parts. Each prints its rows as they are measured, and has its own tables in the manual.

import { BENCHMARK, PERFORMANCE, writePicture, writeTable } from "./report/page.js";
import { raceChart } from "./report/race-chart.js";
import { MEMORY_HEADER, memoryCells, missedTargets, TIME_HEADER, timeCells } from "./report/races.js";
import { cellsOf, HEADER, isMissed, type Row } from "./report/rows.js";
import { type Finding, studyAccuracy, writeAccuracy } from "./suites/accuracy.js";
import { tidyTables } from "./suites/flights.js";
import { footprint } from "./suites/footprint.js";
import { growth } from "./suites/growth.js";
import { RACES } from "./suites/races.js";
import { shapes } from "./suites/shapes.js";
import { hll, kll, tdigest, topK } from "./suites/sketches.js";

export interface Part<Result = unknown> {
  /** `rounds`, if given, replaces the number of processes that a suite times. */
  readonly suites: Readonly<Record<string, (rounds?: number) => Iterable<Result>>>;
  readonly header: readonly string[];
  cellsOf(result: Result): string[];
  isMissed(result: Result): boolean;
  /** Takes the results of all the suites. */
  write(results: Result[]): void;
}

function part<Result>(definition: Part<Result>): Part {
  return definition;
}

function table(page: string, name: string, suites: Part<Row>["suites"]): Part {
  const write = (rows: Row[]): void => writeTable(page, name, HEADER, rows.map(cellsOf));
  return part({ suites, header: HEADER, cellsOf, isMissed, write });
}

export const PARTS: Readonly<Record<string, Part>> = {
  races: part({
    suites: RACES,
    header: [...TIME_HEADER, "Memory"],
    cellsOf: (race) => [...timeCells(race), memoryCells(race).slice(1).filter(Boolean).join(" / ")],
    isMissed: (race) => missedTargets(race).length > 0,
    write(races): void {
      writeTable(PERFORMANCE, "races", TIME_HEADER, races.map(timeCells));
      writeTable(BENCHMARK, "memory", MEMORY_HEADER, races.map(memoryCells));
      writePicture("races.svg", raceChart(races));
    },
  }),
  tidy: table(BENCHMARK, "flights", { flights: tidyTables }),
  library: table(BENCHMARK, "library", { kll, tdigest, "top-k": topK, hll }),
  self: table(BENCHMARK, "self", { growth, footprint, shapes }),
  errors: part<Finding>({
    suites: { accuracy: studyAccuracy },
    header: HEADER,
    cellsOf: ({ row }) => cellsOf(row),
    isMissed: ({ row }) => isMissed(row),
    write: writeAccuracy,
  }),
};
