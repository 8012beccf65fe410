- name: most-frequent-first
  covers: [top-k.result, top-k.order, top-k.merge, files.exchange]
  call: { function: top-k, k: 2 }
  input: { type: string, values: [elm, oak, fir, oak, ash, fir, oak, oak] }
  parts: 2
  expect: { rows: [[oak, 4], [fir, 2]] }

- name: ties-by-rising-number
  covers: [top-k.order]
  call: { function: top-k, k: 3 }
  input: { type: int, values: [10, 9, -1, 100] }
  expect: { rows: [[-1, 1], [9, 1], [10, 1]] }

# By UTF-16 code unit the emoji would come before the full-width letter.
- name: ties-by-code-point
  covers: [top-k.order]
  call: { function: top-k, k: 6 }
  input: { type: string, values: [😀, ｚ, é, a, Z, ""] }
  expect: { rows: [["", 1], [Z, 1], [a, 1], [é, 1], [ｚ, 1], [😀, 1]] }

- name: nulls-are-not-counted
  covers: [top-k.nulls]
  call: { function: top-k, k: 3 }
  input: { type: string, values: [null, oak, null, elm, null, oak] }
  expect: { rows: [[oak, 2], [elm, 1]] }

- name: a-rare-null-takes-no-place
  covers: [top-k.nulls]
  call: { function: top-k, k: 2 }
  input: { type: string, values: [elm, oak, oak, null, oak, elm] }
  expect: { rows: [[oak, 3], [elm, 2]] }

- name: no-rows
  covers: [top-k.empty, top-k-state.empty]
  call: { function: top-k, k: 3 }
  input: { type: string, values: [] }
  expect: { rows: [] }

- name: only-nulls
  covers: [top-k.empty, top-k.nulls]
  call: { function: top-k, k: 3 }
  input: { type: int, values: [null, null] }
  expect: { rows: [] }

- name: an-empty-part-adds-nothing
  covers: [top-k.merge, top-k-state.combine-nothing]
  call: { function: top-k, k: 3 }
  input: { type: string, values: [oak, elm, oak] }
  parts: [0, 3]
  expect: { rows: [[oak, 2], [elm, 1]] }

- name: five-by-default
  covers: [top-k.default-k, top-k-state.estimate]
  call: { function: top-k }
  input: { type: int, generate: { name: staircase, distinct: 7, seed: 1 } }
  expect: { rows: [[7, 7], [6, 6], [5, 5], [4, 4], [3, 3]] }

- name: k-zero
  covers: [top-k.small-k, top-k-state.small-k]
  call: { function: top-k, k: 0 }
  input: { type: int, values: [1, 1, 2] }
  expect: { rows: [] }

- name: k-negative
  covers: [top-k.small-k, top-k-state.small-k]
  call: { function: top-k, k: -3 }
  input: { type: int, values: [1, 1, 2] }
  expect: { rows: [] }

- name: k-null
  covers: [top-k.null-k]
  call: { function: top-k, k: null }
  input: { type: int, values: [1, 1, 2] }
  expect: { rows: null }

- name: k-above-the-distinct-count
  covers: [top-k.large-k, top-k-state.large-k]
  call: { function: top-k, k: 3 }
  input: { type: int, values: [1, 2, 2] }
  expect: { rows: [[2, 2], [1, 1]] }

- name: k-the-largest-bigint
  covers: [top-k.large-k, top-k-state.large-k]
  call: { function: top-k, k: "9223372036854775807" }
  input: { type: int, values: [1, 2, 2] }
  expect: { rows: [[2, 2], [1, 1]] }

- name: signed-zeros-are-one-item
  covers: [top-k.zero-and-nan]
  call: { function: top-k, k: 2 }
  input: { type: double, values: ["-0.0", 0, 4.5, "-0.0", 4.5, 0, 4.5] }
  expect: { rows: [[0, 4], [4.5, 3]] }

- name: nans-are-one-item
  covers: [top-k.zero-and-nan, values.floats]
  call: { function: top-k }
  input: { type: float, values: [NaN, Infinity, "-0.0", NaN, 0, -Infinity, NaN] }
  expect: { rows: [[NaN, 3], [0, 2], [-Infinity, 1], [Infinity, 1]] }

- name: result-type
  covers: [top-k.result]
  sql: SELECT approx_top_k(x, 1) AS top FROM VALUES (3S), (3S) AS t(x)
  expect:
    columns: ["top: ARRAY<STRUCT<item: SMALLINT, count: BIGINT>>"]
    rows: [[[{ item: 3, count: 2 }]]]
