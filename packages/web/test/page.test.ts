import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { parquetWriteBuffer } from "hyparquet-writer";
import { describe, expect, it } from "vitest";
import { itemsOf, openPage } from "./page.js";

/** A row a minute. `ms` runs from 1 to 100, and every fourth row is from the north. */
const VISITS = `time,region,ms\n${Array.from({ length: 100 }, (_, i) => {
  const time = new Date(Date.UTC(2025, 2, 3, 0, i)).toISOString();
  return `${time},${i % 4 === 0 ? "north" : "south"},${i + 1}\n`;
}).join("")}`;
const REGIONS = [
  ["south", "75"],
  ["north", "25"],
];

describe("a table", () => {
  it("has a card for each column, and a plot over time", async () => {
    const { page, choose, card } = await openPage();
    await choose({ "visits.csv": VISITS });
    expect(await page.locator("#cards h3").allTextContents()).toEqual(["time", "region", "ms"]);
    expect(await itemsOf(card("region"))).toEqual(REGIONS);
    expect(await card("ms").locator("dd").allTextContents()).toEqual(["1", "50", "99", "100"]);
    await card("ms").locator("canvas").waitFor();
    await expect
      .poll(() => page.locator("#timeline .u-label").allTextContents())
      .toEqual(["UTC", "rows", "UTC", "p50", "p99"]);
  });

  it("is filtered by an item, from the keyboard, until the filter is taken away", async () => {
    const { page, choose, card, settled } = await openPage();
    await choose({ "visits.csv": VISITS });
    await card("region").getByRole("button", { name: /north/ }).press("Enter");
    await settled();
    expect(await card("ms").locator("dd").allTextContents()).toEqual(["1", "49", "97", "97"]);
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await settled();
    expect(await itemsOf(card("region"))).toEqual(REGIONS);
  });

  it.each([
    ["gzipped NDJSON", { "a.ndjson.gz": gzipSync('{"k":"x"}\n{"k":"y"}\n{"k":"x"}\n') }],
    [
      "Parquet",
      {
        "a.parquet": Buffer.from(parquetWriteBuffer({ columnData: [{ name: "k", data: ["x", "y", "x"] }] })),
      },
    ],
    ["files of two formats", { "a.csv": "k,n\nx,1\ny,2\n", "b.json": '[{"k":"x"}]' }],
  ])("may be %s", async (_, files) => {
    const { choose, card } = await openPage();
    await choose(files);
    expect(await itemsOf(card("k"))).toEqual([
      ["x", "2"],
      ["y", "1"],
    ]);
  });

  it("may be dropped", async () => {
    const { page, card, settled } = await openPage();
    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "visits.csv"));
      return transfer;
    }, VISITS);
    await page.dispatchEvent("body", "drop", { dataTransfer });
    await settled();
    expect(await itemsOf(card("region"))).toEqual(REGIONS);
  });

  it("can be cancelled while it is read, and the page goes on", async () => {
    const { page, give, choose, card } = await openPage();
    await give({ "long.csv.gz": Buffer.concat(Array(400).fill(gzipSync("a,1\nb,2\n".repeat(1_000_000)))) });
    await expect.poll(() => page.locator("#status").textContent()).toMatch(/^Read [\d,]+ rows/);
    await page.getByRole("button", { name: "Cancel" }).click();
    expect(await page.locator("#status").textContent()).toBe("Cancelled.");
    await choose({ "visits.csv": VISITS });
    expect(await itemsOf(card("region"))).toEqual(REGIONS);
  });
});

describe("names and values from a file", () => {
  const HEADER = "<img src=x onerror=alert(1)> `it's`";
  const CELL = "<script>alert(2)</script> it's $(exit 1) \\ &amp;";
  const FILES = { "-it's <b>.csv": `${HEADER},n\n${CELL},1\n${CELL},2\nplain,3\n` };

  it("stay text", async () => {
    const { page, choose, card } = await openPage();
    await choose(FILES);
    expect((await itemsOf(card(HEADER)))[0]).toEqual([CELL, "2"]);
    await card(HEADER).locator(".item").first().click();
    expect(await page.locator("main").locator("img, script, b").count()).toBe(0);
  });

  it("are quoted in the command, which gives the same view", async () => {
    const { page, choose, card, settled, shell } = await openPage();
    await choose(FILES);
    await card(HEADER).locator(".item").first().click();
    await settled();
    const rows = JSON.parse(shell(`${await page.locator("#commands code").textContent()} --format json`));
    expect(rows).toMatchObject([
      { column: HEADER, count: 2 },
      { column: "n", count: 2, max: "2" },
    ]);
  });
});

it("an ambiguous file gets the reader's message, and a control that settles it", async () => {
  const { page, choose, card, settled } = await openPage();
  await choose({ "days.csv": "day,n\n01/02/2025,1\n03/04/2025,2\n" });
  expect(await page.locator(".message").textContent()).toContain("--date-order");
  await page.getByLabel("--date-order").selectOption("mdy");
  await page.getByRole("button", { name: "Apply" }).first().click();
  await settled();
  expect((await itemsOf(card("day"))).flat()).toEqual(["2025-01-02", "1", "2025-03-04", "1"]);
  expect(await page.locator("#commands code").first().textContent()).toBe(
    "ballpark describe days.csv --date-order mdy",
  );
});

describe("sketches", () => {
  it("are downloaded as files that the command reads", async () => {
    const { page, choose, card, folder, shell } = await openPage();
    await choose({ "visits.csv": VISITS });
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      card("ms").getByRole("button", { name: "Download sketch" }).click(),
    ]);
    await download.saveAs(join(folder, download.suggestedFilename()));
    expect(JSON.parse(shell("ballpark estimate ms.sketch -p p25 --format json"))).toEqual([
      { percentage: 0.25, value: 25 },
    ]);
  });

  it("that the command saved are shown, all groups together and over time", async () => {
    const { page, choose, card, folder, shell } = await openPage();
    await choose({ "visits.csv": VISITS });
    shell("ballpark percentile visits.csv -c ms --every 10m --group-by region --save ms.sketch");
    await choose({ "ms.sketch": readFileSync(join(folder, "ms.sketch")) });
    expect(await card("ms").locator("dd").allTextContents()).toEqual(["50", "90", "99"]);
    expect(await page.locator("#timeline h3").textContent()).toBe("time, in steps of 10m");
    expect(await page.getByRole("img", { name: "p50 and p99 over time" }).count()).toBe(1);
    const counts = page.getByRole("img", { name: "values over time" });
    await counts.locator(".u-over").hover();
    await expect.poll(() => counts.locator(".u-value").last().textContent()).toBe("10");
  });
});

it("the example fits a phone, in the dark", async () => {
  const { page, card, settled } = await openPage({
    viewport: { width: 340, height: 700 },
    colorScheme: "dark",
  });
  await page.getByRole("button", { name: "Try an example" }).click();
  await settled();
  expect(await card("status").textContent()).toContain("3,000 values");
  await page.locator("#timeline canvas").first().waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
  expect(await page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor)).toBe(
    "rgb(17, 21, 27)",
  );
});

it("the policy stops a request, from the page and from its worker", async () => {
  const { page } = await openPage();
  // Were there no policy, this address would be fetched without any network.
  const attempt = () => fetch("data:,reached").then((response) => response.text(), String);
  await expect.poll(() => page.workers().length).toBe(1);
  for (const scope of [page, page.workers()[0]])
    expect(await scope.evaluate(attempt)).toMatch(/Failed to fetch/);
});
