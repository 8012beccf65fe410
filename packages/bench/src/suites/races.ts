// The command beside DuckDB and Polars, as whole processes. A file is made when its race is run.

import { compressed, flights, orders, requests, shopEvents, urls, uuids } from "../data/files.js";
import { costsOf } from "../measure/costs.js";
import { ballparkCommand } from "../programs/ballpark.js";
import { duckDb } from "../programs/duckdb.js";
import { inflatingAlone, readingAlone } from "../programs/floors.js";
import { polars } from "../programs/polars.js";
import type { Program, Question } from "../programs/question.js";
import type { Race, RaceTarget } from "../report/races.js";

type Contender = (question: Question) => Program;

interface Entry {
  readonly work: string;
  readonly question: () => Question;
  readonly targets?: readonly RaceTarget[];
  /** Default: both. */
  readonly peers?: readonly Contender[];
  readonly floor?: Contender;
}

const LEVEL = [{ ratio: 1 }];
const AHEAD = [{ ratio: 1.25 }];
const WELL_AHEAD = [{ ratio: 1.5 }];
/** At most a quarter longer. */
const NEAR_INFLATING = { ratio: 0.8, against: "inflating alone" };
const BOTS_THAT_FAILED = "ua LIKE '%bot%' AND status IN (404, 500)";

function top(file: string, column: string, more?: Partial<Question>): Question {
  return { command: "top-k", file, column, ...more };
}

function percentiles(file: string, column: string, more?: Partial<Question>): Question {
  return { command: "percentile", file, column, ...more };
}

function p99(more: Partial<Question>): Question {
  return percentiles(requests("csv"), "seconds", { percentages: [0.99], ...more });
}

function inflating(data: string, file: () => string, column: string): Entry[] {
  return (["gz", "zst"] as const).map((extension) => ({
    work: `${data}, \`.csv.${extension}\`: top ${column}s`,
    question: () => top(compressed(file(), extension), column),
    targets: [{ ratio: extension === "gz" ? 1.5 : 1, against: "DuckDB" }, NEAR_INFLATING],
    floor: inflatingAlone,
  }));
}

const ENTRIES: Record<string, readonly Entry[]> = {
  csv: [
    { work: "Requests, CSV: top paths", question: () => top(requests("csv"), "path"), targets: AHEAD },
    { work: "Requests, CSV: p99 by hour", question: () => p99({ byHour: true }), targets: WELL_AHEAD },
    { work: "Requests, CSV: p99 by path", question: () => p99({ groupBy: "path" }), targets: LEVEL },
    {
      work: "Requests, CSV: top IPs of failing bots",
      question: () => top(requests("csv"), "ip", { where: BOTS_THAT_FAILED }),
      targets: AHEAD,
    },
    {
      work: "Requests, CSV: distinct IPs",
      question: () => ({ command: "distinct", file: requests("csv"), column: "ip" }),
      targets: AHEAD,
    },
    {
      work: "Requests, CSV: describe",
      question: () => ({ command: "describe", file: requests("csv") }),
      targets: [{ ratio: 2 }],
      peers: [duckDb],
    },
    { work: "Shop, CSV: top urls", question: () => top(shopEvents("csv"), "url"), targets: AHEAD },
    {
      work: "Shop, CSV: describe",
      question: () => ({ command: "describe", file: shopEvents("csv") }),
      peers: [duckDb],
    },
    { work: "Flights, CSV: top origins", question: () => top(flights(10, "csv"), "origin"), targets: AHEAD },
    { work: "Flights, CSV: percentiles", question: () => percentiles(flights(10, "csv"), "delay") },
  ],
  logs: [
    { work: "Requests, access log: top paths", question: () => top(requests("log"), "path"), targets: AHEAD },
    {
      work: "Requests, NDJSON: top paths",
      question: () => top(requests("ndjson"), "req.url"),
      targets: WELL_AHEAD,
    },
    { work: "Shop, NDJSON: top urls", question: () => top(shopEvents("ndjson"), "url"), targets: WELL_AHEAD },
  ],
  parquet: [
    {
      work: "Requests, Parquet: top paths",
      question: () => top(requests("parquet"), "path"),
      targets: LEVEL,
    },
    {
      work: "Requests, Parquet: percentiles",
      question: () => percentiles(requests("parquet"), "seconds"),
      targets: LEVEL,
    },
    { work: "Shop, Parquet: top urls", question: () => top(shopEvents("parquet"), "url"), targets: LEVEL },
  ],
  streams: [
    ...inflating("Requests", () => requests("csv"), "path"),
    ...inflating("Shop", () => shopEvents("csv"), "url"),
    {
      work: "Requests, CSV from a pipe: top paths",
      question: () => top(requests("csv"), "path", { isPiped: true }),
      targets: [{ ratio: 0.5, against: "reading alone" }],
      peers: [],
      floor: readingAlone,
    },
  ],
  many: [
    {
      work: "100,000 groups: top products",
      question: () => top(orders(100_000), "product", { groupBy: "customer" }),
      targets: LEVEL,
    },
    {
      work: "100,000 groups: percentiles",
      question: () => percentiles(orders(100_000), "price", { groupBy: "customer" }),
      targets: LEVEL,
    },
    {
      work: "100,000 groups: KLL",
      question: () => percentiles(orders(100_000), "price", { command: "kll", groupBy: "customer" }),
      targets: LEVEL,
    },
    { work: "A million distinct URLs: top urls", question: () => top(urls(), "url"), targets: LEVEL },
    {
      work: "20 million UUIDs: distinct (peers exact)",
      question: () => ({ command: "distinct", file: uuids(), column: "id", exactly: true }),
    },
    {
      work: "20 million UUIDs: distinct (peers estimate)",
      question: () => ({ command: "distinct", file: uuids(), column: "id" }),
    },
  ],
};

function* run(entries: readonly Entry[], rounds: number): Iterable<Race> {
  for (const { work, question, targets = [], peers = [duckDb, polars], floor } of entries) {
    const programs = [ballparkCommand, ...peers, ...(floor ? [floor] : [])].map((of) => of(question()));
    const [ours, ...others] = costsOf(programs, rounds);
    yield { work, ours, peers: others.slice(0, peers.length), floor: others.at(peers.length), targets };
  }
}

export const RACES: Record<string, (rounds?: number) => Iterable<Race>> = Object.fromEntries(
  Object.entries(ENTRIES).map(([name, entries]) => [name, (rounds = 5) => run(entries, rounds)]),
);
