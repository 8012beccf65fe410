import {
  formatBound,
  formatBytes,
  formatDuration,
  formatShare,
  readableDuration,
  withCommas,
} from "@ballpark/query/readable";
import { describe, expect, it } from "vitest";
import { describeProgress } from "../src/terminal/progress.js";
import { describeAnswer, describeReading } from "../src/terminal/summary.js";

describe("numbers", () => {
  it.each([
    [withCommas, 999, "999"],
    [withCommas, 1234567, "1,234,567"],
    [formatShare, 0, "0.0%"],
    [formatShare, 1e-6, "<0.1%"],
    [formatShare, 0.99999, ">99.9%"],
    [formatShare, 1, "100.0%"],
    [formatBound, 0.0001, "0.01%"],
    [formatBound, 0.01321, "1.33%"],
    [formatBound, 0.07, "7%"],
    [formatBound, 1, "100%"],
    [formatBound, 2 ** -31, "0.0000000466%"],
    [formatBytes, 0, "0 B"],
    [formatBytes, 1234, "1.2 kB"],
    [formatBytes, 999_999, "1.0 MB"],
    [formatBytes, 105e6, "105 MB"],
    [readableDuration, 850n, "850µs"],
    [readableDuration, 12_500n, "12.5ms"],
    [readableDuration, -1_200_000n, "-1.2s"],
    [readableDuration, 90_000_000n, "1m30s"],
    [readableDuration, 90_000_000_001n, "1d1h0.000001s"],
    [formatDuration, 0.2, "1 s"],
    [formatDuration, 600, "10 min"],
    [formatDuration, 7260, "2 h 1 min"],
  ])("%o of %d is %s", (format, value, expected) => {
    expect(format(value)).toBe(expected);
  });
});

describe("progress", () => {
  const progress = { rowsRead: 5_000_000, rowsSkipped: 0, bytesRead: 250e6, totalBytes: 1e9 };

  it("gives the time left when the size is known", () => {
    expect(describeProgress(progress, 2, 80)).toBe("25% of 1.0 GB, 6 s left, 125 MB/s, 5,000,000 rows");
    expect(describeProgress({ ...progress, totalBytes: undefined }, 2, 80)).toBe(
      "250 MB, 125 MB/s, 5,000,000 rows",
    );
  });

  it("drops what does not fit", () => {
    expect(describeProgress(progress, 2, 30)).toBe("25% of 1.0 GB, 6 s left");
  });

  it("counts Spark's tasks", () => {
    expect(describeProgress({ ...progress, tasks: { done: 80, total: 2000 } }, 2, 80)).toBe(
      "Spark: 80 of 2,000 tasks",
    );
  });
});

describe("the summary", () => {
  /** Each group is its error and then its items' lower bounds. */
  const topK = (...groups) => ({
    kind: "top-k",
    chart: "items",
    error: Math.max(...groups.map(([error]) => error)),
    keyWidth: 1,
    fields: ["g", "item", "count", "lower", "upper"].map((name) => ({ name })),
    rows: groups.flatMap(([error, ...lowers]) =>
      lowers.map((lower) => ["g", "x", lower, lower, lower + error]),
    ),
    groups: groups.map(([error, ...lowers]) => ({ error, rowCount: lowers.length })),
  });

  it("counts what was read, kept and skipped", () => {
    expect(describeReading({ rows: 10, nulls: 1, report: { rowsRead: 2000 } })).toBe(
      "2,000 rows read, 10 kept, 1 NULL skipped.",
    );
    expect(describeReading({ rows: 10, nulls: 0, report: {} })).toBe("10 rows aggregated, 0 NULLs skipped.");
  });

  it("gives the worst group's error", () => {
    expect(describeAnswer(topK([0, 1], [0, 1]))).toEqual(["Exact."]);
    expect(describeAnswer(topK([0, 1], [7, 8, 1], [3, 9]))).toEqual(["Counts are within 7."]);
  });

  it("says in how many groups no item is surely above the error", () => {
    expect(describeAnswer(topK([7, 8, 1], [7, 7, 1], [0, 1], [7]))[1]).toMatch(
      /^No item stands out .* in 1 of 4 groups/,
    );
  });
});
