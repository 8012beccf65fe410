import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import Slugger from "github-slugger";
import { marked } from "marked";
import { expect, test } from "vitest";
import { ROOT } from "../../src/paths.js";
import { PAGES, readPage } from "./pages.js";

function tokensOf(page, ...types) {
  const tokens = [];
  marked.walkTokens(marked.lexer(readPage(page)), (token) => {
    if (types.includes(token.type)) tokens.push(token);
  });
  return tokens;
}

function leadsSomewhere(page, href) {
  const [path, anchor] = decodeURI(href).split("#");
  const target = path === "" ? page : join(dirname(page), path);
  if (!existsSync(join(ROOT, target))) return false;
  if (anchor === undefined || !target.endsWith(".md")) return true;
  const slugger = new Slugger();
  return tokensOf(target, "heading").some(({ text }) => slugger.slug(text) === anchor);
}

test.each(PAGES)("the relative links of %s lead to a file and a heading", (page) => {
  const links = tokensOf(page, "link", "image").map(({ href }) => href);
  expect(links.filter((href) => !URL.canParse(href) && !leadsSomewhere(page, href))).toEqual([]);
});
