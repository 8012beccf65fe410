import { expect, test } from "vitest";
import { failure } from "../support.js";
import { answer, csv, filesOf, MANY, streamOf, times } from "./support.js";

const cells = [...times(3 * MANY, ""), "true", "false", "TRUE"];

test.each([
  ["SELECT count(*) FROM t WHERE x", 2],
  ["SELECT count(*) FROM t WHERE NOT x", 1],
  ["SELECT count(*) FROM t WHERE i = 0 OR i > 5 AND x", 3],
  ["SELECT count(*) FROM t WHERE coalesce(x, true)", 3 * MANY + 2],
  ["SELECT count(i) FILTER (WHERE x) FROM t", 2],
  ["SELECT sum(if(x, 1, 0) + CASE WHEN x THEN 10 ELSE 0 END) FROM t", 22],
  ["SELECT i FROM t WHERE NOT x", 3 * MANY + 1],
])("a column that is empty in the sample serves as a condition: %s", async (sql, value) => {
  for (const source of [streamOf(csv(cells)), filesOf([csv(cells)])]) {
    expect((await answer(sql, source)).rows).toEqual([[value]]);
  }
});

test("a word in it is an error", async () => {
  await expect(answer("SELECT count(*) FROM t WHERE x", streamOf(csv([...cells, "maybe"])))).rejects.toEqual(
    failure("CAST_INVALID_INPUT", "maybe"),
  );
});
