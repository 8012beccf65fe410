import { localEngine, parseQuery } from "@ballpark/query";
import { pathOpener } from "@ballpark/query/node";

export const local = async (sql) => localEngine({ openPaths: pathOpener({}) }).run(parseQuery(sql));

/** A result's rows as objects of datums. */
export const records = ({ fields, rows }) =>
  rows.map((row) => Object.fromEntries(fields.map(({ name }, i) => [name, row[i]])));
