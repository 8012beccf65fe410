- name: k-least
  covers: [kll.k-range]
  call: { function: kll, percentages: 0.5, k: 8 }
  input: { type: int, values: [1, 2, 3] }
  expect: { values: [2] }

- name: k-too-small
  covers: [kll.k-range, errors.exit-status]
  call: { function: kll, percentages: 0.5, k: 7 }
  input: { type: int, values: [1, 2, 3] }
  expect: { error: KLL_SKETCH_K_OUT_OF_RANGE, mentions: ["7"], exit: 2 }

- name: k-zero
  covers: [kll.k-range]
  call: { function: kll, percentages: 0.5, k: 0 }
  input: { type: int, values: [1, 2, 3] }
  expect: { error: KLL_SKETCH_K_OUT_OF_RANGE }

- name: k-greatest
  covers: [kll.k-range]
  call: { function: kll, percentages: 0.5, k: 65535 }
  input: { type: int, values: [1, 2, 3] }
  expect: { values: [2] }

- name: k-too-great
  covers: [kll.k-range]
  call: { function: kll, percentages: 0.5, k: 65536 }
  input: { type: int, values: [1, 2, 3] }
  expect: { error: KLL_SKETCH_K_OUT_OF_RANGE }

- name: k-does-not-wrap-at-32-bits
  covers: [kll.k-range]
  call: { function: kll, percentages: 0.5, k: 4294967496 }
  input: { type: int, values: [1, 2, 3] }
  expect: { error: KLL_SKETCH_K_OUT_OF_RANGE }

- name: k-fraction
  covers: [kll.k-range]
  call: { function: kll, percentages: 0.5, k: 200.5 }
  input: { type: int, values: [1, 2, 3] }
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE }

- name: k-null
  covers: [kll.k-range]
  call: { function: kll, percentages: 0.5, k: null }
  input: { type: int, values: [1, 2, 3] }
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_NULL }

- name: k-typed-null
  covers: [kll.k-range]
  sql: SELECT kll_sketch_agg_float(1F, CAST(NULL AS INT))
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_NULL }

- name: percentage-negative
  covers: [kll.percentage-range]
  call: { function: kll, percentages: -0.001 }
  input: { type: int, values: [1, 2, 3] }
  expect: { error: KLL_SKETCH_INVALID_QUANTILE_RANGE }

- name: percentage-above-one
  covers: [kll.percentage-range, errors.names-argument]
  call: { function: kll, percentages: [0.5, 1.001] }
  input: { type: int, values: [1, 2, 3] }
  expect: { error: KLL_SKETCH_INVALID_QUANTILE_RANGE, mentions: [percentage] }

- name: percentage-nan
  covers: [kll.percentage-range]
  call: { function: kll, percentages: NaN }
  input: { type: int, values: [1, 2, 3] }
  expect: { error: KLL_SKETCH_INVALID_QUANTILE_RANGE }

- name: k-column
  covers: [kll.constant-arguments]
  sql: SELECT kll_sketch_agg_bigint(x, x) FROM VALUES (200) AS t(x)
  expect: { error: DATATYPE_MISMATCH.NON_FOLDABLE_INPUT }

- name: percentage-column
  covers: [kll.constant-arguments]
  sql: SELECT kll_sketch_get_quantile_bigint(s, p) FROM VALUES (X'02010F01C8000800', 0.5D) AS t(s, p)
  expect: { error: DATATYPE_MISMATCH.NON_FOLDABLE_INPUT }

- name: value-column
  covers: [kll.constant-arguments]
  sql: SELECT kll_sketch_get_rank_bigint(s, v) FROM VALUES (X'02010F01C8000800', 1L) AS t(s, v)
  expect: { error: DATATYPE_MISMATCH.NON_FOLDABLE_INPUT }
