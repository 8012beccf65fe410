import { expect, test } from "vitest";
import { failure } from "../support.js";
import { answer, csv, filesOf, MANY, streamOf, times } from "./support.js";

const blanks = times(MANY, "");
const SKETCH = "SELECT hll_sketch_agg(x) FROM t";

test("integers that come late are hashed as integers, as Spark hashes them", async () => {
  const { rows } = await answer("SELECT hll_sketch_agg(x) FROM VALUES (1), (2) AS v(x)", streamOf(""));
  for (const source of [
    streamOf(csv([...blanks, "1", "2"])),
    filesOf([csv([...blanks, "1", ...blanks, "2"])]),
  ]) {
    expect((await answer(SKETCH, source)).rows).toEqual(rows);
  }
});

test("a value is never hashed as a number in one split and as text in another", async () => {
  const cells = csv([...blanks, "1", ...blanks, "oops", "1"]);
  await expect(answer(SKETCH, filesOf([cells]))).rejects.toEqual(
    failure("CAST_INVALID_INPUT", "count twice"),
  );
  const asText = filesOf([cells], { columnTypes: { x: "STRING" } });
  expect((await answer("SELECT hll_sketch_estimate(hll_sketch_agg(x)) FROM t", asText)).rows).toEqual([[2]]);
  expect((await answer("SELECT approx_count_distinct(x) FROM t", filesOf([cells]))).rows).toEqual([[2]]);
});
