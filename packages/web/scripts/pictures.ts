// Takes the manual's pictures of the command and of the page. It needs Chromium and util-linux's `script`.

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium } from "@ballpark/release/chromium";
import { DIST, ROOT } from "@ballpark/release/paths";
import type { Browser } from "playwright-core";

const COLUMNS = 100;

const TERMINALS = {
  "terminal.png": [
    'ballpark top-k access.log -c path -k 4 --where "status >= 500"',
    "ballpark percentile access.log -c request_time -p p50,p99 --every 12h",
  ],
  "describe.png": ["ballpark access.log"],
};

/** The command's palette, by the code of each style. */
const STYLES: Record<string, string> = {
  1: "font-weight:bold",
  2: "color:#8b98a9",
  33: "color:#f5c05a",
  36: "color:#6cb6f5",
};

function inDocs(name: string): string {
  return join(ROOT, "docs", name);
}

function transcriptOf(command: string): string {
  const ballpark = `'${process.execPath}' '${join(DIST, "cli/run.js")}'`;
  const line = `stty cols ${COLUMNS}; ${command.replace("ballpark", ballpark)}`;
  const { PATH } = process.env;
  const screen = execFileSync("script", ["--quiet", "--return", "--command", line, "/dev/null"], {
    cwd: inDocs("examples"),
    env: { PATH, TERM: "xterm-256color" },
    encoding: "utf8",
  });
  return `\u001b[2m$\u001b[0m ${command}\n${screen.replaceAll("\r", "")}`;
}

function htmlOf(transcript: string): string {
  const runs = transcript.replaceAll("&", "&amp;").replaceAll("<", "&lt;").split("\u001b[");
  const spans = runs.map((run) =>
    run.replace(/^(\d+)m(.*)/s, (_, code, text) => `<span style="${STYLES[code] ?? ""}">${text}</span>`),
  );
  const style = `width:${COLUMNS}ch;margin:0;padding:18px 22px;border-radius:10px;background:#151a21;color:#e6eaf0`;
  return `<pre style="${style};font:14px/1.35 'DejaVu Sans Mono',monospace">${spans.join("").trimEnd()}</pre>`;
}

async function takePictures(browser: Browser): Promise<void> {
  const terminal = await browser.newPage({ deviceScaleFactor: 2 });
  for (const [name, commands] of Object.entries(TERMINALS)) {
    await terminal.setContent(htmlOf(commands.map(transcriptOf).join("\n")));
    await terminal.locator("pre").screenshot({ path: inDocs(name), omitBackground: true });
  }
  const page = await browser.newPage({ viewport: { width: 1320, height: 1180 } });
  await page.goto(pathToFileURL(join(DIST, "web/index.html")).href);
  await page.getByRole("button", { name: "Try an example" }).click();
  await page.locator("#timeline canvas").last().waitFor();
  await page.screenshot({ path: inDocs("page.png") });
}

const browser = await launchChromium();
await takePictures(browser).finally(() => browser.close());
