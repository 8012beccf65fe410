import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../src/paths.js";

export interface Block {
  readonly language: string;
  /** Without the indentation of its fence. */
  readonly code: string;
  readonly line: number;
  /** From a comment above the block: `<!-- needs: a server -->` is not run, `<!-- fails -->` shows an error. */
  readonly mark: string | undefined;
}

const FENCE = /^(?: *<!-- (needs|fails)\b.*-->\n+)?( *)```(\w*)\n([\s\S]*?)^\2```$/dgm;

export const PAGES: readonly string[] = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"), { recursive: true, encoding: "utf8" }).map((name) => `docs/${name}`),
  "conformance/README.md",
].filter((page) => page.endsWith(".md") && existsSync(join(ROOT, page)));

export function readPage(page: string): string {
  return readFileSync(join(ROOT, page), "utf8");
}

export function blocksOf(text: string): Block[] {
  return [...text.matchAll(FENCE)].map(({ 1: mark, 2: indent, 3: language, 4: code, indices }) => ({
    language,
    code: code.replace(new RegExp(`^${indent}`, "gm"), ""),
    line: text.slice(0, indices?.[3][0]).split("\n").length,
    mark,
  }));
}

/** The page with new code in each of its blocks, in order. */
export function withCode(text: string, codes: readonly string[]): string {
  let index = 0;
  return text.replace(FENCE, (whole, _mark, indent: string, _language, code: string) => {
    const fence = `${indent}\`\`\``;
    const opening = whole.slice(0, -(code.length + fence.length));
    return opening + codes[index++].replace(/^(?=.)/gm, indent) + fence;
  });
}
