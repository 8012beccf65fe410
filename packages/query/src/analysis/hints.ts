import { nameKey } from "@ballpark/readers";
import { descend } from "../plan/expressions.js";
import type { Expression, ReadHints, Select } from "../plan/plan.js";

/** What the names in a SELECT tell a reader about its input, such as which line is the header. */
export function hintsFor(select: Select, outer: ReadHints): ReadHints {
  const items = select.items.flatMap((item) => ("star" in item ? [] : [item]));
  const aliases = new Set(items.flatMap(({ alias }) => (alias === undefined ? [] : [nameKey(alias)])));
  const references = [
    ...(select.groupBy ?? []),
    select.having,
    ...(select.orderBy ?? []).map(({ by }) => by),
  ];
  const paths = [
    ...pathsIn([...items.map((item) => item.expression), select.where]),
    ...pathsIn(references).filter(([name = ""]) => !aliases.has(nameKey(name))),
  ];
  const { from } = select;
  const qualifier =
    from?.kind === "alias" ? from.name : from?.kind === "table" ? from.path.at(-1) : undefined;
  const isQualified = (path: readonly string[]): boolean =>
    path.length > 1 && qualifier !== undefined && nameKey(path[0]) === nameKey(qualifier);
  const names = paths.map((path) => path.slice(isQualified(path) ? 1 : 0).join(".")).filter(Boolean);
  const passed = items.length < select.items.length ? (outer.expectedColumns ?? []) : [];
  return {
    limits: outer.limits,
    isOneOfSeveral: outer.isOneOfSeveral,
    preferLines: paths.some((path) => path.length === 0),
    describesAll: select.tailor !== undefined && paths.length === 0,
    expectedColumns: [...new Set([...names, ...passed.filter((name) => !aliases.has(nameKey(name)))])],
  };
}

function pathsIn(expressions: readonly (Expression | number | undefined)[]): (readonly string[])[] {
  return expressions
    .flatMap((expression) => (typeof expression === "object" ? [...descend(expression)] : []))
    .flatMap((part) => (part.kind === "column" ? [part.path] : []));
}
