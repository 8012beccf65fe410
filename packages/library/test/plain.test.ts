import { FUNCTIONS } from "@ballpark/query";
import { expect, test } from "vitest";
import * as ballpark from "../src/index.js";
import * as columns from "../src/sql.js";

const { approxTopK, approxTopKAccumulate, approxTopKCombine, approxTopKEstimate, percentileApprox } =
  ballpark;

const codeOf = (work: () => unknown) => {
  try {
    return work();
  } catch (error) {
    return error instanceof ballpark.BallparkError ? error.code : error;
  }
};

test("every function of the registry has its column form, and every sketch function its plain one", () => {
  const names = FUNCTIONS.map(({ name }) => name);
  const plain = names
    .filter((name) => /approx|kll|hll/.test(name))
    .map((name) => name.replace(/_(.)/g, (_, c) => c.toUpperCase()));
  expect(plain).toHaveLength(35);
  expect(Object.keys(columns)).toEqual(expect.arrayContaining(names));
  expect(Object.keys(ballpark)).toEqual(expect.arrayContaining(plain));
});

test("results have the JavaScript type that went in", () => {
  expect(approxTopK(["a", "b", "a", null], 1)).toEqual([{ item: "a", count: 2 }]);
  expect(approxTopK(BigInt64Array.of(2n ** 63n - 1n))).toEqual([{ item: 2n ** 63n - 1n, count: 1 }]);
  expect(approxTopK([7], 1, { type: "bigint" })).toEqual([{ item: 7, count: 1 }]);
  expect(percentileApprox(new Set([new Date(5), new Date(1)]), [0, 1])).toEqual([new Date(1), new Date(5)]);
  expect(percentileApprox(["1.50", "0.25"], 1, { type: "decimal(3,2)", accuracy: 100 })).toBe("1.50");
});

test("top-k states combine, also after a trip through JSON", () => {
  const state = approxTopKAccumulate([1, 2, 2], { type: "int" });
  const { itemDataType: _, ...stored } = { ...state, sketch: Buffer.from(state.sketch).toString("base64") };
  const combined = approxTopKCombine([null, stored, approxTopKAccumulate([]), state]);
  expect(combined).toMatchObject({ maxItemsTracked: 10_000, itemDataTypeDDL: "item INT NOT NULL" });
  expect(approxTopKEstimate(combined, 1)).toEqual([{ item: 2, count: 4 }]);
  expect([approxTopKEstimate(null), approxTopKEstimate(state, null), approxTopKEstimate(state, 0)]).toEqual([
    null,
    null,
    [],
  ]);
});

test("percentile states combine", () => {
  const states = [[-5n, -4n, -3n], [], [-2n, -1n]].map((part) => ballpark.approxPercentileAccumulate(part));
  expect(ballpark.approxPercentileEstimate(ballpark.approxPercentileCombine(states), [0, 0.5, 1])).toEqual([
    -5n,
    -3n,
    -1n,
  ]);
});

test.each([
  ["Bigint", 2n],
  ["Float", 2],
  ["Double", 2],
])("the KLL functions of %s", (type, median) => {
  const kll = (name: string, ...args: unknown[]) => ({ ...ballpark })[`kll${name}${type}`](...args);
  const sketch = kll(
    "SketchMerge",
    kll("SketchAgg", [3, null, 1]),
    kll("MergeAgg", [kll("SketchAgg", [2, 4]), null], 100),
  );
  expect(kll("SketchGetN", sketch)).toBe(4);
  expect(kll("SketchGetQuantile", sketch, 0.5)).toBe(median);
  expect(kll("SketchGetRank", sketch, [1, 2 ** 40])).toEqual([0.25, 1]);
  expect(kll("SketchToString", sketch)).toContain("200");
  expect([kll("SketchGetN", null), kll("SketchGetQuantile", kll("SketchAgg", []), 0.5)]).toEqual([
    null,
    null,
  ]);
});

test.each([
  [() => approxTopK([1], 1.5), "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"],
  [() => approxTopK([1], "1"), "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"],
  [() => approxTopK("abc"), "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"],
  [() => approxTopK([1], 1, null), "APPROX_TOP_K_NULL_ARG"],
  [() => approxTopK([1], 1, { acuracy: 5 }), "INVALID_ARGUMENT"],
  [() => percentileApprox([1]), "DATATYPE_MISMATCH.UNEXPECTED_NULL"],
  [() => percentileApprox([1], Number.NaN), "DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE"],
  [() => percentileApprox([1], 0.5, 4_294_967_297), "DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE"],
  [
    () => approxTopKCombine([approxTopKAccumulate([1], 5), approxTopKAccumulate([1], 6)]),
    "APPROX_TOP_K_SKETCH_SIZE_NOT_MATCH",
  ],
  [
    () => approxTopKCombine([approxTopKAccumulate([1]), approxTopKAccumulate(["1"])]),
    "APPROX_TOP_K_SKETCH_TYPE_NOT_MATCH",
  ],
  [() => ballpark.kllSketchAggBigint([1.5]), "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"],
])("%s is refused", (work, code) => {
  expect(codeOf(work)).toBe(code);
});

test("a damaged state is named by its index", () => {
  const sketches = [ballpark.kllSketchAggDouble([1]), null, Uint8Array.of(1, 2, 3)];
  expect(() => ballpark.kllMergeAggDouble(sketches)).toThrow(/^Index 2: /);
});
