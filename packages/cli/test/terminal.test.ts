import { stripVTControlCharacters } from "node:util";
import { describe, expect, it } from "vitest";
import { BALLPARK, HAS_TERMINAL, onTerminal } from "./process.js";

const ESCAPE = "\u001b";
const env = { NO_COLOR: "1" };

describe.runIf(HAS_TERMINAL)("on a terminal", () => {
  const items = `printf '%s\\n' 東京 東京 東京 b | ${BALLPARK} top-k`;
  const chart = [
    "item  count  share",
    `東京      3  75.0%  ${"█".repeat(24)}`,
    `b         1  25.0%  ${"█".repeat(8)}`,
    "4 rows read, 0 NULLs skipped. Exact.\n",
  ].join("\n");
  /** A slow machine may have drawn progress first. */
  const afterProgress = (screen) => screen.split(`\r${ESCAPE}[K`).at(-1);

  it("top-k has shares and bars that fill the width, in colour unless NO_COLOR is set", async () => {
    expect(afterProgress((await onTerminal(items, { columns: 44, env })).screen)).toBe(chart);
    const coloured = afterProgress((await onTerminal(items, { columns: 44 })).screen);
    expect(coloured).toContain(ESCAPE);
    expect(stripVTControlCharacters(coloured)).toBe(chart);
  });

  it("top-k says when no item stands out", async () => {
    const { screen } = await onTerminal(`seq 1000 | ${BALLPARK} top-k --accuracy 10`, { columns: 200, env });
    expect(screen).toMatch(/item +count +lower +upper +share/);
    expect(screen).toContain("No item stands out above the error");
  });

  it("percentiles have a row for each group, and a histogram of every value", async () => {
    const data = "(echo g,x; seq -f a,%g 100; seq -f b,%g 101 200)";
    const { screen } = await onTerminal(`${data} | ${BALLPARK} percentile -c x --group-by g -p 0.07,1 -q`, {
      env,
    });
    const [table, histogram] = screen.split("\n\n");
    expect(table).toBe("g   p7  p100\na    7   100\nb  107   200");
    const bins = histogram
      .trimEnd()
      .split("\n")
      .slice(1)
      .map((line) => line.trim().split(/ +/).slice(0, 3).map(Number));
    expect([bins[0][0], bins.at(-1)[1]]).toEqual([1, 200]);
    for (const [i, [from, to, count]] of bins.entries()) expect(count).toBe(to - from + (i === 0 ? 1 : 0));
  });

  it("answers by time have their course drawn, with a gap where a step has no rows", async () => {
    const rows = ["10:00:00Z,10ms", "11:30:00Z,70ms", "13:00:00Z,40ms"].map((row) => `2025-03-03T${row}`);
    const line = `printf '%s\\n' at,took ${rows.join(" ")} | ${BALLPARK} percentile -c took -p p99 --every 1h -q`;
    const [table, course] = (await onTerminal(line, { env })).screen.split("\n\n");
    expect(table).toMatch(/^at +p99\n2025-03-03T10:00:00Z +10ms +█+.?\n2025-03-03T11:00:00Z +70ms +█{40}\n/);
    expect(course.split("\n")[0]).toBe(
      `p99  ${"▂█ ▅".replace(/./g, (block) => block.repeat(15))}  up to 70ms`,
    );
  });

  it("progress is shown and then erased, and stays out of the result", async () => {
    // Standard input closes only once the command has been reading for a while.
    const slow = "(seq 1000000; sleep 0.7; seq 200000)";
    const { screen } = await onTerminal(`${slow} | ${BALLPARK} kll -p 1 --format csv`, { env });
    expect(screen).toMatch(/B\/s, [\d,]+ rows\r/);
    expect(afterProgress(screen)).toMatch(/^percentage,value\n1,1000000\n1,200,000 rows read/);
  });

  it("a command with no input says so, and does not wait", async () => {
    expect(await onTerminal(`${BALLPARK} top-k`, { env })).toMatchObject({
      status: 2,
      screen: expect.stringContaining("There is nothing to read."),
    });
  });
});
