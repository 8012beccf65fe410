# Each is one step from the state of 5, 5, 5 in states.yaml. SQL joins strings that stand side by side.

- name: truncated
  covers: [top-k-state.invalid]
  sql: |
    SELECT approx_top_k_estimate(named_struct(
      'sketch', unhex('04010A0E03000000' '0100000000000000' '0300000000000000' '0000000000000000'
        '03000000'),
      'maxItemsTracked', 10000, 'itemDataType', CAST(NULL AS INT), 'itemDataTypeDDL', 'item INT NOT NULL'))
  expect: { error: INVALID_SKETCH_BUFFER }

- name: trailing-byte
  covers: [top-k-state.invalid]
  sql: |
    SELECT approx_top_k_estimate(named_struct(
      'sketch', unhex('04010A0E03000000' '0100000000000000' '0300000000000000' '0000000000000000'
        '0300000000000000' '0905000000' '0000000000000000' '00'),
      'maxItemsTracked', 10000, 'itemDataType', CAST(NULL AS INT), 'itemDataTypeDDL', 'item INT NOT NULL'))
  expect: { error: INVALID_SKETCH_BUFFER }

- name: wrong-family
  covers: [top-k-state.invalid]
  sql: |
    SELECT approx_top_k_estimate(named_struct(
      'sketch', unhex('04010F0E03000000' '0100000000000000' '0300000000000000' '0000000000000000'
        '0300000000000000' '0905000000' '0000000000000000'),
      'maxItemsTracked', 10000, 'itemDataType', CAST(NULL AS INT), 'itemDataTypeDDL', 'item INT NOT NULL'))
  expect: { error: INVALID_SKETCH_BUFFER }

- name: later-version
  covers: [top-k-state.invalid]
  sql: |
    SELECT approx_top_k_estimate(named_struct(
      'sketch', unhex('04020A0E03000000' '0100000000000000' '0300000000000000' '0000000000000000'
        '0300000000000000' '0905000000' '0000000000000000'),
      'maxItemsTracked', 10000, 'itemDataType', CAST(NULL AS INT), 'itemDataTypeDDL', 'item INT NOT NULL'))
  expect: { error: INVALID_SKETCH_BUFFER }

- name: more-items-than-bytes
  covers: [top-k-state.invalid]
  sql: |
    SELECT approx_top_k_estimate(named_struct(
      'sketch', unhex('04010A0E03000000' 'FFFFFF7F00000000' '0300000000000000' '0000000000000000'
        '0300000000000000' '0905000000' '0000000000000000'),
      'maxItemsTracked', 10000, 'itemDataType', CAST(NULL AS INT), 'itemDataTypeDDL', 'item INT NOT NULL'))
  expect: { error: INVALID_SKETCH_BUFFER }

- name: negative-counter
  covers: [top-k-state.invalid]
  sql: |
    SELECT approx_top_k_estimate(named_struct(
      'sketch', unhex('04010A0E03000000' '0100000000000000' '0300000000000000' '0000000000000000'
        'FDFFFFFFFFFFFFFF' '0905000000' '0000000000000000'),
      'maxItemsTracked', 10000, 'itemDataType', CAST(NULL AS INT), 'itemDataTypeDDL', 'item INT NOT NULL'))
  expect: { error: INVALID_SKETCH_BUFFER }

- name: counter-above-the-total
  covers: [top-k-state.invalid]
  sql: |
    SELECT approx_top_k_estimate(named_struct(
      'sketch', unhex('04010A0E03000000' '0100000000000000' '0200000000000000' '0000000000000000'
        '0300000000000000' '0905000000' '0000000000000000'),
      'maxItemsTracked', 10000, 'itemDataType', CAST(NULL AS INT), 'itemDataTypeDDL', 'item INT NOT NULL'))
  expect: { error: INVALID_SKETCH_BUFFER }

- name: item-of-another-type
  covers: [top-k-state.invalid]
  sql: |
    SELECT approx_top_k_estimate(named_struct(
      'sketch', unhex('04010A0E03000000' '0100000000000000' '0300000000000000' '0000000000000000'
        '0300000000000000' '060000A040' '0000000000000000'),
      'maxItemsTracked', 10000, 'itemDataType', CAST(NULL AS INT), 'itemDataTypeDDL', 'item INT NOT NULL'))
  expect: { error: INVALID_SKETCH_BUFFER }

- name: not-a-struct
  covers: [top-k-state.invalid]
  sql: SELECT approx_top_k_estimate('oak', 1)
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE, mentions: [state] }
