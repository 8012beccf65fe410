// The cluster engine, through `ballpark/spark`. `npm run test:spark` starts the server and adds this adapter.

import { join } from "node:path";
import type * as BallparkSpark from "@ballpark/library/src/spark.js";
import { ndjson } from "../cases/inputs.js";
import { type Frontend, NotApplicable, type Query, Refusal, type Row, type Table } from "../frontend.js";
import { parseType } from "../types.js";
import { inFolder } from "./folder.js";
import type { Plain } from "./library-plain.js";
import { toJson } from "./library-values.js";
import { importBuilt } from "./package.js";

const NO_PERCENTILE_STATES = "Spark cannot save a percentile state";

const EXEMPTIONS = {
  "folders/a-delta-table-whose-rows-were-all-deleted": "On a cluster, a Delta table is named in the catalog.",
  "folders/a-filter-skips-files": "The types of text columns are judged on a sample that ignores the filter.",
  "folders/folders-give-typed-columns": "Spark takes no columns from the folders that a glob goes through.",
  "limits/work-beyond": "The work that Spark does is not counted.",
  "sql/clauses/star-of-a-named-table": "Spark puts the columns of JSON in alphabetical order.",
  "sql/examples/salary-by-department": "Without ORDER BY, Spark gives groups in any order.",
  "sql/mistakes/unknown-table": "The name may be one of the cluster's, and Spark suggests no other.",
  "top-k/bounds/unique-items-fill-the-list": "Spark's sketch drops equal counters together.",
};

export default async function sparkFrontend(): Promise<Frontend> {
  const { BallparkError } = await importBuilt<Plain>("ballpark");
  const { connect } = await importBuilt<typeof BallparkSpark>("ballpark/spark");
  const spark = connect(process.env.BALLPARK_TEST_SPARK as string);

  async function ask({ sql, tables, files = {}, limits }: Query): Promise<Table> {
    const tableFiles = Object.entries(tables).map(([name, rows]) => [`${name}.ndjson`, ndjson(rows)]);
    return inFolder({ ...files, ...Object.fromEntries(tableFiles) }, async (folder) => {
      const frames = Object.keys(tables).map((name) => [name, spark.files(join(folder, `${name}.ndjson`))]);
      const frame = spark.sql(sql.replaceAll("FOLDER", folder), Object.fromEntries(frames));
      const { columns, rows } = await frame.run({ limits });
      const parts = columns.map(({ name, type }) => ({ name, ...parseType(type) }));
      return { columns, rows: rows.map((row) => toJson({ kind: "STRUCT", text: "row", parts }, row) as Row) };
    });
  }

  function refuse(error: unknown): never {
    if (!(error instanceof BallparkError)) throw error;
    if (error.message.startsWith(NO_PERCENTILE_STATES)) throw new NotApplicable(`${NO_PERCENTILE_STATES}.`);
    throw new Refusal(error.code, error.message);
  }

  return {
    name: "spark",
    isSlow: true,
    exemptions: EXEMPTIONS,
    query: (query) => ask(query).catch(refuse),
    close: spark.close,
  };
}
