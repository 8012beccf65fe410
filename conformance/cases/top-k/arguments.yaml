- name: accuracy-least
  covers: [top-k.accuracy-range]
  call: { function: top-k, k: 1, accuracy: 1 }
  input: { type: int, values: [8, 8] }
  expect: { rows: [[8, 2]] }

- name: accuracy-zero
  covers: [top-k.accuracy-range, errors.names-argument, errors.exit-status]
  call: { function: top-k, k: 1, accuracy: 0 }
  input: { type: int, values: [1, 2, 2] }
  expect: { error: APPROX_TOP_K_NON_POSITIVE_ARG, mentions: [accuracy], exit: 2 }

- name: accuracy-negative
  covers: [top-k.accuracy-range]
  call: { function: top-k, k: 1, accuracy: -10 }
  input: { type: int, values: [1, 2, 2] }
  expect: { error: APPROX_TOP_K_NON_POSITIVE_ARG }

- name: accuracy-greatest
  covers: [top-k.accuracy-range]
  call: { function: top-k, k: 1, accuracy: 1000000 }
  input: { type: int, values: [1, 2, 2] }
  expect: { rows: [[2, 2]] }

- name: accuracy-too-great
  covers: [top-k.accuracy-range, errors.names-argument]
  call: { function: top-k, k: 1, accuracy: 1000001 }
  input: { type: int, values: [1, 2, 2] }
  expect: { error: APPROX_TOP_K_MAX_ITEMS_TRACKED_EXCEEDS_LIMIT, mentions: [accuracy] }

- name: accuracy-does-not-wrap-at-32-bits
  covers: [top-k.accuracy-range]
  call: { function: top-k, k: 1, accuracy: 4294967396 }
  input: { type: int, values: [1, 2, 2] }
  expect: { error: APPROX_TOP_K_MAX_ITEMS_TRACKED_EXCEEDS_LIMIT }

- name: accuracy-null
  covers: [top-k.accuracy-range, errors.names-argument]
  call: { function: top-k, k: 1, accuracy: null }
  input: { type: int, values: [1, 2, 2] }
  expect: { error: APPROX_TOP_K_NULL_ARG, mentions: [accuracy] }

- name: accuracy-fraction
  covers: [top-k.integer-arguments, errors.names-argument]
  call: { function: top-k, k: 1, accuracy: 50.5 }
  input: { type: int, values: [1, 2, 2] }
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE, mentions: [accuracy] }

- name: k-fraction
  covers: [top-k.integer-arguments]
  call: { function: top-k, k: 1.5 }
  input: { type: int, values: [1, 2, 2] }
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE, mentions: ["1.5"] }

- name: k-word
  covers: [top-k.integer-arguments]
  call: { function: top-k, k: three }
  input: { type: int, values: [1, 2, 2] }
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE, mentions: [three] }

- name: k-column
  covers: [top-k.constant-arguments]
  sql: SELECT approx_top_k(x, x) FROM VALUES (1), (2) AS t(x)
  expect: { error: DATATYPE_MISMATCH.NON_FOLDABLE_INPUT }

- name: accuracy-column
  covers: [top-k.constant-arguments]
  sql: SELECT approx_top_k(x, 1, x) FROM VALUES (10), (20) AS t(x)
  expect: { error: DATATYPE_MISMATCH.NON_FOLDABLE_INPUT, mentions: [accuracy] }

- name: constant-expressions
  covers: [top-k.constant-arguments]
  sql: SELECT approx_top_k(x, 3 - 2, 10 * 10) FROM VALUES (4), (5), (5) AS t(x)
  expect: { rows: [[[{ item: 5, count: 2 }]]] }

- name: accumulate-accuracy-zero
  covers: [top-k.accuracy-range]
  sql: SELECT approx_top_k_accumulate(x, 0) FROM VALUES (1) AS t(x)
  expect: { error: APPROX_TOP_K_NON_POSITIVE_ARG }
