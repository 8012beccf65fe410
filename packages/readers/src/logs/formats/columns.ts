// The columns of a log: each field under its own name, and the well-known names beside them.

import { nameKey } from "../../names.js";
import { isWholeTime } from "../values/time-pattern.js";
import type { Field, Template } from "./template.js";
import { type Variable, WELL_KNOWN } from "./variables.js";

/** Plain data. */
export interface LogColumn extends Pick<Variable, "name" | "kind" | "parts" | "pattern" | "dateField"> {
  /** The field that it is read from. */
  readonly field: string;
  /** It is a second name for another column. */
  readonly unlisted?: boolean;
}

type Named = Pick<Field, "members"> & Variable;

export function columnsOf(
  fields: readonly Named[],
  { listsWellKnown }: Pick<Template, "listsWellKnown">,
): LogColumn[] {
  const own = fields.flatMap((field) =>
    (field.members ?? [field]).map((member) => ({ ...member, field: field.name })),
  );
  const taken = new Set(own.map(({ name }) => nameKey(name)));
  const isFree = (name: string): boolean => !taken.has(nameKey(name)) && Boolean(taken.add(nameKey(name)));
  const columns = own.map((column): LogColumn[] => [withoutSyntax(column)]);

  /** Lists the column under the new name if it is another value, or if that is the name to show. */
  const add = (index: number, column: LogColumn, replaces: boolean): void => {
    if (!isFree(column.name)) return;
    const isNewValue = (column.parts?.length ?? 0) > (own[index].parts?.length ?? 0);
    if (replaces && !isNewValue) columns[index][0] = { ...columns[index][0], unlisted: true };
    columns[index].push({ ...column, unlisted: !(isNewValue || replaces) });
  };

  const time = own.findIndex(isTime);
  if (time >= 0) add(time, { ...columns[time][0], name: "time" }, true);
  for (const { name, sources, aliases = [] } of WELL_KNOWN) {
    const indexes = sources.map(([source]) => own.findIndex((column) => nameKey(column.name) === source));
    const best = indexes.findIndex((index) => index >= 0);
    if (best < 0) continue;
    const [index, [, ...parts]] = [indexes[best], sources[best]];
    const { field, kind, parts: before = [] } = own[index];
    const column = {
      name,
      field,
      kind: parts.length > 0 ? "text" : kind,
      parts: [...before, ...parts],
    } as const;
    add(index, column, listsWellKnown === true);
    for (const alias of aliases)
      if (isFree(alias)) columns[index].push({ ...column, name: alias, unlisted: true });
  }
  for (const [index, { aliases = [] }] of own.entries()) {
    for (const name of aliases) add(index, { ...columns[index][0], name }, false);
  }
  return columns.flat();
}

function isTime({ kind, pattern, dateField }: Variable): boolean {
  return (
    kind === "common time" || kind === "iso time" || dateField !== undefined || isWholeTime(pattern ?? "")
  );
}

/** A time without its day stays text. */
function withoutSyntax(column: Variable & { field: string }): LogColumn {
  const { name, field, kind, parts, pattern, dateField } = column;
  return { name, field, kind, parts, dateField, pattern: isTime(column) ? pattern : undefined };
}
