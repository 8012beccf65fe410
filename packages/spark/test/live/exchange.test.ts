import { beforeAll, describe, expect, test } from "vitest";
import { literalSql } from "../../src/sql/text.js";
import { asking, DATA, KLL_COLUMNS, merging, sketching, writeSparkFiles } from "../support/exchange.js";
import { expectSameAnswers, expectTwiceTheData, testSparkFiles } from "../support/exchange-checks.js";
import { local, records } from "../support/local.js";
import { scratchFolder } from "../support/scratch.js";
import { remote, spark, sparkRows } from "../support/spark.js";

const folder = scratchFolder();
const sparkStates = `parquet.\`${folder}/states-parquet\``;

beforeAll(() => writeSparkFiles(sparkRows, folder));

describe("from Spark to Ballpark", () => {
  testSparkFiles(folder);

  test("the cluster engine merges and asks stored states as a local run does", async () => {
    for (const states of [sparkStates, `json.\`${folder}/states-json\``]) {
      const query = asking(`(${merging(`${states} WHERE size != 'estimating'`, "size = 'empty'")})`);
      const [there, here] = [await remote(query), await local(query)];
      expect([there.fields, there.rows]).toEqual([here.fields, here.rows]);
    }
  });
});

describe("from Ballpark to Spark", () => {
  const ourStates = `(${sketching(`'${folder}/data'`)})`;

  beforeAll(async () => {
    await sparkRows(`INSERT OVERWRITE DIRECTORY '${folder}/data' USING parquet ${DATA}`);
    const { fields, rows } = await local(`SELECT * FROM ${ourStates}`);
    const tuples = rows.map((row) => `(${row.map((value, i) => literalSql(fields[i].type, value))})`);
    await sparkRows(
      `CREATE TEMPORARY VIEW ours AS SELECT * FROM VALUES ${tuples} AS t(${fields.map(({ name }) => name)})`,
    );
  });

  test("the states have Spark's types", async () => {
    expect((await local(`SELECT * FROM ${ourStates}`)).fields).toEqual(
      (await spark(`SELECT * FROM ${sparkStates}`)).fields,
    );
  });

  test("an empty or single KLL sketch has Spark's very bytes", async () => {
    const bytes = (states) =>
      `SELECT ${KLL_COLUMNS} FROM ${states} WHERE size IN ('empty', 'single') ORDER BY size`;
    expect(await sparkRows(bytes("ours"))).toEqual(await sparkRows(bytes(sparkStates)));
  });

  test("Spark gives Ballpark's answers from them", async () => {
    expectSameAnswers(records(await local(asking(ourStates))), records(await spark(asking("ours", true))));
  });

  test("Spark merges them with its own", async () => {
    const both = (states) =>
      `(${merging(`(SELECT * FROM ${states} UNION ALL SELECT * FROM ${sparkStates})`)})`;
    const [here, there] = [
      records(await local(asking(both(ourStates)))),
      records(await spark(asking(both("ours"), true))),
    ];
    const isExact = ({ size }) => size !== "estimating";
    expectSameAnswers(here.filter(isExact), there.filter(isExact));
    for (const answers of [here, there]) expectTwiceTheData(answers.find((row) => !isExact(row)));
  });
});
