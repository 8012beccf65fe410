// Three ways to ask one question: Spark as it is, Ballpark here, and Ballpark's engine on Spark.

import { randomUUID } from "node:crypto";
import { parseQuery } from "@ballpark/query";
import { parseAddress } from "../../src/connect/address.js";
import { fieldsOf, rowsOf } from "../../src/connect/rows.js";
import { Session } from "../../src/connect/session.js";
import { sparkEngine } from "../../src/index.js";
import { outcome } from "./local.js";

const SERVER = process.env.BALLPARK_TEST_SPARK;
if (!SERVER) throw new Error("These tests need a Spark server. Run `npm run test:spark`.");

/** The engine joins the session, and so sees its temporary views. */
export const CONNECTION = `${SERVER}/;session_id=${randomUUID()}`;
export const session = new Session(parseAddress(CONNECTION));
export const engine = sparkEngine(CONNECTION);
await session.configure();

export async function sparkRows(sql) {
  const rows = [];
  for await (const batch of rowsOf(session.execute({ sql }))) rows.push(...batch);
  return rows;
}

/** Spark's own answer to the text. */
export async function spark(sql) {
  const fields = fieldsOf(await session.describe({ sql }));
  return { fields, rows: await sparkRows(sql) };
}

export const remote = async (sql, options) => engine.run(parseQuery(sql), options);

/** As `outcome`, with the error's class as Spark names it. */
export async function sparkOutcome(sql) {
  const run = spark(sql);
  const result = await outcome(run);
  if (!result.error) return result;
  const { cause } = await run.catch((error) => error);
  if (cause?.details === undefined) return { error: "a value that Ballpark cannot hold" };
  return { error: cause.errorClass ?? "an error without a class" };
}
