import pLimit from "p-limit";
import type { Case } from "./cases/schema.js";
import { type Frontend, NotApplicable, Refusal } from "./frontend.js";
import { faultOf, type Reply } from "./judge/judge.js";
import { type Route, routesOf } from "./routes/routes.js";

export type Verdict =
  { readonly status: "passed" } | { readonly status: "failed" | "not applicable"; readonly reason: string };

/** One case, on one frontend, by one route. */
export type Check = Verdict & { readonly id: string; readonly frontend: string; readonly route: string };

export interface RunOptions {
  /** Slow frontends replay every case too. */
  readonly isFull?: boolean;
  /** How many cases are under way at once. */
  readonly jobs?: number;
  /** For each check. */
  readonly timeoutSeconds?: number;
}

export async function run(
  cases: readonly Case[],
  frontends: readonly Frontend[],
  { isFull = false, jobs = 1, timeoutSeconds = 120 }: RunOptions = {},
): Promise<Check[]> {
  const checksOf = async (one: Case): Promise<Check[]> => {
    const checks: Check[] = [];
    for (const route of routesOf(one, frontends, isFull)) {
      const verdict = await verdictOf(one, route, timeoutSeconds);
      checks.push({ id: one.id, frontend: route.frontend.name, route: route.name, ...verdict });
    }
    return checks;
  };
  const limit = pLimit(jobs);
  return (await Promise.all(cases.map((one) => limit(checksOf, one)))).flat();
}

/** An exemption that has outlived its case would hide the next case to take that name. */
export function checkExemptions(cases: readonly Case[], frontends: readonly Frontend[]): void {
  for (const { name, exemptions = {} } of frontends) {
    const stale = Object.keys(exemptions).find((start) => !cases.some(({ id }) => id.startsWith(start)));
    if (stale !== undefined) throw new Error(`${name} is exempt from ${stale}, which is no case.`);
  }
}

async function verdictOf({ id, expect }: Case, route: Route, timeoutSeconds: number): Promise<Verdict> {
  try {
    const exemption = Object.entries(route.frontend.exemptions ?? {}).find(([start]) => id.startsWith(start));
    if (exemption) throw new NotApplicable(exemption[1]);
    const fault = faultOf(expect, await replyOf(route, timeoutSeconds), route.call);
    return fault === undefined ? { status: "passed" } : { status: "failed", reason: fault };
  } catch (error) {
    const isExcused = error instanceof NotApplicable && error.message !== "";
    return isExcused
      ? { status: "not applicable", reason: error.message }
      : { status: "failed", reason: String(error) };
  }
}

async function replyOf(route: Route, timeoutSeconds: number): Promise<Reply> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeout = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`no answer in ${timeoutSeconds} s`)), timeoutSeconds * 1000);
  });
  try {
    return await Promise.race([route.take(), timeout]);
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  } finally {
    clearTimeout(timer);
  }
}
