- name: smallest-lg-k
  covers: [distinct.lg-k]
  call: { function: distinct, lgK: 4 }
  input: { type: int, values: [1, 2] }
  expect: { rows: [[2]] }

- name: largest-lg-k
  covers: [distinct.lg-k]
  call: { function: distinct, lgK: 21 }
  input: { type: int, values: [1, 2] }
  expect: { rows: [[2]] }

- name: lg-k-too-small
  covers: [distinct.lg-k, errors.names-argument]
  call: { function: distinct, lgK: 3 }
  input: { type: int, values: [1] }
  expect: { error: HLL_INVALID_LG_K, mentions: [lgK], exit: 2 }

- name: lg-k-too-large
  covers: [distinct.lg-k]
  call: { function: distinct, lgK: 22 }
  input: { type: int, values: [1] }
  expect: { error: HLL_INVALID_LG_K }

- name: lg-k-null
  covers: [distinct.lg-k]
  call: { function: distinct, lgK: null }
  input: { type: int, values: [1] }
  expect: { error: HLL_INVALID_LG_K }

- name: lg-k-bigint
  covers: [distinct.lg-k]
  sql: SELECT hll_sketch_agg(1, 12L)
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE }

- name: lg-k-column
  covers: [distinct.lg-k]
  sql: SELECT hll_sketch_agg(x, x) FROM VALUES (10) AS t(x)
  expect: { error: HLL_K_MUST_BE_CONSTANT }

- name: the-coarsest-relative-sd-is-still-fine
  covers: [distinct.relative-sd]
  sql: SELECT approx_count_distinct(x, 0.39) FROM t
  tables: { t: { column: x, generate: { name: range, from: 1, to: 300 } } }
  expect: { rows: [[300]] }

- name: relative-sd-too-large
  covers: [distinct.relative-sd, errors.names-argument]
  sql: SELECT approx_count_distinct(1, 0.4)
  expect: { error: DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE, mentions: [relativeSD] }

- name: relative-sd-column
  covers: [distinct.relative-sd]
  sql: SELECT approx_count_distinct(x, x) FROM VALUES (0.1D) AS t(x)
  expect: { error: DATATYPE_MISMATCH.NON_FOLDABLE_INPUT }

- name: a-sketch-of-doubles
  covers: [distinct.sketch-types]
  sql: SELECT hll_sketch_agg(2D)
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE }

- name: a-sketch-of-smallints
  covers: [distinct.sketch-types]
  sql: SELECT hll_sketch_agg(2S)
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE }
