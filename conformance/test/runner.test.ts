import { describe, expect, test } from "vitest";
import { NotApplicable, Refusal } from "../src/frontend.js";
import { isSuccess, report } from "../src/report.js";
import { checkExemptions, run } from "../src/runner.js";

const refused = { id: "sql/refused", sql: "SELECT", expect: { error: "CODE" } };
const rejecting = (name, error) => ({ name, query: () => Promise.reject(error) });
const right = rejecting("right", new Refusal("CODE", ""));
const absent = rejecting("absent", new NotApplicable("It has no SQL."));

describe("a check", () => {
  test.each([
    [
      "a crash that carries the expected code",
      rejecting("", Object.assign(new Error("CODE"), { code: "CODE" })),
    ],
    ["not applicable without a reason", rejecting("", new NotApplicable(""))],
    ["an exemption without a reason", { ...right, exemptions: { "sql/": "" } }],
    ["no answer in time", { name: "", query: () => new Promise(() => {}) }],
  ])("fails on %s", async (_, frontend) => {
    expect(await run([refused], [frontend], { timeoutSeconds: 0.01 })).toMatchObject([{ status: "failed" }]);
  });

  test("fails when the expected error comes from preparing its sketches", async () => {
    const sketch = { call: { function: "kll" }, input: { type: "int", values: [] } };
    const frontend = { ...right, surface: { save: right.query } };
    const checks = await run(
      [{ id: "files/one", sketches: [sketch], ask: {}, expect: refused.expect }],
      [frontend],
    );
    expect(checks).toMatchObject([{ status: "failed" }]);
  });

  test("is left out by an exemption, which must name a case", async () => {
    const exempt = { ...right, exemptions: { "sql/": "Too old." } };
    expect(await run([refused], [exempt])).toMatchObject([{ status: "not applicable", reason: "Too old." }]);
    expect(() => checkExemptions([refused], [exempt])).not.toThrow();
    expect(() => checkExemptions([{ id: "kll/one" }], [exempt])).toThrow("sql/, which is no case");
  });
});

test("a run succeeds if something passed and nothing failed", async () => {
  expect(isSuccess(await run([refused], [right, absent]))).toBe(true);
  expect(isSuccess(await run([refused], [absent]))).toBe(false);
  expect(isSuccess(await run([refused], [right, rejecting("", new Error())]))).toBe(false);
});

test("the report gives each failure, each reason and the table", async () => {
  const checks = await run([refused], [right, absent, rejecting("wrong", new Refusal("OTHER", "No."))]);
  expect(report(checks).split("\n")).toEqual([
    "FAILED sql/refused",
    "  expected CODE, found OTHER: No.",
    "  on wrong (sql)",
    "",
    "Not applicable: It has no SQL.",
    "  1 on absent",
    "",
    "frontend  passed  failed  not applicable",
    "right          1       0               0",
    "absent         0       0               1",
    "wrong          0       1               0",
  ]);
});
