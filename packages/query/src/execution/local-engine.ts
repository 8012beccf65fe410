import type { Field } from "@ballpark/core";
import { distinctNames } from "../analysis/names.js";
import { requestColumn } from "../analysis/requests.js";
import type { Engine, QueryResult, RunOptions } from "../engine.js";
import type { Relation } from "../plan/plan.js";
import { Budget } from "./budget.js";
import { type Catalog, Opener } from "./open.js";
import { HeldRows } from "./rows.js";
import { Run } from "./run.js";
import type { Table } from "./table.js";

/** Runs plans in this process. */
export function localEngine(catalog: Catalog = {}): Engine {
  return {
    run: (plan, options = {}) =>
      withTable(plan, catalog, options, (table, run) => {
        const final = collect(table, run, true);
        const { interim } = options;
        return interim && run.hasOneSource
          ? run.peephole.watch(final, interim, () => collect(table, run, false))
          : final;
      }),
  };
}

/** Checks a plan's names and types without running it, and gives its columns. */
export function describePlan(plan: Relation, catalog: Catalog, options: RunOptions = {}): Promise<Field[]> {
  return withTable(plan, catalog, options, async ({ fields }) =>
    resultFields(
      fields,
      fields.map((field) => field.type),
    ),
  );
}

async function withTable<Result>(
  plan: Relation,
  catalog: Catalog,
  options: RunOptions,
  use: (table: Table, run: Run) => Promise<Result>,
): Promise<Result> {
  const run = new Run(options);
  try {
    return await use(await new Opener(catalog, run).open(plan, { limits: run.limits }), run);
  } finally {
    await run.close();
  }
}

async function collect({ fields, scan }: Table, run: Run, isFinal: boolean): Promise<QueryResult> {
  const held = new HeldRows(fields, isFinal ? run.budget : new Budget(run.limits));
  for await (const batch of scan(fields.map(requestColumn))) held.add(batch);
  return { fields: resultFields(fields, held.types), rows: held.rows, report: run.report(isFinal) };
}

function resultFields(fields: readonly Field[], types: readonly Field["type"][]): Field[] {
  return distinctNames(fields.map((field) => field.name)).map((name, i) => ({ name, type: types[i] }));
}
