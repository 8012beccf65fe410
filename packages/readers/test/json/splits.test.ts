import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { openFiles, scanSplit } from "../../src/node/index.js";
import { readAll, requestsOf, rowsOf, settingsOf } from "../support.js";

const folder = mkdtempSync(join(tmpdir(), "ballpark-json-"));
afterAll(() => rmSync(folder, { recursive: true }));

function write(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

it.each([true, false])("gives each line of NDJSON to one split (kernel: %s)", async (wasm) => {
  const numbers = Array.from({ length: 40 }, (_, i) => i * i);
  const path = write(
    "lines.json",
    numbers.map((n) => `{"n":${n}}${["\n", "\r\n", " \n\n"][(n % 7) % 3]}`).join(""),
  );
  for (const splitBytes of [7, 10, 33, 100]) {
    const source = await openFiles([path], settingsOf({ tuning: { splitBytes, wasm } }));
    expect(source.splits.length).toBeGreaterThan(3);
    const rows = [];
    for (const split of structuredClone(source.splits)) {
      for await (const batch of scanSplit(split, requestsOf(source), { bytesRead: 0, rowsSkipped: 0 })) {
        rows.push(...rowsOf(batch));
      }
    }
    expect(rows.flat()).toEqual(numbers);
  }
});

it("finds a key that one file has from the start and another only late", async () => {
  const early = write("early.json", '{"a":1,"b":"early"}');
  const late = write("late.json", `${'{"a":2}\n'.repeat(10_000)}{"b":"late"}`);
  const { rows } = await readAll(openFiles([early, late], settingsOf()));
  expect(rows.filter(([, b]) => b !== null)).toEqual([
    [1, "early"],
    [null, "late"],
  ]);
});
