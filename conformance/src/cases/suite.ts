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

/** Reads `requirements.yaml` and `cases/`, and fails unless each accounts for all of the other. */
export function loadSuite(home: string = HOME): Suite {
  const sections = requirementsSchema.parse(readYaml(join(home, "requirements.yaml")));
  const requirements = Object.entries(sections).flatMap(([section, texts]) =>
    Object.keys(texts).map((name) => `${section}.${name}`),
  );
  const cases = readdirSync(join(home, "cases"), { recursive: true, encoding: "utf8" })
    .filter((path) => path.includes("."))
    .sort()
    .flatMap((path) => casesOf(readYaml(join(home, "cases", path)), path.replaceAll(sep, "/")));
  const gaps = gapsOf({ requirements, cases });
  if (gaps.length > 0) throw new Error(gaps.join("\n"));
  return { requirements, cases };
}

function readYaml(path: string): unknown {
  return parse(readFileSync(path, "utf8"), { maxAliasCount: -1 });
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
