# A state is "BPTD", a version, a type, a precision, a scale, the accuracy, the count and the number of centroids;
# then each centroid's value, weight and doubt; then the weight of NaN.

- name: layout
  covers: [percentile.state]
  sql: SELECT hex(approx_percentile_accumulate(x, 100)) FROM VALUES (5), (5), (5) AS t(x)
  expect: { rows: [["4250544401030000640000000300000000000000010000000000000000001440030000"]] }

- name: records-its-type
  covers: [percentile.state]
  sql: |
    SELECT approx_percentile_estimate(
      X'4250544401030000640000000300000000000000010000000000000000001440030000', 0.5) AS median
  expect: { columns: ["median: INT"], rows: [[5]] }

- name: null-and-empty-states
  covers: [percentile.state]
  sql: |
    SELECT approx_percentile_estimate(NULL, 0.5) AS of_null,
      approx_percentile_estimate(approx_percentile_accumulate(x), 0.5) AS of_no_values,
      approx_percentile_estimate(approx_percentile_combine(CAST(NULL AS BINARY)), 0.5) AS of_no_states
    FROM VALUES (1) AS t(x) WHERE false
  expect: { rows: [[null, null, null]] }

- name: combine-different-types
  covers: [percentile.state]
  sql: |
    SELECT approx_percentile_combine(state)
    FROM (SELECT approx_percentile_accumulate(1) AS state
      UNION ALL SELECT approx_percentile_accumulate(DATE'2024-01-01'))
  expect: { error: SKETCH_MISMATCH, mentions: [INT, DATE] }

- name: truncated
  covers: [percentile.invalid]
  sql: |
    SELECT approx_percentile_estimate(unhex(
      '42505444' '01030000' '64000000' '0300000000000000' '01000000' '00000000'), 0.5)
  expect: { error: INVALID_SKETCH_BUFFER }

- name: trailing-byte
  covers: [percentile.invalid]
  sql: |
    SELECT approx_percentile_estimate(unhex(
      '42505444' '01030000' '64000000' '0300000000000000' '01000000' '0000000000001440' '030000' '00'), 0.5)
  expect: { error: INVALID_SKETCH_BUFFER }

- name: wrong-magic
  covers: [percentile.invalid]
  sql: |
    SELECT approx_percentile_estimate(unhex(
      '42505445' '01030000' '64000000' '0300000000000000' '01000000' '0000000000001440' '030000'), 0.5)
  expect: { error: INVALID_SKETCH_BUFFER }

- name: later-version
  covers: [percentile.invalid]
  sql: |
    SELECT approx_percentile_estimate(unhex(
      '42505444' '02030000' '64000000' '0300000000000000' '01000000' '0000000000001440' '030000'), 0.5)
  expect: { error: INVALID_SKETCH_BUFFER }

- name: more-centroids-than-bytes
  covers: [percentile.invalid]
  sql: |
    SELECT approx_percentile_estimate(unhex(
      '42505444' '01030000' '64000000' '0300000000000000' 'FFFFFF7F' '0000000000001440' '030000'), 0.5)
  expect: { error: INVALID_SKETCH_BUFFER }

- name: weights-miss-the-count
  covers: [percentile.invalid]
  sql: |
    SELECT approx_percentile_estimate(unhex(
      '42505444' '01030000' '64000000' '0400000000000000' '01000000' '0000000000001440' '030000'), 0.5)
  expect: { error: INVALID_SKETCH_BUFFER }

- name: fraction-in-an-int-state
  covers: [percentile.invalid]
  sql: |
    SELECT approx_percentile_estimate(unhex(
      '42505444' '01030000' '64000000' '0300000000000000' '01000000' '0000000000001640' '030000'), 0.5)
  expect: { error: INVALID_SKETCH_BUFFER }
