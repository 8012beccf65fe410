# An image starts: header words, version, family 15, flags, k, 8, 0. One of several items goes on: n, the least k
# merged in, the number of levels, 0, where each level starts, the minimum, the maximum and the items.

# The first is 02 01 0F 01 C8 00 08 00.
- name: empty
  covers: [kll.image, kll.empty, kll.k-range]
  sql: |
    SELECT kll_sketch_agg_bigint(x) AS sketch, hex(kll_sketch_agg_bigint(x, 256)) AS wider
    FROM VALUES (1) AS t(x) WHERE false
  expect: { columns: ["sketch: BINARY", wider], rows: [[AgEPAcgACAA=, 02010F0100010800]] }

- name: one-item
  covers: [kll.image, kll.nulls]
  sql: |
    SELECT hex(kll_sketch_agg_bigint(x)), hex(kll_sketch_agg_float(CAST(x AS FLOAT))),
      hex(kll_sketch_agg_double(CAST(x AS DOUBLE)))
    FROM VALUES (NULL), (-2), (NULL) AS t(x)
  expect:
    rows: [[02020F04C8000800FEFFFFFFFFFFFFFF, 02020F04C8000800000000C0, 02020F04C800080000000000000000C0]]

- name: two-items
  covers: [kll.image]
  sql: SELECT hex(kll_sketch_agg_bigint(x)) FROM VALUES (1), (2) AS t(x)
  expect:
    rows:
      - - "05010F00C80008000200000000000000C8000100C60000000100000000000000\
          020000000000000002000000000000000100000000000000"

- name: one-item-in-the-long-form
  covers: [kll.foreign]
  sql: |
    SELECT kll_sketch_get_quantile_bigint(unhex(
      '05010F00C8000800' '0100000000000000' 'C8000100' 'C7000000'
      '0700000000000000' '0700000000000000' '0700000000000000'), 0.5)
  expect: { rows: [[7]] }

# Level 0 is empty, and level 1 holds 3 and 6 with a weight of 2 each. The extremes are 1 and 9.
- name: extremes-that-were-compacted-away
  covers: [kll.foreign, kll.rank]
  sql: |
    SELECT kll_sketch_get_quantile_bigint(s, array(0, 0.5, 0.75, 1)), kll_sketch_get_rank_bigint(s, 4)
    FROM (SELECT unhex(
      '05010F00C8000800' '0400000000000000' 'C8000200' '4B0100004B010000'
      '0100000000000000' '0900000000000000' '0300000000000000' '0600000000000000') AS s)
  expect: { rows: [[[1, 3, 6, 9], 0.5]] }

- name: merge-keeps-the-left-k
  covers: [kll.merge-k]
  sql: |
    SELECT hex(kll_sketch_merge_bigint(a, b)) AS ab, hex(kll_sketch_merge_bigint(b, a)) AS ba
    FROM (SELECT kll_sketch_agg_bigint(5, 16) AS a, kll_sketch_agg_bigint(CAST(NULL AS INT), 32) AS b)
  expect: { rows: [[02020F04100008000500000000000000, 02020F04200008000500000000000000]] }

- name: merge-takes-the-first-or-the-given-k
  covers: [kll.merge-k, kll.merge]
  sql: |
    SELECT hex(kll_merge_agg_bigint(s)) AS first, hex(kll_merge_agg_bigint(s, 64)) AS given
    FROM VALUES (NULL), (X'02020F04100008000500000000000000'), (X'02010F0120000800') AS t(s)
  expect: { rows: [[02020F04100008000500000000000000, 02020F04400008000500000000000000]] }

- name: merge-of-nothing
  covers: [kll.merge, kll.empty]
  sql: SELECT hex(kll_merge_agg_double(s)) FROM VALUES (CAST(NULL AS BINARY)) AS t(s)
  expect: { rows: [[02010F01C8000800]] }
