// The built page, opened from disk in Chromium, and the built command to compare it with.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium } from "@ballpark/release/chromium";
import { DIST } from "@ballpark/release/paths";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";

const BIN = join(DIST, "cli/run.js");
const PAGE = pathToFileURL(join(DIST, "web/index.html")).href;

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

/** Every test also shows that the page throws nothing, and asks for nothing but itself. */
export async function openPage(options = {}) {
  const page = await browser.newPage(options);
  const folder = mkdtempSync(join(tmpdir(), "ballpark-page-"));
  const faults = [];
  page.on("pageerror", ({ message }) => faults.push(message));
  page.on("dialog", (dialog) => faults.push(`a dialog: ${dialog.message()}`));
  page.on(
    "response",
    (response) =>
      /^(blob|data):/.test(response.url()) || response.url() === PAGE || faults.push(response.url()),
  );
  onTestFinished(async () => {
    await page.close();
    rmSync(folder, { recursive: true });
    expect(faults).toEqual([]);
  });
  await page.goto(PAGE);

  const settled = () => page.locator('main[aria-busy="false"]').waitFor();
  const give = async (files) => {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    await page.setInputFiles(
      "#files",
      Object.keys(files).map((name) => join(folder, name)),
    );
  };
  return {
    page,
    folder,
    settled,
    give,
    choose: (files) => give(files).then(settled),
    card: (name) => page.getByRole("article", { name, exact: true }),
    /** Runs a line in a shell, in the folder of the files. */
    shell: (line) =>
      execFileSync("sh", ["-c", `ballpark() { '${process.execPath}' '${BIN}' "$@"; }; ${line}`], {
        cwd: folder,
        stdio: ["ignore", "pipe", "pipe"],
      }),
  };
}

/** The label and the count of each bar. */
export function itemsOf(card) {
  return card
    .locator(".item")
    .evaluateAll((bars) => bars.map((bar) => [...bar.children].map((part) => part.textContent)));
}
