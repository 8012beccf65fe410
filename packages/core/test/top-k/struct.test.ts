import { expect, test } from "vitest";
import {
  BIGINT,
  DOUBLE,
  INT,
  NULL,
  parseType,
  TopKSketch,
  TopKState,
  topKStateReader,
  topKStateToDatum,
  topKStateType,
  trackedItems,
} from "../../src/index.js";
import { range } from "../support/data.js";
import { failure } from "../support/errors.js";
import { image, pairs, sketchOf } from "./oracle.js";

const bytes = image({ counts: [2], items: "09 07000000" });
const base64 = Buffer.from(bytes).toString("base64");
const DDL = "item INT NOT NULL";
const sevens = [{ item: 7, count: 2, lower: 2, upper: 2 }];

test("the state has Spark's four fields, in order", () => {
  expect(Object.entries(sketchOf([7, 7], { type: "int" }).toState())).toEqual(
    Object.entries({ sketch: bytes, maxItemsTracked: 10_000, itemDataType: null, itemDataTypeDDL: DDL }),
  );
});

test.each([
  ["string", "item string not null"],
  ["decimal(10, 2)", "item DECIMAL(10,2) NOT NULL"],
  ["timestamp_ntz", "item TIMESTAMP_NTZ NOT NULL"],
])("the DDL of %s is Spark's", (type, ddl) => {
  expect(new TopKSketch({ type }).toState().itemDataTypeDDL).toBe(ddl);
});

test("a state parsed from JSON needs no cast", () => {
  const json = `{"sketch": "${base64}", "maxItemsTracked": 10000, "itemDataTypeDDL": "item int not null"}`;
  expect(pairs(TopKSketch.fromState(JSON.parse(json)))).toEqual([[7, 2]]);
});

test.each([
  ["sketch", null],
  ["sketch", "not base64!"],
  ["maxItemsTracked", 0],
  ["maxItemsTracked", 1.5],
  ["maxItemsTracked", undefined],
  ["itemDataTypeDDL", "INT"],
  ["itemDataTypeDDL", undefined],
])("%s = %j is refused by name", (field, value) => {
  const state = { sketch: bytes, maxItemsTracked: 10, itemDataTypeDDL: DDL, [field]: value };
  expect(() => TopKSketch.fromState(state)).toThrow(failure("INVALID_SKETCH_BUFFER", field));
});

test.each([
  ["a: binary, b: int, c: int, d: string", [bytes, 10, null, DDL], INT],
  ["sketch: string, maxItemsTracked: int, itemDataTypeDDL: string", [base64, 10, DDL], NULL],
  [
    "itemDataType: string, itemdatatypeddl: string, maxItemsTracked: bigint, sketch: string",
    [null, DDL, 10n, base64],
    NULL,
  ],
])("a column of STRUCT<%s> holds states", (fields, datum, itemType) => {
  const reader = topKStateReader(parseType(`struct<${fields}>`));
  const state = reader.read(datum);
  expect([reader.itemType, state.type, state.accuracy, state.top(1)]).toEqual([itemType, INT, 10, sevens]);
});

test.each(["binary", "struct<a: binary, b: int, d: string>", "struct<a: int, b: int, c: int, d: string>"])(
  "a column of %s does not",
  (type) => {
    expect(topKStateReader(parseType(type))).toBeUndefined();
  },
);

test("a state must be of its column's item type, or VOID", () => {
  const reader = topKStateReader(topKStateType(BIGINT));
  expect(() => reader.read([bytes, 10, null, DDL])).toThrow(failure("APPROX_TOP_K_SKETCH_TYPE_NOT_MATCH"));
  expect(reader.read(topKStateToDatum(new TopKState(NULL, 10))).count).toBe(0);
});

test("integers widen to DOUBLE with their bounds, unless two could become one", () => {
  const state = new TopKState(BIGINT, 6);
  for (const item of range(1, 30)) state.add(BigInt(item), item);
  const widened = state.widened();
  expect([widened.type, widened.count]).toEqual([DOUBLE, 465]);
  expect(widened.top(6)).toEqual(state.top(6).map((row) => ({ ...row, item: Number(row.item) })));
  state.add(2n ** 53n + 1n, 1000);
  expect(() => state.widened()).toThrow(failure("CAST_OVERFLOW", "9007199254740993"));
});

test("twice k items are tracked, up to the limit", () => {
  expect([5, 6000, 2 ** 62].map((k) => trackedItems(k, 10_000))).toEqual([10_000, 12_000, 1_000_000]);
});

test("states of a collated column are read, but not merged with each other", () => {
  const { read } = topKStateReader(topKStateType({ kind: "string", collation: "UTF8_LCASE" }));
  const [first, second] = ["Ab", "AB"].map((item) => read(Object.values(sketchOf([item, item]).toState())));
  const union = new TopKState(NULL, 10_000);
  union.merge(first);
  expect(union.top(5)).toEqual([{ item: "Ab", count: 2, lower: 2, upper: 2 }]);
  expect(() => union.merge(second)).toThrow(failure("UNSUPPORTED_FEATURE", "UTF8_LCASE"));
  expect(union.count).toBe(2);
});
