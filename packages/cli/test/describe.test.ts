import stringWidth from "string-width";
import { describe, expect, it } from "vitest";
import { BALLPARK, ballpark, folderWith, HAS_TERMINAL, onTerminal } from "./process.js";

const rowsOf = (count, rowAt) => Array.from({ length: count }, (_, i) => `${rowAt(i)}\n`).join("");
const VISITS = `city,ms\n${rowsOf(100, (i) => `${i % 4 === 0 ? "東京" : "Oslo"},${i + 1}`)}`;

describe("a first word that is no command", () => {
  it("is described if it is a file, or looks like one", async () => {
    const cwd = folderWith({ visits: VISITS });
    const { stdout } = await ballpark(["visits", "--format", "json"], { cwd });
    expect(JSON.parse(stdout)).toMatchObject([
      { column: "city", distinct: 2 },
      { column: "ms", count: 100 },
    ]);
    expect((await ballpark(["visits.csv"], { cwd })).stderr).toContain("PATH_NOT_FOUND");
  });

  it("is inspected if it is a sketch file", async () => {
    const cwd = folderWith({ "visits.csv": VISITS });
    await ballpark(["kll", "visits.csv", "-c", "ms", "--save", "ms.sketch"], { cwd });
    const { stdout } = await ballpark(["ms.sketch", "--format", "json"], { cwd });
    expect(JSON.parse(stdout)).toMatchObject([{ kind: "kll", count: 100 }]);
  });

  it("is otherwise a mistyped command", async () => {
    expect((await ballpark(["descibe"])).stderr).toContain('Did you mean "describe"?');
  });
});

describe.runIf(HAS_TERMINAL)("a description on a terminal", () => {
  const show = async (text, columns) => {
    const cwd = folderWith({ "t.csv": text });
    const { screen } = await onTerminal(`${BALLPARK} t.csv`, { cwd, columns, env: { NO_COLOR: "1" } });
    return screen.split("\r\u001b[K").at(-1);
  };

  it.each([24, 60, 120])("fits %i columns, with top items, percentiles and a histogram", async (columns) => {
    const screen = await show(VISITS, columns);
    expect(Math.max(...screen.split("\n").map((line) => stringWidth(line)))).toBeLessThanOrEqual(columns);
    for (const part of [/Oslo 75.0%/, /東京 25.0%/, /p50 50\b/, /p99 99\b/, /[▁-█]{10}/])
      expect(screen).toMatch(part);
    expect(screen).not.toContain("~");
  });

  it("marks what is estimated", async () => {
    const screen = await show(`id,n\n${rowsOf(60_000, (i) => `id-${i},${i}.5`)}`, 120);
    expect(screen).toMatch(/^id +STRING +60,000 +0 +~[56]\d,\d{3}/m);
    expect(screen).toMatch(/min 0.5 +p50 ~\d/);
    expect(screen).toContain("~ marks an estimate.");
  });
});

it("describes JSON arrays as text if one part of the input holds something else", async () => {
  const lists = rowsOf(20_000, () => '{"x":[1,2]}');
  const cwd = folderWith({ "a.ndjson": lists, "b.ndjson": `${lists}{"x":5}\n`, "c.ndjson": lists });
  const { stdout } = await ballpark(["*.ndjson", "--threads", "2", "--format", "json"], { cwd });
  expect(JSON.parse(stdout)).toMatchObject([{ type: "STRING", count: 60_001, distinct: 2 }]);
});
