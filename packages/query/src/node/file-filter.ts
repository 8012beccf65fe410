// Runs what it can of a WHERE on the partition values of files, so that the others are never opened.

import { BallparkError, type Limits } from "@ballpark/core";
import type { Source } from "@ballpark/readers";
import type { FileFilter } from "@ballpark/readers/node";
import { localEngine } from "../execution/local-engine.js";
import { descend, slot } from "../plan/expressions.js";
import type { Expression, Select } from "../plan/plan.js";

export function fileFilter(where: Expression, limits: Limits): FileFilter {
  return async (files) => {
    let kept = await numbersWhere(undefined, files, limits);
    for (const condition of conjunctsOf(where).filter(hasOnlyNames)) {
      try {
        const passed = new Set(await numbersWhere(condition, files, limits));
        kept = kept.filter((number) => passed.has(number));
      } catch (error) {
        // It needs a column of the rows, or it fails in a way that the query itself will report.
        if (!(error instanceof BallparkError)) throw error;
      }
    }
    return new Set(kept);
  };
}

async function numbersWhere(where: Expression | undefined, files: Source, limits: Limits): Promise<number[]> {
  const from = { kind: "input", open: async (): Promise<Source> => files } as const;
  const plan: Select = { kind: "select", items: [{ expression: slot(0) }], from, where };
  return (await localEngine().run(plan, { limits })).rows.map(([number]) => Number(number));
}

function conjunctsOf(condition: Expression): Expression[] {
  return condition.kind === "call" && condition.name === "and"
    ? condition.args.flatMap(conjunctsOf)
    : [condition];
}

/** A position, or "the only column", would mean another column among the partition values. */
function hasOnlyNames(condition: Expression): boolean {
  return [...descend(condition)].every(
    (part) => part.kind !== "slot" && (part.kind !== "column" || part.path.length > 0),
  );
}
