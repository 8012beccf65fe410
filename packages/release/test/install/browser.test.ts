// The built library, as it is, in Chromium.

import { parquetWriteBuffer } from "hyparquet-writer";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium, pageWithLibrary } from "../../src/chromium.js";

let browser: Browser;
let page: Page;

beforeAll(async () => {
  browser = await launchChromium();
  page = await pageWithLibrary(browser);
});

afterAll(() => browser?.close());

/** As text, because the test runner would rewrite `import()` in a function. */
const inPage = (body) => page.evaluate(`(async () => { ${body} })()`);

test("the three sketches answer", async () => {
  const answers = await inPage(`
    const { approxTopK, percentileApprox, KllSketch } = await import("/index.js");
    const values = Float64Array.from({ length: 100 }, (_, i) => i + 1);
    const kll = new KllSketch({ type: "double" });
    kll.addAll(values);
    const copy = KllSketch.fromBytes(kll.toBytes(), { type: "double" });
    return [approxTopK(["a", "b", "a"], 1), percentileApprox(values, 0.07), copy.quantile(0.5)];`);
  expect(answers).toEqual([[{ item: "a", count: 2 }], 7, 50]);
});

const parquet = parquetWriteBuffer({ columnData: [{ name: "ms", data: [1, 2, 9], type: "INT32" }] });

test.each([
  ["CSV", 'new Blob(["ms\\n1\\n2\\n9\\n"])', "csv"],
  [
    "gzipped NDJSON",
    `new Blob(['{"ms":1}\\n{"ms":2}\\n{"ms":9}']).stream().pipeThrough(new CompressionStream("gzip"))`,
    "ndjson",
  ],
  ["Parquet", `new Uint8Array([${new Uint8Array(parquet)}])`, "parquet"],
])("SQL reads %s", async (_, bytes, format) => {
  const median = await inPage(`
    const { sql, table } = await import("/sql.js");
    const t = table(${bytes}, { format: "${format}" });
    const [row] = await sql("SELECT percentile_approx(ms, 0.5) AS median FROM t", { t }).collect();
    return Number(row.median);`);
  expect(median).toBe(2);
});
