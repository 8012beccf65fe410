// From a plan to a table that is ready to scan. Every error of names and types is raised on the way.

import { BallparkError, quote } from "@ballpark/core";
import { hintsFor } from "../analysis/hints.js";
import { findName, suggest } from "../analysis/names.js";
import { Scope } from "../analysis/scope.js";
import { checkPosition, type ResolvedSelect, resolveSelect } from "../analysis/select.js";
import { descend, literal } from "../plan/expressions.js";
import type { Aliased, OpenSource, PathTable, ReadHints, Relation, Select } from "../plan/plan.js";
import { clausesOf, measurePlan, PlanSize } from "../plan/size.js";
import { findTable } from "../plan/tables.js";
import { aggregate } from "./aggregate.js";
import { type Budget, STEPS } from "./budget.js";
import { flattened, type OpenTable } from "./flatten.js";
import { inline } from "./inline.js";
import { first, sort } from "./order.js";
import { project } from "./project.js";
import type { Run } from "./run.js";
import type { Table } from "./table.js";
import { union, values } from "./union.js";

/** The tables that a plan can reach. */
export interface Catalog {
  readonly tables?: ReadonlyMap<string, OpenSource>;
  /** Without it, a plan cannot name a file. */
  readonly openPaths?: (table: PathTable) => OpenSource;
}

export class Opener {
  readonly #catalog: Catalog;
  readonly #run: Run;
  /** Of all that has been resolved so far. */
  readonly #size: PlanSize;

  constructor(catalog: Catalog, run: Run) {
    this.#catalog = catalog;
    this.#run = run;
    this.#size = new PlanSize(run.limits);
  }

  async open(plan: Relation, hints: ReadHints): Promise<Table> {
    this.#run.budget.spend(measurePlan(plan, this.#run.limits).parts * STEPS.datum);
    return this.#open(plan, hints);
  }

  async #open(relation: Relation, hints: ReadHints): Promise<OpenTable> {
    switch (relation.kind) {
      case "table": {
        const { tables = new Map(), openPaths } = this.#catalog;
        const table = await this.#source(findTable(relation, tables, openPaths !== undefined), hints);
        return { ...table, qualifier: relation.path.at(-1) };
      }
      case "path":
        return this.#source(this.#atPaths(relation), hints);
      case "input":
        return this.#source(relation.open, hints);
      case "values":
        return values(relation.rows, this.#run.budget);
      case "alias":
        return renamed(
          await this.#open(relation.input, relation.columns ? { limits: hints.limits } : hints),
          relation,
        );
      case "select":
        return this.#select(relation, hints);
      case "union": {
        const inputs: Table[] = [];
        // The filter has the first side's names for the columns, which the others need not share.
        for (const input of relation.inputs)
          inputs.push(await this.#open(input, { ...hints, isOneOfSeveral: true, where: undefined }));
        return union(inputs, this.#run.budget);
      }
    }
  }

  async #select(written: Select, hints: ReadHints): Promise<OpenTable> {
    const { budget, notices } = this.#run;
    const from = written.from
      ? await this.#open(written.from, { ...hintsFor(written, hints), where: written.where })
      : values([[]], budget);
    const select: Select = written.tailor ? { kind: "select", ...written.tailor(from, notices) } : written;
    const scope = new Scope(from, hints.expectedColumns);
    const resolved = this.#resolve(select, scope);
    notices.push(...scope.notices);
    const input = from.blank ? nulls(from, scope.fields, budget) : { ...from, fields: scope.fields };
    const grouping = resolved.grouping && { ...resolved.grouping, willBeSorted: sortsByKeys(select) };
    const rows = grouping ? aggregate(...flattened(input, grouping), this.#run) : input;
    let table = project(rows, resolved.outputs, resolved.filter, budget);
    if (resolved.inline !== undefined) table = inline(table, resolved.inline, budget);
    const fields = table.fields.slice(0, table.fields.length - resolved.hidden);
    const names = fields.map((field) => field.name);
    const keys = select.orderBy?.map((key, i) => ({ ...key, column: sortColumn(resolved.order[i], names) }));
    if (keys) table = sort(table, keys, select.limit ?? Infinity, budget);
    else if (select.limit !== undefined) table = first(table, select.limit);
    const isPlain =
      !resolved.grouping && resolved.inline === undefined && !keys && select.limit === undefined;
    const projection = isPlain ? { input, outputs: resolved.outputs, filter: resolved.filter } : undefined;
    return { fields, scan: table.scan, blank: from.blank && fields.length === 0, projection };
  }

  #resolve(select: Select, scope: Scope): ResolvedSelect {
    const { budget } = this.#run;
    const { parts } = this.#size;
    if (budget.countsWork) budget.spend(stepsToFindNames(select, scope.fields.length));
    const resolved = resolveSelect(select, scope, this.#size);
    budget.spend((this.#size.parts - parts) * STEPS.part);
    return resolved;
  }

  async #source(open: OpenSource, hints: ReadHints): Promise<Table> {
    this.#run.checkpoint();
    return this.#run.table(await open(hints));
  }

  #atPaths(table: PathTable): OpenSource {
    if (this.#catalog.openPaths) return this.#catalog.openPaths(table);
    throw new BallparkError(
      "UNSUPPORTED_FEATURE",
      "SQL cannot name a file or a URL here. Pass the data as a table.",
    );
  }
}

/** A name may end at any of its dots, and each such beginning is looked for among the columns and the outputs. */
function stepsToFindNames(select: Select, columns: number): number {
  const names = clausesOf(select)
    .flatMap((clause) => [...descend(clause)])
    .flatMap((part) => (part.kind === "column" ? [part.path.join(".")] : []));
  const candidates = (columns + select.items.length) * STEPS.cell;
  return names.reduce(
    (steps, name) => steps + name.split(".").length * (candidates + name.length * STEPS.value),
    0,
  );
}

/** The rows of a table without columns, if it has any, with NULL in each of `fields`. */
function nulls(blank: Table, fields: Table["fields"], budget: Budget): Table {
  return project(
    blank,
    fields.map(({ name, type }) => ({ alias: name, expression: literal(type, null) })),
    undefined,
    budget,
  );
}

/** As in `GROUP BY 1, 2 ORDER BY 1, 2`, which is what a summary asks. */
function sortsByKeys({ groupBy = [], orderBy = [] }: Select): boolean {
  return groupBy.every((key, i) => orderBy[i]?.by === key && !orderBy[i].descending);
}

function sortColumn(by: ResolvedSelect["order"][number], names: readonly string[]): number {
  if (typeof by === "object") return names.length + by.hidden;
  if (typeof by === "number") return checkPosition(by, names.length, "ORDER BY");
  const column = findName(names, by);
  if (column >= 0) return column;
  throw new BallparkError(
    "UNRESOLVED_COLUMN",
    `There is no column ${quote(by)}. ${suggest(by, names, "columns")}`,
  );
}

function renamed(table: OpenTable, { name: qualifier, columns }: Aliased): OpenTable {
  if (columns === undefined) return { ...table, qualifier };
  if (columns.length !== table.fields.length) {
    throw new BallparkError(
      "NUM_COLUMNS_MISMATCH",
      `${qualifier} names ${columns.length} columns, but its rows have ${table.fields.length}.`,
    );
  }
  return {
    qualifier,
    projection: table.projection,
    fields: table.fields.map((field, i) => ({ ...field, name: columns[i] })),
    scan: (requests) =>
      table.scan(
        requests.map((request) => ({
          ...request,
          path: request.path.with(0, table.fields[request.column].name),
        })),
      ),
  };
}
