import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "yaml";
import { type Case, caseFileSchema, parseCase, requirementsSchema } from "./schema.js";

const HOME = fileURLToPath(new URL("../..", import.meta.url));

export interface Suite {
  /** Their ids. */
  readonly requirements: readonly string[];
  readonly cases: readonly Case[];
}

/** Reads `requirements/` and `cases/`, and fails unless each accounts for all of the other. */
export function loadSuite(home: string = HOME): Suite {
  const requirements = filesIn(join(home, "requirements"))
    .flatMap(({ data }) => Object.entries(requirementsSchema.parse(data)))
    .flatMap(([section, texts]) => Object.keys(texts).map((name) => `${section}.${name}`));
  const cases = filesIn(join(home, "cases")).flatMap(({ data, path }) => casesOf(data, path));
  const gaps = gapsOf({ requirements, cases });
  if (gaps.length > 0) throw new Error(gaps.join("\n"));
  return { requirements, cases };
}

function filesIn(folder: string): { path: string; data: unknown }[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.includes("."))
    .sort()
    .map((path) => ({
      path: path.replaceAll(sep, "/"),
      data: parse(readFileSync(join(folder, path), "utf8"), { maxAliasCount: -1 }),
    }));
}

function casesOf(data: unknown, path: string): Case[] {
  return caseFileSchema.parse(data).map((one) => {
    const id = `${path.replace(/\.yaml$/, "")}/${one.name}`;
    try {
      return { id, ...parseCase(one) };
    } catch (error) {
      throw new Error(`The case ${id} is malformed.\n${(error as Error).message}`);
    }
  });
}

function gapsOf({ requirements, cases }: Suite): string[] {
  const covered = new Set(cases.flatMap(({ covers }) => covers));
  return [
    ...requirements
      .filter((id, index) => requirements.indexOf(id) < index)
      .map((id) => `Two requirements are called ${id}.`),
    ...requirements.filter((id) => !covered.has(id)).map((id) => `The requirement ${id} has no case.`),
    ...cases.flatMap(({ id, covers }) =>
      covers
        .filter((one) => !requirements.includes(one))
        .map((one) => `${id} covers ${one}, which is no requirement.`),
    ),
    ...cases
      .filter(({ id }, index) => cases.findIndex((other) => other.id === id) < index)
      .map(({ id }) => `Two cases are called ${id}.`),
  ];
}
