// The built library inside Chromium. The library's own adapter runs there, and each request is passed to it.

import { fileURLToPath } from "node:url";
import { launchChromium, pageWithLibrary } from "@ballpark/release/chromium";
import { build } from "esbuild";
import { type Frontend, NotApplicable, Refusal, type Surface } from "../frontend.js";
import type { InBrowser, Method, Reply } from "./in-browser.js";
import { fromWire, toWire } from "./wire.js";

export default async function chromiumFrontend(): Promise<Frontend> {
  const entryPoints = [fileURLToPath(new URL("in-browser.ts", import.meta.url))];
  const { outputFiles } = await build({ entryPoints, bundle: true, format: "esm", write: false });
  const browser = await launchChromium();
  const page = await pageWithLibrary(browser);
  await page.addScriptTag({ type: "module", content: outputFiles[0].text });
  await page.waitForFunction("globalThis.ask");

  function passing(method: Method): (...args: unknown[]) => Promise<never> {
    return async (...args) => {
      const request = toWire([method, ...args.filter((argument) => argument !== undefined)]);
      const reply = fromWire<Reply>(
        await page.evaluate((text) => (globalThis as unknown as InBrowser).ask(text), request),
      );
      if ("result" in reply) return reply.result as never;
      throw reply.code === undefined
        ? new NotApplicable(reply.message)
        : new Refusal(reply.code, reply.message);
    };
  }

  const surface: Required<Surface> = {
    summarize: passing("summarize"),
    describe: passing("describe"),
    save: passing("save"),
    merge: passing("merge"),
    estimate: passing("estimate"),
    inspect: passing("inspect"),
    combine: passing("combine"),
  };
  return { name: "chromium", query: passing("query"), surface, close: () => browser.close() };
}
