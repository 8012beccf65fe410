import { BallparkError, typeName } from "@ballpark/core";
import { localEngine, parseQuery, toJsonTable } from "@ballpark/query";
import { pathOpener } from "@ballpark/query/node";

export const localWith = (options) => localEngine({ openPaths: pathOpener(options) });
export const localRunner = localWith({});
export const local = async (sql) => localRunner.run(parseQuery(sql));

/** A result's rows as objects of datums. */
export const records = ({ fields, rows }) =>
  rows.map((row) => Object.fromEntries(fields.map(({ name }, i) => [name, row[i]])));

/** Types and values as JSON, or else the error's code. */
export async function outcome(run) {
  try {
    const { fields, rows } = await run;
    const unnamed = fields.map(({ type }, i) => ({ name: `c${i}`, type }));
    return {
      types: fields.map(({ type }) => typeName(type)),
      rows: toJsonTable({ fields: unnamed, rows }).rows.map(Object.values),
    };
  } catch (error) {
    if (!(error instanceof BallparkError) || error.code === "REMOTE_UNAVAILABLE") throw error;
    return { error: error.code };
  }
}
