import { BallparkError, type Message, quote, say } from "@ballpark/core";
import { declareTypes, type ReadOptions, readOption } from "@ballpark/readers";
import type { OpenSource } from "../plan/plan.js";
import { suggest } from "./names.js";

/** Gives a table's columns the types that the user named. */
export function withColumnTypes(open: OpenSource, options: ReadOptions): OpenSource {
  if (options.columnTypes === undefined) return open;
  return async (hints) => {
    const opened = await open(hints);
    const { source, unknown } = declareTypes(opened, { ...options, ...hints });
    if (unknown.length === 0 || opened.fields.length === 0) return source;
    const names = opened.fields.map((field) => field.name);
    const lacks = (name: string): Message =>
      say`There is no column ${quote(name)} for ${readOption("columnTypes")}`;
    // The other tables of a UNION may have it.
    if (hints.isOneOfSeveral) {
      return {
        ...source,
        notices: [...(source.notices ?? []), say`${lacks(unknown[0])} in one of the tables.`],
      };
    }
    await opened.close?.();
    throw new BallparkError(
      "UNRESOLVED_COLUMN",
      say`${lacks(unknown[0])}. ${suggest(unknown[0], names, "columns")}`,
    );
  };
}
