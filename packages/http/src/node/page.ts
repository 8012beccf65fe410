import { readFile } from "node:fs/promises";
import type { Documents } from "../app.js";

/** The page's own policy is in a meta tag, where `frame-ancestors` does not count. */
const HEADERS = {
  "Content-Type": "text/html; charset=utf-8",
  "Content-Security-Policy": "frame-ancestors 'none'",
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "no-cache",
};

/** The page needs no token: it computes in the browser, and never calls the service. A build without it has no `/`. */
export async function pageAt(file: URL | undefined): Promise<Documents> {
  const html = file && (await readFile(file).catch(unlessMissing));
  return html ? { "/": () => new Response(html, { headers: HEADERS }) } : {};
}

function unlessMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== "ENOENT") throw error;
}
