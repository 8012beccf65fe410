// Observed against promised error, for each sketch at several sizes. Nothing here is timed.

import { PERCENTAGES } from "../../contenders/protocol.js";
import { lognormal, shapesOf, streamOf, zipf } from "../data/streams.js";
import { withinBound } from "../exact/bounds.js";
import { Counts } from "../exact/counts.js";
import { Ranks } from "../exact/ranks.js";
import type { CountErrors } from "../report/count-plot.js";
import { writePicture, writeTable } from "../report/page.js";
import { type Panel, type Point, plot } from "../report/plot.js";
import { amountOf, type Row } from "../report/rows.js";
import { LIBRARY } from "../setup/peers.js";
import { COUNTS_HEADER, countsTable, studyCounts } from "./distinct-accuracy.js";
import { studyRollUps } from "./roll-ups.js";

const { KllSketch, TDigest, TopKSketch }: typeof import("ballpark") = await import(LIBRARY);

const LENGTH = 1_000_000;
const PARTS = 100;

interface Mergeable<Sketch> {
  addAll(values: Float64Array): void;
  merge(other: Sketch): void;
}

interface Study<Sketch> extends Omit<Panel, "points"> {
  readonly sizes: readonly number[];
  readonly stream: Float64Array;
  create(size: number, seed: number): Sketch;
  promised(size: number): number;
  judgeOf(values: Float64Array): (sketch: Sketch) => number;
}

function panelOf<Sketch extends Mergeable<Sketch>>(study: Study<Sketch>): Panel {
  const { title, parameter, sizes, stream, create, promised, judgeOf } = study;
  const { constant: _alwaysExact, ...shapes } = shapesOf(stream);
  const narrowing = streamOf(LENGTH, (i) => (i % 2 ? LENGTH - i : i - LENGTH));
  const points: Point[] = [];
  for (const [shape, values] of Object.entries({ ...shapes, narrowing })) {
    const judge = judgeOf(values);
    for (const size of sizes) {
      const whole = create(size, 0);
      whole.addAll(values);
      const merged = create(size, 0);
      for (let start = 0; start < LENGTH; start += LENGTH / PARTS) {
        const part = create(size, start);
        part.addAll(values.subarray(start, start + LENGTH / PARTS));
        merged.merge(part);
      }
      for (const sketch of [whole, merged]) {
        const observed = withinBound(`${title} (${shape}, ${size})`, judge(sketch), promised(size));
        points.push({ shape, size, isMerged: sketch === merged, observed, promised: promised(size) });
      }
    }
  }
  return { title, parameter, points };
}

function rankJudge(
  values: Float64Array,
): (sketch: { quantiles(at: Iterable<number>): number[] | null }) => number {
  const ranks = new Ranks(values.toSorted());
  return (sketch) => ranks.errorOf(PERCENTAGES, sketch.quantiles(PERCENTAGES) ?? []);
}

function studyPanels(): Panel[] {
  const stream = lognormal(LENGTH);
  const accuracies = { parameter: "accuracy", sizes: [100, 1000, 10_000] };
  return [
    panelOf({
      title: "KLL",
      parameter: "k",
      sizes: [50, 200, 800],
      stream,
      create: (k: number, seed: number) => new KllSketch({ k, seed }),
      // DataSketches' fit for one query at 99% confidence.
      promised: (k) => 2.296 / k ** 0.9723,
      judgeOf: rankJudge,
    }),
    panelOf({
      title: "t-digest",
      ...accuracies,
      stream,
      create: (accuracy: number) => new TDigest({ accuracy }),
      promised: (accuracy) => 1 / accuracy,
      judgeOf: rankJudge,
    }),
    panelOf({
      title: "Top-k",
      ...accuracies,
      stream: zipf(LENGTH),
      create: (accuracy: number) => new TopKSketch<number>({ accuracy }),
      promised: (accuracy) => 3 / accuracy,
      judgeOf(values) {
        const counts = new Counts(values);
        return (sketch) => {
          const k = sketch.accuracy / 2;
          return counts.errorOf(k, sketch.top(k));
        };
      },
    }),
  ];
}

/** A row to print, with what it sums up. */
export interface Finding {
  readonly row: Row;
  readonly panel?: Panel;
  readonly counts?: CountErrors;
}

export function* studyAccuracy(): Iterable<Finding> {
  const share = (work: string, amount: number): Row => ({
    work,
    ours: { name: "Ballpark", amount: 100 * amount, unit: "%" },
  });
  for (const panel of studyPanels()) {
    const closest = Math.max(...panel.points.map(({ observed, promised }) => observed / promised));
    yield { row: share(`${panel.title}, largest share of the promised error`, closest), panel };
  }
  for (const counts of studyCounts()) {
    const { size, isMerged, coverage } = counts;
    const work = `HLL of ${size.toLocaleString("en-US")}${isMerged ? ", merged" : ""}: within bounds`;
    yield { row: share(work, coverage), counts };
  }
  for (const row of studyRollUps()) yield { row };
}

const PAGE = "docs/choosing-a-sketch.md";

export function writeAccuracy(findings: readonly Finding[]): void {
  const counts = findings.flatMap((finding) => finding.counts ?? []);
  writePicture(
    "accuracy.svg",
    plot(
      findings.flatMap((finding) => finding.panel ?? []),
      counts,
    ),
  );
  writeTable(PAGE, "distinct-counts", COUNTS_HEADER, countsTable(counts));
  const rollUps = findings.filter((finding) => !finding.panel && !finding.counts);
  writeTable(
    PAGE,
    "roll-ups",
    ["Case", "Measured"],
    rollUps.map(({ row }) => [row.work, amountOf(row.ours)]),
  );
}
