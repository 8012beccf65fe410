# Most are one step from an image in images.yaml.

- name: no-bytes
  covers: [kll.invalid]
  sql: SELECT kll_sketch_get_n_bigint(X'')
  expect: { error: KLL_INVALID_INPUT_SKETCH_BUFFER }

- name: arbitrary-bytes
  covers: [kll.invalid]
  sql: SELECT kll_sketch_get_n_bigint(X'0BADC0DE')
  expect: { error: KLL_INVALID_INPUT_SKETCH_BUFFER }

- name: truncated
  covers: [kll.invalid, errors.exit-status]
  sql: |
    SELECT kll_sketch_get_n_bigint(unhex(
      '05010F00C8000800' '0200000000000000' 'C8000100' 'C6000000'
      '0100000000000000' '0200000000000000' '0200000000000000' '01000000000000'))
  expect: { error: KLL_INVALID_INPUT_SKETCH_BUFFER, exit: 1 }

- name: trailing-byte
  covers: [kll.invalid]
  sql: SELECT kll_sketch_get_n_bigint(X'02010F01C800080000')
  expect: { error: KLL_INVALID_INPUT_SKETCH_BUFFER }

- name: wrong-family
  covers: [kll.invalid]
  sql: SELECT kll_sketch_get_n_bigint(X'02010A01C8000800')
  expect: { error: KLL_INVALID_INPUT_SKETCH_BUFFER }

- name: later-version
  covers: [kll.invalid]
  sql: SELECT kll_sketch_get_n_bigint(X'02090F01C8000800')
  expect: { error: KLL_INVALID_INPUT_SKETCH_BUFFER }

- name: k-below-eight
  covers: [kll.invalid]
  sql: SELECT kll_sketch_get_n_bigint(X'02010F0107000800')
  expect: { error: KLL_INVALID_INPUT_SKETCH_BUFFER }

- name: weights-miss-the-count
  covers: [kll.invalid]
  sql: |
    SELECT kll_sketch_get_n_bigint(unhex(
      '05010F00C8000800' '0300000000000000' 'C8000100' 'C6000000'
      '0100000000000000' '0200000000000000' '0200000000000000' '0100000000000000'))
  expect: { error: KLL_INVALID_INPUT_SKETCH_BUFFER }

- name: more-items-than-bytes
  covers: [kll.invalid]
  sql: |
    SELECT kll_sketch_get_n_bigint(unhex(
      '05010F00C8000800' '0200000000000000' 'C8000100' '00000000'
      '0100000000000000' '0200000000000000' '0200000000000000' '0100000000000000'))
  expect: { error: KLL_INVALID_INPUT_SKETCH_BUFFER }

- name: level-beyond-the-capacity
  covers: [kll.invalid]
  sql: |
    SELECT kll_sketch_get_n_bigint(unhex(
      '05010F00C8000800' '0200000000000000' 'C8000100' 'FFFFFF7F'
      '0100000000000000' '0200000000000000' '0200000000000000' '0100000000000000'))
  expect: { error: KLL_INVALID_INPUT_SKETCH_BUFFER }

- name: item-above-the-maximum
  covers: [kll.invalid]
  sql: |
    SELECT kll_sketch_get_n_bigint(unhex(
      '05010F00C8000800' '0200000000000000' 'C8000100' 'C6000000'
      '0100000000000000' '0200000000000000' '0300000000000000' '0100000000000000'))
  expect: { error: KLL_INVALID_INPUT_SKETCH_BUFFER }

- name: unsorted-level
  covers: [kll.invalid]
  sql: |
    SELECT kll_sketch_get_n_bigint(unhex(
      '05010F00C8000800' '0400000000000000' 'C8000200' '4B0100004B010000'
      '0100000000000000' '0900000000000000' '0600000000000000' '0300000000000000'))
  expect: { error: KLL_INVALID_INPUT_SKETCH_BUFFER }

- name: nan-item
  covers: [kll.invalid]
  sql: SELECT kll_sketch_get_n_float(X'02020F04C80008000000C07F')
  expect: { error: KLL_INVALID_INPUT_SKETCH_BUFFER }

- name: float-image-as-bigint
  covers: [kll.invalid]
  sql: SELECT kll_sketch_get_rank_bigint(kll_sketch_agg_float(x), 1) FROM VALUES (1F), (2F), (3F) AS t(x)
  expect: { error: KLL_INVALID_INPUT_SKETCH_BUFFER }

- name: merge-with-another-type
  covers: [kll.invalid]
  sql: SELECT kll_sketch_merge_bigint(kll_sketch_agg_bigint(1), kll_sketch_agg_float(1F))
  expect: { error: KLL_INVALID_INPUT_SKETCH_BUFFER }

- name: merge-with-arbitrary-bytes
  covers: [kll.invalid]
  sql: SELECT kll_merge_agg_bigint(s) FROM VALUES (X'02010F01C8000800'), (X'0BADC0DE') AS t(s)
  expect: { error: KLL_INVALID_INPUT_SKETCH_BUFFER }
