import type { Check } from "./runner.js";

const STATUSES = ["passed", "failed", "not applicable"] as const;

/** Each failure, each reason for leaving checks out, and a table of frontends. */
export function report(checks: readonly Check[]): string {
  return [...failures(checks), ...omissions(checks), table(checks)].join("\n\n");
}

/** A run in which nothing applied has shown nothing. */
export function isSuccess(checks: readonly Check[]): boolean {
  return (
    checks.some(({ status }) => status === "passed") && !checks.some(({ status }) => status === "failed")
  );
}

function failures(checks: readonly Check[]): string[] {
  return grouped(checks, "failed", ({ id, reason }) => `FAILED ${id}\n  ${reason}`).map(
    ([heading, same]) =>
      `${heading}\n  on ${same.map(({ frontend, route }) => `${frontend} (${route})`).join(", ")}`,
  );
}

function omissions(checks: readonly Check[]): string[] {
  return grouped(checks, "not applicable", ({ reason }) => reason).map(([reason, same]) => {
    const frontends = new Set(same.map(({ frontend }) => frontend));
    return `Not applicable: ${reason}\n  ${same.length} on ${[...frontends].join(", ")}`;
  });
}

function grouped(
  checks: readonly Check[],
  status: Exclude<Check["status"], "passed">,
  headingOf: (check: Check & { reason: string }) => string,
): [string, Check[]][] {
  const groups = new Map<string, Check[]>();
  for (const check of checks) {
    if (check.status === "passed" || check.status !== status) continue;
    const heading = headingOf(check);
    groups.set(heading, [...(groups.get(heading) ?? []), check]);
  }
  return [...groups];
}

function table(checks: readonly Check[]): string {
  const names = [...new Set(checks.map(({ frontend }) => frontend))];
  const width = Math.max(...["frontend", ...names].map((name) => name.length));
  const line = (name: string, cells: readonly (string | number)[]): string =>
    [name.padEnd(width), ...cells.map((cell, i) => String(cell).padStart(STATUSES[i].length))].join("  ");
  const tally = (name: string): number[] =>
    STATUSES.map(
      (status) => checks.filter((check) => check.frontend === name && check.status === status).length,
    );
  return [line("frontend", STATUSES), ...names.map((name) => line(name, tally(name)))].join("\n");
}
