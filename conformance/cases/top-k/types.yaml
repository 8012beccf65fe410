- name: boolean
  covers: [top-k.scalars]
  call: { function: top-k }
  input: { type: boolean, values: [false, true, true] }
  expect: { rows: [[true, 2], [false, 1]] }

- name: tinyint
  covers: [top-k.numbers]
  call: { function: top-k }
  input: { type: tinyint, values: [127, -128, 0, -128, 127, -128] }
  expect: { rows: [[-128, 3], [127, 2], [0, 1]] }

- name: smallint
  covers: [top-k.numbers]
  call: { function: top-k }
  input: { type: smallint, values: [-32768, 32767, 0, 32767, -32768, 32767] }
  expect: { rows: [[32767, 3], [-32768, 2], [0, 1]] }

- name: int
  covers: [top-k.numbers]
  call: { function: top-k }
  input: { type: int, values: [2147483647, -2147483648, -2147483648] }
  expect: { rows: [[-2147483648, 2], [2147483647, 1]] }

# The two largest are the same double.
- name: bigint
  covers: [top-k.numbers, values.bigint]
  call: { function: top-k }
  input:
    type: bigint
    values: ["9223372036854775807", "9223372036854775806", "-9223372036854775808", "9223372036854775807"]
  parts: 2
  expect: { rows: [["9223372036854775807", 2], ["-9223372036854775808", 1], ["9223372036854775806", 1]] }

- name: float
  covers: [top-k.numbers]
  call: { function: top-k }
  input: { type: float, values: [-2.5, 0.1, 3.0e+38, 0.1, -2.5, 0.1] }
  expect: { rows: [[0.1, 3], [-2.5, 2], [3.0e+38, 1]] }

- name: double
  covers: [top-k.numbers]
  call: { function: top-k }
  input: { type: double, values: [0.3, 0.30000000000000004, 0.30000000000000004] }
  expect: { rows: [[0.30000000000000004, 2], [0.3, 1]] }

# Spark stores decimals of up to 9, 18 and 38 digits in three ways.
- name: decimal-short
  covers: [top-k.numbers, values.decimal]
  call: { function: top-k }
  input: { type: "decimal(4,1)", values: ["2.50", "-0.1", "2.5", "7"] }
  expect: { rows: [["2.5", 2], ["-0.1", 1], ["7.0", 1]] }

- name: decimal-medium
  covers: [top-k.numbers, values.decimal]
  call: { function: top-k }
  input: { type: "decimal(12,2)", values: ["-9999999999.99", "0.00", "0.00"] }
  expect: { rows: [["0.00", 2], ["-9999999999.99", 1]] }

- name: decimal-long
  covers: [top-k.numbers, values.decimal]
  call: { function: top-k }
  input:
    type: "decimal(38,3)"
    values: ["0.001", "-12345678901234567890123456.789", "-12345678901234567890123456.789"]
  expect: { rows: [["-12345678901234567890123456.789", 2], ["0.001", 1]] }

- name: string
  covers: [top-k.scalars]
  call: { function: top-k }
  input: { type: string, values: ["007", "7", " 7", "007", "it's \\ \"odd\"\n"] }
  expect: { rows: [["007", 2], [" 7", 1], ["7", 1], ["it's \\ \"odd\"\n", 1]] }

- name: binary
  covers: [top-k.scalars, values.binary]
  call: { function: top-k }
  input: { type: binary, values: [AA==, /wA=, AAA=, /wA=, AA==, /wA=] }
  expect: { rows: [[/wA=, 3], [AA==, 2], [AAA=, 1]] }

- name: date
  covers: [top-k.scalars, values.time]
  call: { function: top-k }
  input: { type: date, values: [1969-12-31, 2024-02-29, 2024-02-29] }
  expect: { rows: [[2024-02-29, 2], [1969-12-31, 1]] }

- name: timestamp
  covers: [top-k.scalars, values.time]
  call: { function: top-k }
  input:
    type: timestamp
    values: ["2024-02-29T23:30:00Z", "2024-02-29T23:30:00.000001Z", "2024-02-29T23:30:00.000001Z"]
  expect: { rows: [["2024-02-29T23:30:00.000001Z", 2], ["2024-02-29T23:30:00Z", 1]] }

- name: timestamp-ntz
  covers: [top-k.scalars, values.time]
  call: { function: top-k }
  input:
    type: timestamp_ntz
    values: ["1969-12-31T23:59:59", "2024-03-31T02:30:00", "2024-03-31T02:30:00"]
  expect: { rows: [["2024-03-31T02:30:00", 2], ["1969-12-31T23:59:59", 1]] }

- name: year-month-interval
  covers: [top-k.scalars, values.intervals]
  call: { function: top-k }
  input: { type: interval year to month, values: [P7M, P2Y3M, P2Y3M] }
  expect: { rows: [[P2Y3M, 2], [P7M, 1]] }

- name: day-time-interval
  covers: [top-k.scalars, values.intervals]
  call: { function: top-k }
  input: { type: interval day to second, values: [PT2M30S, PT1S, PT1S] }
  expect: { rows: [[PT1S, 2], [PT2M30S, 1]] }

- name: array
  covers: [top-k.nested]
  call: { function: top-k }
  input: { type: "array<int>", values: [[2, 1], [1, 2], [1, null], [1, 2], [2, 1], [1, 2]] }
  expect: { rows: [[[1, 2], 3], [[2, 1], 2], [[1, null], 1]] }

- name: struct
  covers: [top-k.nested]
  call: { function: top-k }
  input:
    type: "struct<id: int, tag: string>"
    values: [{ id: 1, tag: null }, { id: 1, tag: a }, { id: 1, tag: a }]
  parts: 2
  expect: { rows: [[{ id: 1, tag: a }, 2], [{ id: 1, tag: null }, 1]] }

- name: map
  covers: [top-k.nested]
  call: { function: top-k }
  input: { type: "map<string, int>", values: [{ a: 1, b: 2 }, { a: 2 }, { b: 2, a: 1 }] }
  expect: { rows: [[{ a: 1, b: 2 }, 2], [{ a: 2 }, 1]] }
