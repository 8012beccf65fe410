# Each is one step from the state of 5, 5, 5 in states.yaml.

- name: truncated
  covers: [top-k-state.invalid]
  sql: |
    SELECT approx_top_k_estimate(named_struct(
      'sketch', unhex('04010A0E03000000010000000000000003000000000000000000000000000000'
        '03000000'),
      'maxItemsTracked', 10000, 'itemDataType', CAST(NULL AS INT), 'itemDataTypeDDL', 'item INT NOT NULL'))
  expect: { error: INVALID_SKETCH_BUFFER }

- name: trailing-byte
  covers: [top-k-state.invalid]
  sql: |
    SELECT approx_top_k_estimate(named_struct(
      'sketch', unhex('04010A0E03000000010000000000000003000000000000000000000000000000'
        '03000000000000000905000000000000000000000000'),
      'maxItemsTracked', 10000, 'itemDataType', CAST(NULL AS INT), 'itemDataTypeDDL', 'item INT NOT NULL'))
  expect: { error: INVALID_SKETCH_BUFFER }

- name: wrong-family
  covers: [top-k-state.invalid]
  sql: |
    SELECT approx_top_k_estimate(named_struct(
      'sketch', unhex('04010F0E03000000010000000000000003000000000000000000000000000000'
        '030000000000000009050000000000000000000000'),
      'maxItemsTracked', 10000, 'itemDataType', CAST(NULL AS INT), 'itemDataTypeDDL', 'item INT NOT NULL'))
  expect: { error: INVALID_SKETCH_BUFFER }

- name: later-version
  covers: [top-k-state.invalid]
  sql: |
    SELECT approx_top_k_estimate(named_struct(
      'sketch', unhex('04020A0E03000000010000000000000003000000000000000000000000000000'
        '030000000000000009050000000000000000000000'),
      'maxItemsTracked', 10000, 'itemDataType', CAST(NULL AS INT), 'itemDataTypeDDL', 'item INT NOT NULL'))
  expect: { error: INVALID_SKETCH_BUFFER }

- name: more-items-than-bytes
  covers: [top-k-state.invalid]
  sql: |
    SELECT approx_top_k_estimate(named_struct(
      'sketch', unhex('04010A0E03000000FFFFFF7F0000000003000000000000000000000000000000'
        '030000000000000009050000000000000000000000'),
      'maxItemsTracked', 10000, 'itemDataType', CAST(NULL AS INT), 'itemDataTypeDDL', 'item INT NOT NULL'))
  expect: { error: INVALID_SKETCH_BUFFER }

- name: negative-counter
  covers: [top-k-state.invalid]
  sql: |
    SELECT approx_top_k_estimate(named_struct(
      'sketch', unhex('04010A0E03000000010000000000000003000000000000000000000000000000'
        'FDFFFFFFFFFFFFFF09050000000000000000000000'),
      'maxItemsTracked', 10000, 'itemDataType', CAST(NULL AS INT), 'itemDataTypeDDL', 'item INT NOT NULL'))
  expect: { error: INVALID_SKETCH_BUFFER }

- name: counter-above-the-total
  covers: [top-k-state.invalid]
  sql: |
    SELECT approx_top_k_estimate(named_struct(
      'sketch', unhex('04010A0E03000000010000000000000002000000000000000000000000000000'
        '030000000000000009050000000000000000000000'),
      'maxItemsTracked', 10000, 'itemDataType', CAST(NULL AS INT), 'itemDataTypeDDL', 'item INT NOT NULL'))
  expect: { error: INVALID_SKETCH_BUFFER }

- name: item-of-another-type
  covers: [top-k-state.invalid]
  sql: |
    SELECT approx_top_k_estimate(named_struct(
      'sketch', unhex('04010A0E03000000010000000000000003000000000000000000000000000000'
        '0300000000000000060000A0400000000000000000'),
      'maxItemsTracked', 10000, 'itemDataType', CAST(NULL AS INT), 'itemDataTypeDDL', 'item INT NOT NULL'))
  expect: { error: INVALID_SKETCH_BUFFER }

- name: not-a-struct
  covers: [top-k-state.invalid]
  sql: SELECT approx_top_k_estimate('oak', 1)
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE, mentions: [state] }
