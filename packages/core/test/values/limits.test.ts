import { expect, test } from "vitest";
import { DEFAULT_LIMITS, limitExceeded, resolveLimits } from "../../src/index.js";
import { failure } from "../support/errors.js";

test("overrides replace only the limits that they name", () => {
  const defaults = { ...DEFAULT_LIMITS, maxNesting: 3 };
  const limits = resolveLimits({ maxGroups: 5, maxSqlBytes: Infinity, maxNesting: undefined }, defaults);
  expect(limits).toEqual({ ...defaults, maxGroups: 5, maxSqlBytes: Infinity });
  expect(resolveLimits()).toMatchObject({
    maxRecordBytes: 2 ** 26,
    maxNesting: 128,
    maxSqlBytes: 2 ** 20,
    maxGroups: 1e6,
  });
});

test.each([0, -1, 1.5, NaN, "5", null])("a limit of %j is refused", (maxGroups) => {
  expect(() => resolveLimits({ maxGroups })).toThrow(failure("INVALID_ARGUMENT", "maxGroups"));
});

test.each(["maxGroup", "toString"])("the unknown limit %s is refused with the known ones", (name) => {
  expect(() => resolveLimits({ [name]: 1 })).toThrow(failure("INVALID_ARGUMENT", "maxRecordBytes"));
});

test.each([null, 1000])("limits = %j is refused", (limits) => {
  expect(() => resolveLimits(limits)).toThrow(failure("INVALID_ARGUMENT", "limits"));
});

test("a passed limit is named with its value", () => {
  const error = limitExceeded(resolveLimits({ maxGroups: 5 }), "maxGroups", "The number of groups");
  expect(error).toEqual(failure("LIMIT_EXCEEDED.GROUPS", "maxGroups (5)"));
});
