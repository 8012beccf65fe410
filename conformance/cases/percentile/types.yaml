- name: tinyint
  covers: [percentile.numbers]
  call: { function: percentile, percentages: [0, 0.5, 1] }
  input: { type: tinyint, values: [5, 127, -128] }
  expect: { values: [-128, 5, 127] }

- name: smallint
  covers: [percentile.numbers]
  call: { function: percentile, percentages: [0, 0.5, 1] }
  input: { type: smallint, values: [5, 32767, -32768] }
  expect: { values: [-32768, 5, 32767] }

- name: int
  covers: [percentile.numbers]
  call: { function: percentile, percentages: [0, 0.5, 1] }
  input: { type: int, values: [5, 2147483647, -2147483648] }
  expect: { values: [-2147483648, 5, 2147483647] }

- name: bigint
  covers: [percentile.numbers, values.bigint]
  call: { function: percentile, percentages: [0, 0.5, 1] }
  input: { type: bigint, values: [5, "9007199254740992", -9007199254740991] }
  expect: { values: [-9007199254740991, 5, "9007199254740992"] }

# The nearest double to the largest BIGINT is 2^63, which is outside the type.
- name: bigint-saturates
  covers: [percentile.through-doubles]
  call: { function: percentile, percentages: [0, 0.5, 1] }
  input: { type: bigint, values: ["9223372036854775807", "9007199254740993", "-9223372036854775808"] }
  expect: { values: ["-9223372036854775808", "9007199254740992", "9223372036854775807"] }

- name: float
  covers: [percentile.numbers]
  call: { function: percentile, percentages: [0, 0.5, 1] }
  input: { type: float, values: [1.1, 3.0e+38, -0.1] }
  expect: { values: [-0.1, 1.1, 3.0e+38] }

- name: double
  covers: [percentile.numbers]
  call: { function: percentile, percentages: [0, 0.5, 1] }
  input: { type: double, values: [5.0e-324, 0.30000000000000004, -1.0e+308] }
  expect: { values: [-1.0e+308, 5.0e-324, 0.30000000000000004] }

- name: decimal
  covers: [percentile.numbers, values.decimal]
  call: { function: percentile, percentages: [0, 0.5, 1] }
  input: { type: "decimal(10,2)", values: ["1.10", "99999999.99", "-0.07"] }
  parts: 2
  expect: { values: ["-0.07", "1.10", "99999999.99"] }

- name: decimal-saturates
  covers: [percentile.through-doubles]
  call: { function: percentile, percentages: 1 }
  input: { type: "decimal(20,0)", values: ["99999999999999999999"] }
  expect: { values: ["99999999999999999999"] }

- name: date
  covers: [percentile.times, values.time]
  call: { function: percentile, percentages: [0, 0.5, 1] }
  input: { type: date, values: [2024-02-29, 9999-12-31, 1969-12-31] }
  expect: { values: [1969-12-31, 2024-02-29, 9999-12-31] }

- name: timestamp
  covers: [percentile.times, values.time]
  call: { function: percentile, percentages: [0, 0.5, 1] }
  input:
    type: timestamp
    values: ["2024-02-29T08:00:00.000001Z", "2024-02-29T08:00:01Z", "1969-12-31T23:59:59Z"]
  expect: { values: ["1969-12-31T23:59:59Z", "2024-02-29T08:00:00.000001Z", "2024-02-29T08:00:01Z"] }

- name: timestamp-ntz
  covers: [percentile.times, values.time]
  call: { function: percentile, percentages: [0, 0.5, 1] }
  input:
    type: timestamp_ntz
    values: ["2024-03-31T02:30:00", "2024-10-27T02:30:00", "2024-03-31T01:30:00"]
  expect: { values: ["2024-03-31T01:30:00", "2024-03-31T02:30:00", "2024-10-27T02:30:00"] }

- name: year-month-interval
  covers: [percentile.times, values.intervals]
  call: { function: percentile, percentages: [0, 0.5, 1] }
  input: { type: interval year to month, values: [P1Y2M, P20Y, P1M] }
  expect: { values: [P1M, P1Y2M, P20Y] }

- name: day-time-interval
  covers: [percentile.times, values.intervals]
  call: { function: percentile, percentages: [0, 0.5, 1] }
  input: { type: interval day to second, values: [PT1M, PT2H30M, PT0.5S] }
  expect: { values: [PT0.5S, PT1M, PT2H30M] }

- name: interval-literals
  covers: [percentile.times, sql.literals]
  sql: |
    SELECT percentile_approx(x, 0.5), percentile_approx(x, 0.25, 100)
    FROM VALUES (INTERVAL '250' MONTH), (INTERVAL '1' MONTH), (INTERVAL '30' YEAR) AS t(x)
  expect: { rows: [[P20Y10M, P1M]] }

- name: string
  covers: [percentile.other-types]
  call: { function: percentile, percentages: 0.5 }
  input: { type: string, values: [low] }
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE }

- name: boolean
  covers: [percentile.other-types]
  call: { function: percentile, percentages: 0.5 }
  input: { type: boolean, values: [true] }
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE }

- name: binary
  covers: [percentile.other-types]
  call: { function: percentile, percentages: 0.5 }
  input: { type: binary, values: [AQ==] }
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE }

- name: array
  covers: [percentile.other-types]
  call: { function: percentile, percentages: 0.5 }
  input: { type: "array<int>", values: [[1]] }
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE }
