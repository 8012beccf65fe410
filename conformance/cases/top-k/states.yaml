# A state's bytes are a frequent-items image, then the count of NULLs as 8 bytes, big-endian. The image is:
# header words, version, family, two table sizes, flags, 0, 0; and unless it is empty, the number of items,
# the total, the error, each counter and each item.

- name: layout
  covers: [top-k-state.layout]
  sql: |
    SELECT hex(s.sketch) AS bytes, s.maxItemsTracked AS size, s.itemDataType AS type, s.itemDataTypeDDL AS ddl
    FROM (SELECT approx_top_k_accumulate(x) AS s FROM VALUES (5), (5), (5) AS t(x))
  expect:
    columns: [bytes, "size: INT", "type: INT", ddl]
    rows:
      - - "04010A0E03000000010000000000000003000000000000000000000000000000\
          030000000000000009050000000000000000000000"
        - 10000
        - null
        - item INT NOT NULL

# The bytes are 01 01 0A 08 03 05 00 00, and eight zeros.
- name: layout-when-empty
  covers: [top-k-state.layout, top-k-state.empty]
  sql: SELECT approx_top_k_accumulate(x, 100) AS state FROM VALUES ('a') AS t(x) WHERE false
  expect:
    rows:
      - - sketch: AQEKCAMFAAAAAAAAAAAAAA==
          maxItemsTracked: 100
          itemDataType: null
          itemDataTypeDDL: item string not null

- name: estimate-of-accumulate
  covers: [top-k-state.estimate]
  sql: SELECT approx_top_k_estimate(approx_top_k_accumulate(x, 10)) FROM VALUES (1.5), (0.5), (1.5) AS t(x)
  expect: { rows: [[[{ item: "1.5", count: 2 }, { item: "0.5", count: 1 }]]] }

- name: null-state
  covers: [top-k-state.null-state]
  sql: |
    SELECT approx_top_k_estimate(state, 1) AS top
    FROM ((SELECT approx_top_k_accumulate(x) AS state FROM VALUES ('a'), ('b'), ('b') AS t(x))
      UNION ALL SELECT NULL)
  expect: { rows: [[[{ item: b, count: 2 }]], [null]] }

- name: bare-null-state
  covers: [top-k-state.null-state]
  sql: SELECT approx_top_k_estimate(NULL, 3)
  expect: { rows: [[null]] }

- name: k-of-each-integer-type
  covers: [top-k-state.k-types]
  sql: |
    SELECT approx_top_k_estimate(state, 1Y) AS a, approx_top_k_estimate(state, 1S) AS b,
      approx_top_k_estimate(state, 1) AS c, approx_top_k_estimate(state, 1L) AS d
    FROM (SELECT approx_top_k_accumulate(x) AS state FROM VALUES ('a'), ('b'), ('b') AS t(x))
  expect:
    rows:
      - - [{ item: b, count: 2 }]
        - [{ item: b, count: 2 }]
        - [{ item: b, count: 2 }]
        - [{ item: b, count: 2 }]

- name: k-fraction
  covers: [top-k-state.k-types]
  sql: |
    SELECT approx_top_k_estimate(state, 1.0)
    FROM (SELECT approx_top_k_accumulate(x) AS state FROM VALUES ('a'), ('b'), ('b') AS t(x))
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE }

- name: k-from-each-row
  covers: [top-k-state.k-column, top-k-state.null-k, top-k-state.small-k, top-k-state.large-k]
  sql: |
    SELECT k, approx_top_k_estimate(approx_top_k_accumulate(x, 10), k) AS top
    FROM VALUES (NULL, 'a'), (-1, 'a'), (0, 'a'), (1, 'b'), (1, 'b'), (1, 'a'), (99, 'a') AS t(k, x)
    GROUP BY k ORDER BY k
  expect:
    rows: [[null, null], [-1, []], [0, []], [1, [{ item: b, count: 2 }]], [99, [{ item: a, count: 1 }]]]

- name: k-null
  covers: [top-k-state.null-k]
  sql: |
    SELECT approx_top_k_estimate(state, NULL)
    FROM (SELECT approx_top_k_accumulate(x) AS state FROM VALUES ('a'), ('b'), ('b') AS t(x))
  expect: { rows: [[null]] }

- name: combine-no-states
  covers: [top-k-state.combine-nothing, top-k-state.empty]
  sql: |
    SELECT approx_top_k_estimate(approx_top_k_combine(state))
    FROM (SELECT approx_top_k_accumulate(x) AS state FROM VALUES ('a'), ('b'), ('b') AS t(x)) WHERE false
  expect: { rows: [[[]]] }

- name: combine-skips-null
  covers: [top-k-state.combine-nothing]
  sql: |
    SELECT approx_top_k_estimate(approx_top_k_combine(state))
    FROM (SELECT NULL AS state
      UNION ALL (SELECT approx_top_k_accumulate(x) AS state FROM VALUES ('a'), ('b'), ('b') AS t(x)))
  expect: { rows: [[[{ item: b, count: 2 }, { item: a, count: 1 }]]] }

- name: combine-unequal-accuracies
  covers: [top-k-state.combine-sizes]
  sql: |
    SELECT approx_top_k_combine(state)
    FROM (SELECT approx_top_k_accumulate('b', 10) AS state UNION ALL SELECT approx_top_k_accumulate('b', 20))
  expect: { error: APPROX_TOP_K_SKETCH_SIZE_NOT_MATCH, mentions: ["10", "20"] }

- name: combine-to-a-given-accuracy
  covers: [top-k-state.combine-sizes]
  sql: |
    SELECT approx_top_k_combine(state, 15).maxItemsTracked,
      approx_top_k_estimate(approx_top_k_combine(state, 15))
    FROM (SELECT approx_top_k_accumulate('b', 10) AS state UNION ALL SELECT approx_top_k_accumulate('b', 20))
  expect: { rows: [[15, [{ item: b, count: 2 }]]] }

# The bytes are those of the case "layout".
- name: read-back-from-json
  covers: [top-k-state.from-json]
  sql: SELECT approx_top_k_estimate(state) AS top FROM stored
  tables:
    stored:
      columns: [state]
      rows:
        - - sketch: BAEKDgMAAAABAAAAAAAAAAMAAAAAAAAAAAAAAAAAAAADAAAAAAAAAAkFAAAAAAAAAAAAAAA=
            maxItemsTracked: 10000
            itemDataTypeDDL: item INT NOT NULL
  expect: { rows: [[[{ item: 5, count: 3 }]]] }

- name: combine-different-types
  covers: [top-k-state.combine-types]
  sql: SELECT approx_top_k_combine(state) FROM stored
  tables:
    stored:
      columns: [state]
      rows:
        - - sketch: BAEKDgMAAAABAAAAAAAAAAMAAAAAAAAAAAAAAAAAAAADAAAAAAAAAAkFAAAAAAAAAAAAAAA=
            maxItemsTracked: 10000
            itemDataTypeDDL: item INT NOT NULL
        - - sketch: BAEKDgMAAAABAAAAAAAAAAMAAAAAAAAAAAAAAAAAAAADAAAAAAAAAAkFAAAAAAAAAAAAAAA=
            maxItemsTracked: 10000
            itemDataTypeDDL: item DATE NOT NULL
  expect: { error: APPROX_TOP_K_SKETCH_TYPE_NOT_MATCH, mentions: [INT, DATE] }

# Two states of 5, 5, 5 and nine NULLs each.
- name: null-count-is-kept-but-not-listed
  covers: [top-k-state.null-count]
  sql: |
    SELECT approx_top_k_estimate(state) AS top, hex(state.sketch) LIKE '%0000000000000012' AS has_18_nulls
    FROM (SELECT approx_top_k_combine(named_struct(
      'sketch', unhex('04010A0E03000000' '0100000000000000' '0300000000000000' '0000000000000000'
        '0300000000000000' '0905000000' '0000000000000009'),
      'maxItemsTracked', 10000, 'itemDataType', CAST(NULL AS INT), 'itemDataTypeDDL', 'item INT NOT NULL')
    ) AS state FROM VALUES (1), (2))
  expect: { rows: [[[{ item: 5, count: 6 }], true]] }

# The error is 4. The counter of 5 is 4, which reaches it, and that of 6 is 3.
- name: spark-error-is-added-to-counts
  covers: [top-k.reported-count, top-k-state.estimate]
  sql: |
    SELECT approx_top_k_estimate(named_struct(
      'sketch', unhex('04010A0E03000000' '0200000000000000' '8403000000000000' '0400000000000000'
        '0400000000000000' '0300000000000000' '0905000000' '0906000000'
        '0000000000000000'),
      'maxItemsTracked', 10000, 'itemDataType', CAST(NULL AS INT), 'itemDataTypeDDL', 'item INT NOT NULL'))
  expect: { rows: [[[{ item: 5, count: 8 }, { item: 6, count: 3 }]]] }
