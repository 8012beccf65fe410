- name: median-of-an-odd-count
  covers: [kll.quantile]
  call: { function: kll, percentages: 0.5 }
  input: { type: int, values: [40, 3, 25, 90, 11] }
  expect: { values: [25] }

- name: median-of-an-even-count
  covers: [kll.quantile]
  call: { function: kll, percentages: 0.5 }
  input: { type: int, values: [40, 3, 25, 11] }
  expect: { values: [11] }

- name: no-interpolation
  covers: [kll.quantile]
  call: { function: kll, percentages: [0.95, 0.05, 0.5, 0.7] }
  input: { type: double, values: [0.75, 0.13, 0.31] }
  expect: { values: [0.75, 0.13, 0.31, 0.75] }

- name: where-the-rank-steps
  covers: [kll.quantile]
  call: { function: kll, percentages: [0, 0.01, 0.1, 0.101, 0.9, 0.901, 1] }
  input: { type: int, generate: { name: range, from: 11, to: 20 } }
  expect: { values: [11, 11, 11, 12, 19, 20, 20] }

- name: a-repeated-minimum
  covers: [kll.quantile]
  call: { function: kll, percentages: [0.66, 0.67, 0.77, 0.78] }
  input: { type: int, values: [2, 2, 2, 9, 2, 2, 5, 2, 7] }
  expect: { values: [2, 5, 5, 7] }

# In doubles, each of these times 100 is a little above a whole number.
- name: percentages-as-typed
  covers: [kll.quantile]
  call: { function: kll, percentages: [0.07, 0.14, 0.28, 0.55, 0.56] }
  input: { type: int, generate: { name: range, from: 1, to: 100, seed: 1 } }
  expect: { values: [7, 14, 28, 55, 56] }

- name: nulls-are-skipped
  covers: [kll.nulls]
  call: { function: kll, percentages: [0, 0.5, 1] }
  input: { type: int, values: [null, 8, null, 4, null, 6, null] }
  expect: { values: [4, 6, 8] }

- name: no-rows
  covers: [kll.empty]
  call: { function: kll, percentages: 0.5 }
  input: { type: double, values: [] }
  expect: { values: [null] }

- name: only-nulls
  covers: [kll.empty, kll.nulls]
  call: { function: kll, percentages: [0, 1] }
  input: { type: int, values: [null, null] }
  expect: { values: [null, null] }

- name: infinities
  covers: [kll.infinities, values.floats, files.exchange]
  call: { function: kll, percentages: [0, 0.2, 0.5, 0.8, 1] }
  input: { type: double, values: [6, Infinity, 4, -Infinity, 5] }
  parts: 2
  expect: { values: [-Infinity, -Infinity, 5, 6, Infinity] }

- name: nan-is-skipped
  covers: [kll.nan]
  call: { function: kll, percentages: [0, 0.5, 0.7, 1] }
  input: { type: double, values: [NaN, 2, 3, NaN, 1, NaN] }
  expect: { values: [1, 2, 3, 3] }

- name: only-nan
  covers: [kll.nan, kll.empty]
  call: { function: kll, percentages: 0.5 }
  input: { type: float, values: [NaN] }
  expect: { values: [null] }

- name: merge-low-into-high
  covers: [kll.merge]
  call: { function: kll, percentages: [0, 0.4, 0.5, 1] }
  input: { type: int, values: [-20, -10, -50, -40, -30] }
  parts: [2, 3]
  expect: { values: [-50, -40, -30, -10] }

- name: merge-high-into-low
  covers: [kll.merge]
  call: { function: kll, percentages: [0, 0.4, 0.5, 1] }
  input: { type: int, values: [-50, -40, -30, -20, -10] }
  expect: { values: [-50, -40, -30, -10] }

- name: an-empty-part-adds-nothing
  covers: [kll.merge]
  call: { function: kll, percentages: [0, 1] }
  input: { type: int, values: [7, 9] }
  parts: [0, 2]
  expect: { values: [7, 9] }

- name: ranks
  covers: [kll.rank]
  sql: |
    SELECT kll_sketch_get_rank_bigint(kll_sketch_agg_bigint(x), array(2, 3, 20, 21, 39, 40, 41))
    FROM VALUES (17), (3), (40), (8), (31) AS t(x)
  expect: { rows: [[[0, 0.2, 0.6, 0.6, 0.8, 1, 1]]] }

- name: rank-in-each-type
  covers: [kll.rank, kll.floats]
  sql: |
    SELECT kll_sketch_get_rank_bigint(kll_sketch_agg_bigint(x), 6),
      kll_sketch_get_rank_float(kll_sketch_agg_float(CAST(x AS FLOAT)), 6.0),
      kll_sketch_get_rank_double(kll_sketch_agg_double(CAST(x AS DOUBLE)), 5.5)
    FROM VALUES (8), (6), (2), (6) AS t(x)
  expect: { rows: [[0.75, 0.75, 0.25]] }

- name: count-in-each-type
  covers: [kll.count, kll.nulls, kll.nan]
  sql: |
    SELECT kll_sketch_get_n_bigint(kll_sketch_agg_bigint(i)) AS i,
      kll_sketch_get_n_float(kll_sketch_agg_float(CAST(d AS FLOAT))) AS f,
      kll_sketch_get_n_double(kll_sketch_agg_double(d)) AS d
    FROM VALUES (1S, 1D), (2S, CAST('NaN' AS DOUBLE)), (NULL, NULL) AS t(i, d)
  expect: { columns: ["i: BIGINT", "f: BIGINT", "d: BIGINT"], rows: [[2, 1, 1]] }

- name: count-of-a-group-of-nulls
  covers: [kll.count, kll.empty, calls.groups]
  sql: |
    SELECT g, kll_sketch_get_n_bigint(kll_sketch_agg_bigint(x))
    FROM VALUES ('full', -4L), ('void', NULL), ('full', 4L) AS t(g, x) GROUP BY g ORDER BY g
  expect: { rows: [[full, 2], [void, 0]] }

- name: rank-in-an-empty-sketch
  covers: [kll.empty]
  sql: SELECT kll_sketch_get_rank_bigint(kll_sketch_agg_bigint(x), 1) FROM VALUES (1) AS t(x) WHERE false
  expect: { rows: [[null]] }

- name: null-arguments
  covers: [kll.null-arguments]
  sql: |
    SELECT kll_sketch_get_n_bigint(NULL) AS a, kll_sketch_to_string_bigint(NULL) AS b,
      kll_sketch_get_quantile_bigint(NULL, 0.5) AS c, kll_sketch_get_quantile_bigint(s, NULL) AS d,
      kll_sketch_get_rank_bigint(s, NULL) AS e, kll_sketch_merge_bigint(s, NULL) AS f
    FROM (SELECT kll_sketch_agg_bigint(1) AS s)
  expect: { rows: [[null, null, null, null, null, null]] }

# It gives k, and further down the extremes.
- name: description
  covers: [kll.describe]
  sql: |
    SELECT kll_sketch_to_string_bigint(kll_sketch_agg_bigint(4242, 321)) LIKE '%321%4242%' AS of_bigint,
      kll_sketch_to_string_float(kll_sketch_agg_float(2.5F)) LIKE '%200%2.5%' AS of_float,
      kll_sketch_to_string_double(kll_sketch_agg_double(2.5D)) LIKE '%200%2.5%' AS of_double
  expect: { rows: [[true, true, true]] }

- name: merge-of-two
  covers: [kll.merge]
  sql: |
    SELECT kll_sketch_get_quantile_bigint(kll_sketch_merge_bigint(a, b), array(0, 1)) AS of_bigint,
      kll_sketch_get_n_float(kll_sketch_merge_float(f, f)) AS of_float,
      kll_sketch_get_n_double(kll_sketch_merge_double(d, d)) AS of_double
    FROM (SELECT kll_sketch_agg_bigint(9) AS a, kll_sketch_agg_bigint(-9) AS b,
      kll_sketch_agg_float(1F) AS f, kll_sketch_agg_double(1D) AS d)
  expect: { rows: [[[-9, 9], 2, 2]] }
