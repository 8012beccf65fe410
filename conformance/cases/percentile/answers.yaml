- name: median-of-an-odd-count
  covers: [percentile.definition]
  call: { function: percentile, percentages: 0.5 }
  input: { type: int, values: [40, 3, 25, 90, 11] }
  expect: { values: [25] }

- name: median-of-an-even-count
  covers: [percentile.definition]
  call: { function: percentile, percentages: 0.5 }
  input: { type: int, values: [40, 3, 25, 11] }
  expect: { values: [11] }

- name: no-interpolation
  covers: [percentile.definition, percentile.array]
  call: { function: percentile, percentages: [0.95, 0.05, 0.5, 0.7] }
  input: { type: double, values: [0.75, 0.13, 0.31] }
  expect: { values: [0.75, 0.13, 0.31, 0.75] }

- name: where-the-rank-steps
  covers: [percentile.definition, percentile.extremes]
  call: { function: percentile, percentages: [0, 0.01, 0.1, 0.101, 0.9, 0.901, 1] }
  input: { type: int, generate: { name: range, from: 11, to: 20 } }
  expect: { values: [11, 11, 11, 12, 19, 20, 20] }

- name: a-repeated-minimum
  covers: [percentile.definition]
  call: { function: percentile, percentages: [0.66, 0.67, 0.77, 0.78] }
  input: { type: int, values: [2, 2, 2, 9, 2, 2, 5, 2, 7] }
  expect: { values: [2, 5, 5, 7] }

# In doubles, each of these times 100 is a little above a whole number.
- name: percentages-as-typed
  covers: [percentile.decimal-p]
  call: { function: percentile, percentages: [0.07, 0.14, 0.28, 0.55, 0.56] }
  input: { type: int, generate: { name: range, from: 1, to: 100, seed: 1 } }
  expect: { values: [7, 14, 28, 55, 56] }

- name: nulls-are-skipped
  covers: [percentile.nulls]
  call: { function: percentile, percentages: [0, 0.5, 1] }
  input: { type: int, values: [null, 8, null, 4, null, 6, null] }
  expect: { values: [4, 6, 8] }

- name: no-rows
  covers: [percentile.empty]
  call: { function: percentile, percentages: 0.5 }
  input: { type: double, values: [] }
  expect: { values: [null] }

- name: only-nulls
  covers: [percentile.empty, percentile.nulls]
  call: { function: percentile, percentages: [0, 1] }
  input: { type: int, values: [null, null] }
  expect: { values: [null, null] }

- name: infinities
  covers: [percentile.infinities, values.floats, files.exchange]
  call: { function: percentile, percentages: [0, 0.2, 0.5, 0.8, 1] }
  input: { type: double, values: [6, Infinity, 4, -Infinity, 5] }
  parts: 2
  expect: { values: [-Infinity, -Infinity, 5, 6, Infinity] }

- name: nan-sorts-last
  covers: [percentile.nan]
  call: { function: percentile, percentages: [0, 0.5, 0.6, 0.7, 1] }
  input: { type: double, values: [NaN, 2, Infinity, 1, NaN] }
  expect: { values: [1, Infinity, Infinity, NaN, NaN] }

- name: nan-in-the-middle
  covers: [percentile.nan]
  call: { function: percentile, percentages: [0, 0.5, 1] }
  input: { type: float, values: [2, NaN, 1] }
  expect: { values: [1, 2, NaN] }

- name: merge-low-into-high
  covers: [percentile.merge]
  call: { function: percentile, percentages: [0, 0.4, 0.5, 1] }
  input: { type: int, values: [-20, -10, -50, -40, -30] }
  parts: [2, 3]
  expect: { values: [-50, -40, -30, -10] }

- name: merge-high-into-low
  covers: [percentile.merge]
  call: { function: percentile, percentages: [0, 0.4, 0.5, 1] }
  input: { type: int, values: [-50, -40, -30, -20, -10] }
  expect: { values: [-50, -40, -30, -10] }

- name: an-empty-part-adds-nothing
  covers: [percentile.merge]
  call: { function: percentile, percentages: [0, 1] }
  input: { type: int, values: [7, 9] }
  parts: [0, 2]
  expect: { values: [7, 9] }

- name: alias
  covers: [percentile.alias]
  sql: SELECT approx_percentile(x, 0.5, 100) FROM VALUES (3), (1), (2) AS t(x)
  expect: { rows: [[2]] }

- name: result-types
  covers: [percentile.array, percentile.numbers]
  sql: SELECT percentile_approx(x, 1) AS one, percentile_approx(x, array(1)) AS many FROM VALUES (4Y) AS t(x)
  expect: { columns: ["one: TINYINT", "many: ARRAY<TINYINT>"], rows: [[4, [4]]] }

- name: no-percentages
  covers: [percentile.array]
  sql: SELECT percentile_approx(x, array()) FROM VALUES (1) AS t(x)
  expect: { rows: [[null]] }

- name: no-rows-give-null-for-the-whole-array
  covers: [percentile.empty]
  sql: SELECT percentile_approx(x, array(0.1, 0.9)) FROM VALUES (1) AS t(x) WHERE x > 1
  expect: { rows: [[null]] }

- name: a-bare-null-in-each-group
  covers: [percentile.empty, calls.groups]
  sql: SELECT g, percentile_approx(NULL, 0.5) FROM VALUES ('b'), ('a'), ('b') AS t(g) GROUP BY g ORDER BY g
  expect: { rows: [[a, null], [b, null]] }
