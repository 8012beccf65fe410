import { BallparkError, quote } from "@ballpark/core";
import { findName, suggest } from "../analysis/names.js";
import type { NamedTable, PathTable, Relation } from "./plan.js";

/** The plan with each table that it names replaced. */
export function replaceTables(
  plan: Relation,
  replace: (table: NamedTable | PathTable) => Relation,
): Relation {
  switch (plan.kind) {
    case "table":
      return { kind: "alias", input: replace(plan), name: plan.path.at(-1) ?? "" };
    case "path":
      return replace(plan);
    case "alias":
      return { ...plan, input: replaceTables(plan.input, replace) };
    case "select":
      return plan.from ? { ...plan, from: replaceTables(plan.from, replace) } : plan;
    case "union":
      return { ...plan, inputs: plan.inputs.map((input) => replaceTables(input, replace)) };
    default:
      return plan;
  }
}

export function findTable<T>({ path }: NamedTable, tables: ReadonlyMap<string, T>, mayNameFiles: boolean): T {
  const [name, names] = [path.join("."), [...tables.keys()]];
  const index = findName(names, name);
  if (index >= 0) return tables.get(names[index]) as T;
  const advice = mayNameFiles ? " A file's path goes in single quotes." : "";
  throw new BallparkError(
    "TABLE_OR_VIEW_NOT_FOUND",
    `There is no table ${quote(name)}. ${suggest(name, names, "tables")}${advice}`,
  );
}
