- name: tinyint
  covers: [kll.integers]
  call: { function: kll, percentages: [0, 0.5, 1] }
  input: { type: tinyint, values: [5, 127, -128] }
  expect: { values: [-128, 5, 127] }

- name: smallint
  covers: [kll.integers]
  call: { function: kll, percentages: [0, 0.5, 1] }
  input: { type: smallint, values: [5, 32767, -32768] }
  expect: { values: [-32768, 5, 32767] }

- name: int
  covers: [kll.integers]
  call: { function: kll, percentages: [0, 0.5, 1] }
  input: { type: int, values: [5, 2147483647, -2147483648] }
  expect: { values: [-2147483648, 5, 2147483647] }

- name: bigint
  covers: [kll.integers, values.bigint]
  call: { function: kll, percentages: [0, 0.5, 1] }
  input: { type: bigint, values: ["9223372036854775806", "9223372036854775807", "-9223372036854775808"] }
  parts: 2
  expect: { values: ["-9223372036854775808", "9223372036854775806", "9223372036854775807"] }

- name: float
  covers: [kll.floats]
  call: { function: kll, percentages: [0, 0.5, 1] }
  input: { type: float, values: [1.1, 3.0e+38, -0.1] }
  expect: { values: [-0.1, 1.1, 3.0e+38] }

- name: double
  covers: [kll.floats]
  call: { function: kll, percentages: [0, 0.5, 1] }
  input: { type: double, values: [5.0e-324, 0.30000000000000004, -1.0e+308] }
  expect: { values: [-1.0e+308, 5.0e-324, 0.30000000000000004] }

- name: result-types
  covers: [kll.integers, kll.floats, kll.image]
  sql: |
    SELECT kll_sketch_get_quantile_bigint(kll_sketch_agg_bigint(1Y), 0.5) AS a,
      kll_sketch_get_quantile_float(kll_sketch_agg_float(0.5F), array(0.5)) AS b,
      kll_sketch_get_quantile_double(kll_sketch_agg_double(0.25F), 0.5) AS c
  expect: { columns: ["a: BIGINT", "b: ARRAY<FLOAT>", "c: DOUBLE"], rows: [[1, [0.5], 0.25]] }

- name: string
  covers: [kll.other-types]
  call: { function: kll, percentages: 0.5 }
  input: { type: string, values: [low] }
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE }

- name: boolean
  covers: [kll.other-types]
  call: { function: kll, percentages: 0.5 }
  input: { type: boolean, values: [true] }
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE }

- name: date
  covers: [kll.other-types]
  call: { function: kll, percentages: 0.5 }
  input: { type: date, values: [2024-02-29] }
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE }

- name: bigint-refuses-double
  covers: [kll.other-types]
  sql: SELECT kll_sketch_agg_bigint(x) FROM VALUES (1D) AS t(x)
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE }

- name: bigint-refuses-decimal
  covers: [kll.other-types]
  sql: SELECT kll_sketch_agg_bigint(x) FROM VALUES (1BD) AS t(x)
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE }

- name: bigint-refuses-digits-in-a-string
  covers: [kll.other-types]
  sql: SELECT kll_sketch_agg_bigint(x) FROM VALUES ('1') AS t(x)
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE }

- name: float-refuses-double
  covers: [kll.other-types]
  sql: SELECT kll_sketch_agg_float(x) FROM VALUES (1D) AS t(x)
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE }

- name: double-refuses-int
  covers: [kll.other-types]
  sql: SELECT kll_sketch_agg_double(x) FROM VALUES (1) AS t(x)
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE }
