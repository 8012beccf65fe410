// The licences of the packages whose code the bundles hold.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { DIST, ROOT } from "../paths.js";
import type { Bundle } from "./code.js";
import type { DistFile } from "./dist-file.js";

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const NOTICE_FILE = /^(licen[cs]e|copying|notice)/i;

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
}

function bundledFolders(bundles: readonly Bundle[]): Set<string> {
  const inputs = bundles
    .flatMap(({ metafile }) => Object.values(metafile.outputs))
    .flatMap((output) => Object.entries(output.inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0);
  return new Set(inputs.flatMap(([path]) => PACKAGE_FOLDER.exec(path)?.[0] ?? []));
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(ROOT, folder, file), "utf8").trim();
  const { name, version, license, author } = JSON.parse(read("package.json")) as Manifest;
  const texts = readdirSync(join(ROOT, folder))
    .filter((file) => NOTICE_FILE.test(file))
    .map(read);
  if (texts.length === 0) {
    if (license === undefined) throw new Error(`${name} states no licence, so it cannot be bundled.`);
    const credit = typeof author === "object" ? author.name : author;
    texts.push(`${credit ? `By ${credit}. ` : ""}The package names its licence and ships no text of it.`);
  }
  return [`${name} ${version}${license ? ` (${license})` : ""}`, ...texts].join("\n\n");
}

export function notices(bundles: readonly Bundle[]): DistFile {
  const sections = new Set([...bundledFolders(bundles)].map(noticeOf).sort());
  const text = ["Ballpark's bundles hold code from these packages.", ...sections].join(
    `\n\n${"-".repeat(80)}\n\n`,
  );
  return { path: join(DIST, "THIRD-PARTY-NOTICES.txt"), text: `${text}\n` };
}
