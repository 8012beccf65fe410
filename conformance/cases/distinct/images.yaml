# Byte 0 is the header's size in words, then come the version, the family, lgK, the list's size, the flags, the
# number of coupons and the mode. The coupon of the integer 1 is 2BF2FB06, as Spark writes it.

- name: the-empty-sketch
  covers: [distinct.image, distinct.empty]
  sql: SELECT hex(hll_sketch_agg(x)), hex(hll_union_agg(NULL)) = hex(hll_sketch_agg(x)) FROM VALUES (CAST(NULL AS INT)) AS t(x)
  expect:
    { rows: [["0201070C030400080000000000000000000000000000000000000000000000000000000000000000", true]] }

- name: one-integer
  covers: [distinct.image]
  sql: SELECT hex(hll_sketch_agg(1, 9)) AS narrow, hll_sketch_agg(1, 9) = hll_sketch_agg(1L, 9) AS same
  expect:
    { rows: [["02010709030001082BF2FB0600000000000000000000000000000000000000000000000000000000", true]] }

- name: a-string-is-its-bytes
  covers: [distinct.image, distinct.sketch-types]
  sql: SELECT hll_sketch_estimate(hll_union(hll_sketch_agg('é'), hll_sketch_agg(X'C3A9')))
  expect: { rows: [[1]] }

- name: a-compact-foreign-list-meets-the-same-value
  covers: [distinct.foreign, distinct.union]
  sql: SELECT hll_sketch_estimate(hll_union(X'0201070C030801002BF2FB06', hll_sketch_agg(x))) FROM VALUES (1), (2) AS t(x)
  expect: { rows: [[2]] }

- name: a-bare-image-needs-no-type-and-joins-a-file
  covers: [distinct.foreign, files.bare-images]
  sketches:
    - hex: 0201070C03080100 2BF2FB06
    - call: { function: distinct }
      input: { type: int, values: [1, 2, 3] }
  ask: {}
  expect: { columns: [count, lower, upper], rows: [[3, 3, 3]] }

- name: nulls-in-a-union
  covers: [distinct.union]
  sql: >-
    SELECT hll_union(NULL, max(s)) AS pair, hll_sketch_estimate(hll_union_agg(s)) AS many, hll_sketch_estimate(NULL) AS none
    FROM (SELECT hll_sketch_agg(7) AS s UNION ALL SELECT NULL)
  expect: { rows: [[null, 1, null]] }

- name: two-sizes
  covers: [distinct.union-sizes]
  sql: SELECT hll_union(hll_sketch_agg(1, 9), hll_sketch_agg(2, 10))
  expect: { error: HLL_UNION_DIFFERENT_LG_K, mentions: [allowDifferentLgConfigK] }

- name: two-sizes-allowed
  covers: [distinct.union-sizes]
  sql: SELECT hll_union(hll_sketch_agg(1, 10), hll_sketch_agg(1, 9), true) = hll_sketch_agg(1, 9)
  expect: { rows: [[true]] }

- name: two-sizes-in-a-column
  covers: [distinct.union-sizes]
  sql: SELECT hll_union_agg(s) FROM (SELECT hll_sketch_agg(1, 9) AS s UNION ALL SELECT hll_sketch_agg(2, 10))
  expect: { error: HLL_UNION_DIFFERENT_LG_K }

- name: two-sizes-in-a-column-allowed
  covers: [distinct.union-sizes]
  sql: >-
    SELECT hll_sketch_estimate(hll_union_agg(s, true))
    FROM (SELECT hll_sketch_agg(1, 9) AS s UNION ALL SELECT hll_sketch_agg(2, 10))
  expect: { rows: [[2]] }

- name: files-of-two-sizes-keep-the-smaller
  covers: [distinct.union-sizes, files.inspect]
  sketches:
    - call: { function: distinct, lgK: 14 }
      input: { type: int, values: [1, 2] }
    - call: { function: distinct, lgK: 10 }
      input: { type: bigint, values: [2, 3] }
  ask: inspect
  expect:
    columns: [kind, type, lgK, count, retained, exact, relativeError]
    rows: [[distinct, INT, 10, 3, 3, true, 0]]

- name: files-of-numbers-and-of-text
  covers: [files.mismatch]
  sketches:
    - call: { function: distinct }
      input: { type: int, values: [1] }
    - call: { function: distinct }
      input: { type: string, values: ["1"] }
  ask: {}
  expect: { error: SKETCH_MISMATCH, mentions: [INT, STRING] }

- name: a-list-cut-short
  covers: [distinct.invalid]
  sql: SELECT hll_sketch_estimate(X'0201070C030802002BF2FB06')
  expect: { error: HLL_INVALID_INPUT_SKETCH_BUFFER }

- name: another-family
  covers: [distinct.invalid]
  sql: SELECT hll_union_agg(s) FROM (SELECT kll_sketch_agg_bigint(1) AS s)
  expect: { error: HLL_INVALID_INPUT_SKETCH_BUFFER }
