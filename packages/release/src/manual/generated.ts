// Keeps the manual's reference tables true: the test that knows the facts checks the page against them.

import { strictEqual } from "node:assert";
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { ROOT } from "../paths.js";

const END = "<!-- end -->";

/** Fails unless the page, a path from the repository's root, reads `text`. `UPDATE_DOCS=1` rewrites it. */
export function checkPage(page: string, text: string): void {
  const { UPDATE_DOCS } = process.env;
  const path = resolve(ROOT, page);
  if (UPDATE_DOCS !== "1") {
    strictEqual(readFileSync(path, "utf8"), text, `${page} is stale. Run this test with UPDATE_DOCS=1.`);
  } else if (readFileSync(path, "utf8") !== text) {
    writeFileSync(path, text);
  }
}

/** As `checkPage`, for the part between `<!-- generated: name -->` and `<!-- end -->`. */
export function checkGenerated(page: string, name: string, content: string): void {
  const text = readFileSync(resolve(ROOT, page), "utf8");
  const opening = `<!-- generated: ${name} -->`;
  const start = text.indexOf(opening);
  const end = text.indexOf(END, start);
  if (start < 0 || end < 0 || text.slice(start + 1, end).includes("<!-- generated:")) {
    throw new Error(`${page} needs "${opening}" and then "${END}".`);
  }
  checkPage(page, `${text.slice(0, start)}${opening}\n${content.trim()}\n${text.slice(end)}`);
}

export function markdownTable(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const cell = (text: string): string => text.replaceAll("|", "\\|").replace(/\s*\n\s*/g, " ");
  return [header, header.map(() => "---"), ...rows]
    .map((row) => `| ${row.map(cell).join(" | ")} |`)
    .join("\n");
}
