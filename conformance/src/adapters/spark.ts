// The cluster engine, through `ballpark/spark`. `npm run test:spark` starts the server and adds this adapter.

import { randomUUID } from "node:crypto";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type * as BallparkSpark from "@ballpark/library/src/spark.js";
import type { DataFrame } from "@ballpark/library/src/sql.js";
import { ndjson } from "../cases/inputs.js";
import { type Frontend, NotApplicable, Refusal, type Row } from "../frontend.js";
import { parseType } from "../types.js";
import type { Plain } from "./library-plain.js";
import { toJson } from "./library-values.js";
import { importBuilt } from "./package.js";

export default async function sparkFrontend(): Promise<Frontend> {
  const { BallparkError } = await importBuilt<Plain>("ballpark");
  const { connect } = await importBuilt<typeof BallparkSpark>("ballpark/spark");
  const spark = connect(process.env.BALLPARK_TEST_SPARK as string);
  const folder = await mkdtemp(join(tmpdir(), "ballpark-conformance-"));

  async function written(rows: readonly Row[]): Promise<DataFrame> {
    const path = join(folder, `${randomUUID()}.ndjson`);
    await writeFile(path, ndjson(rows));
    return spark.files(path);
  }

  return {
    name: "spark",
    isSlow: true,
    async query({ sql, tables, limits }) {
      const frames: Record<string, DataFrame> = {};
      for (const [name, rows] of Object.entries(tables)) frames[name] = await written(rows);
      try {
        const { columns, rows } = await spark.sql(sql, frames).run({ limits });
        const parts = columns.map(({ name, type }) => ({ name, ...parseType(type) }));
        return {
          columns,
          rows: rows.map((row) => toJson({ kind: "STRUCT", text: "row", parts }, row) as Row),
        };
      } catch (error) {
        if (!(error instanceof BallparkError)) throw error;
        if (error.message.startsWith("Spark cannot save a percentile state"))
          throw new NotApplicable("Spark cannot save a percentile state.");
        throw new Refusal(error.code, error.message);
      }
    },
    async close() {
      await spark.close();
      await rm(folder, { recursive: true });
    },
  };
}
