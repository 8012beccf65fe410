import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";
import { DIST } from "./paths.js";

/** The Chromium on the PATH, or the one that CHROMIUM names. */
export function launchChromium(): Promise<Browser> {
  const { CHROMIUM = "chromium" } = process.env;
  return chromium.launch({ executablePath: execFileSync("which", [CHROMIUM], { encoding: "utf8" }).trim() });
}

/** An empty page that can import the built library. Every request is answered from dist/, so no server is needed. */
export async function pageWithLibrary(browser: Browser): Promise<Page> {
  const page = await browser.newPage();
  await page.route("**", (route) => {
    const { pathname } = new URL(route.request().url());
    return route.fulfill(
      pathname === "/" ? { contentType: "text/html", body: "" } : { path: join(DIST, pathname) },
    );
  });
  await page.goto("http://localhost/");
  return page;
}
