- name: percentage-negative
  covers: [percentile.percentage-range, errors.names-argument, errors.exit-status]
  call: { function: percentile, percentages: -0.001 }
  input: { type: int, values: [1, 2, 3] }
  expect: { error: DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE, mentions: [percentage], exit: 2 }

- name: percentage-above-one
  covers: [percentile.percentage-range]
  call: { function: percentile, percentages: 1.001 }
  input: { type: int, values: [1, 2, 3] }
  expect: { error: DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE }

- name: one-bad-percentage-among-good
  covers: [percentile.percentage-range]
  call: { function: percentile, percentages: [0.5, 95] }
  input: { type: int, values: [1, 2, 3] }
  expect: { error: DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE, mentions: ["95"] }

- name: percentage-nan
  covers: [percentile.percentage-range, errors.names-argument]
  call: { function: percentile, percentages: NaN }
  input: { type: int, values: [1, 2, 3] }
  expect: { error: DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE, mentions: [percentage] }

- name: percentage-null
  covers: [percentile.percentage-range, errors.names-argument]
  call: { function: percentile, percentages: null }
  input: { type: int, values: [1, 2, 3] }
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_NULL, mentions: [percentage] }

- name: null-among-percentages
  covers: [percentile.percentage-range]
  call: { function: percentile, percentages: [0.5, null] }
  input: { type: int, values: [1, 2, 3] }
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_NULL }

- name: percentage-word
  covers: [percentile.percentage-range]
  call: { function: percentile, percentages: half }
  input: { type: int, values: [1, 2, 3] }
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE, mentions: [half] }

- name: accuracy-least
  covers: [percentile.accuracy-range, percentile.extremes]
  call: { function: percentile, percentages: [0, 1], accuracy: 1 }
  input: { type: int, values: [1, 2, 3] }
  expect: { values: [1, 3] }

- name: accuracy-zero
  covers: [percentile.accuracy-range, errors.names-argument]
  call: { function: percentile, percentages: 0.5, accuracy: 0 }
  input: { type: int, values: [1, 2, 3] }
  expect: { error: DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE, mentions: [accuracy] }

- name: accuracy-negative
  covers: [percentile.accuracy-range]
  call: { function: percentile, percentages: 0.5, accuracy: -1 }
  input: { type: int, values: [1, 2, 3] }
  expect: { error: DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE }

- name: accuracy-greatest
  covers: [percentile.accuracy-range]
  call: { function: percentile, percentages: 0.5, accuracy: 2147483647 }
  input: { type: int, values: [1, 2, 3] }
  expect: { values: [2] }

- name: accuracy-too-great
  covers: [percentile.accuracy-range]
  call: { function: percentile, percentages: 0.5, accuracy: 2147483648 }
  input: { type: int, values: [1, 2, 3] }
  expect: { error: DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE }

- name: accuracy-does-not-wrap-at-32-bits
  covers: [percentile.accuracy-range, errors.names-argument]
  call: { function: percentile, percentages: 0.5, accuracy: 4294967396 }
  input: { type: int, values: [1, 2, 3] }
  expect: { error: DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE, mentions: [accuracy] }

- name: accuracy-fraction
  covers: [percentile.accuracy-range, errors.names-argument]
  call: { function: percentile, percentages: 0.5, accuracy: 100.5 }
  input: { type: int, values: [1, 2, 3] }
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE, mentions: [accuracy] }

- name: accuracy-null
  covers: [percentile.accuracy-range, errors.names-argument]
  call: { function: percentile, percentages: 0.5, accuracy: null }
  input: { type: int, values: [1, 2, 3] }
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_NULL, mentions: [accuracy] }

- name: accuracy-double
  covers: [percentile.accuracy-range]
  sql: SELECT percentile_approx(x, 0.5, 100D) FROM VALUES (1) AS t(x)
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE }

- name: percentage-column
  covers: [percentile.constant-arguments]
  sql: SELECT percentile_approx(x, p) FROM VALUES (1, 0.5D) AS t(x, p)
  expect: { error: DATATYPE_MISMATCH.NON_FOLDABLE_INPUT, mentions: [percentage] }

- name: column-among-percentages
  covers: [percentile.constant-arguments]
  sql: SELECT percentile_approx(x, array(0.1, p)) FROM VALUES (1, 0.5D) AS t(x, p)
  expect: { error: DATATYPE_MISMATCH.NON_FOLDABLE_INPUT }

- name: accuracy-column
  covers: [percentile.constant-arguments]
  sql: SELECT percentile_approx(x, 0.5, x) FROM VALUES (100) AS t(x)
  expect: { error: DATATYPE_MISMATCH.NON_FOLDABLE_INPUT, mentions: [accuracy] }

- name: constant-expressions
  covers: [percentile.constant-arguments]
  sql: SELECT percentile_approx(x, 1 / 4, 50 + 50L) FROM VALUES (4), (3), (2), (1) AS t(x)
  expect: { rows: [[1]] }
