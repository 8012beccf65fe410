import { expect, test } from "vitest";
import {
  civilFromDays,
  dateFromMicros,
  daysFromCivil,
  formatDate,
  MicrosecondDate,
  microsFromDate,
  parseDate,
  parseTimestamp,
} from "../../src/index.js";
import { below, range, seeded } from "../support/data.js";
import { failure } from "../support/errors.js";

test("the calendar agrees with Date over all of its range", () => {
  const random = seeded(1);
  const days = [...range(-800, 800), ...range(1, 5000).map(() => below(random, 2e8) - 1e8)];
  const wrong = days.filter((count) => {
    const date = new Date(count * 86_400_000);
    const expected = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
    const { year, month, day } = civilFromDays(count);
    return (
      [year, month, day].join() !== expected.join() ||
      daysFromCivil(...expected) !== count ||
      parseDate(formatDate(count)) !== count
    );
  });
  expect(wrong).toEqual([]);
});

test("leap days follow the Gregorian rule", () => {
  const leapYears = [1900, 2000, 2023, 2024, 2100].filter(
    (year) => !Number.isNaN(daysFromCivil(year, 2, 29)),
  );
  expect(leapYears).toEqual([2000, 2024]);
});

test("a timestamp's clock reading and offset are kept apart", () => {
  expect(parseTimestamp("1970-01-01 00:00:01")).toEqual({ local: 1_000_000n, offset: undefined });
  expect(parseTimestamp("1970-01-01T00:00:01-00:30")).toEqual({ local: 1_000_000n, offset: -1_800_000_000n });
});

test("microseconds survive a Date, before 1970 too", () => {
  const date = dateFromMicros(-1n);
  expect([date.getTime(), microsFromDate(date)]).toEqual([-1, -1n]);
  expect(JSON.stringify(date)).toBe('"1969-12-31T23:59:59.999999Z"');
  expect(dateFromMicros(2000n)).not.toBeInstanceOf(MicrosecondDate);
  expect(() => dateFromMicros(2n ** 63n - 1n)).toThrow(failure("CAST_OVERFLOW"));
});
