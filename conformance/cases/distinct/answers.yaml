- name: repeats-count-once
  covers: [distinct.count, distinct.small-sets, distinct.union]
  call: { function: distinct }
  input: { type: string, values: [oak, elm, null, oak, fir, elm, null] }
  parts: 2
  expect: { rows: [[3]] }

- name: no-rows
  covers: [distinct.empty]
  call: { function: distinct }
  input: { type: int, values: [] }
  expect: { rows: [[0]] }

- name: only-nulls
  covers: [distinct.empty]
  call: { function: distinct }
  input: { type: string, values: [null, null] }
  expect: { rows: [[0]] }

- name: the-empty-string-is-a-value
  covers: [distinct.empty-string]
  call: { function: distinct }
  input: { type: string, values: ["", oak, ""] }
  expect: { rows: [[2]] }

- name: a-sketch-skips-the-empty-string
  covers: [distinct.empty-string]
  sql: SELECT hll_sketch_estimate(hll_sketch_agg(x)) FROM VALUES (''), ('oak') AS t(x)
  expect: { rows: [[1]] }

- name: groups
  covers: [distinct.count, calls.groups]
  call: { function: distinct }
  input: { type: int, values: [5, 1, 9, 7, null, 5], keys: [west, east, null, west, north, west] }
  expect: { rows: [[null, 1], [east, 1], [north, 0], [west, 2]] }

- name: a-weight-of-zero-leaves-a-value-out
  covers: [distinct.count, calls.weights]
  call: { function: distinct }
  input: { type: int, values: [1, 2, 3], weights: [7, 0, 1] }
  expect: { rows: [[2]] }

- name: zeros-and-nans
  covers: [distinct.any-type]
  call: { function: distinct }
  input: { type: double, values: [0, "-0.0", NaN, NaN, 0.5] }
  expect: { rows: [[3]] }

- name: neighbours-past-two-to-the-53
  covers: [distinct.any-type]
  call: { function: distinct }
  input: { type: bigint, values: ["9007199254740992", "9007199254740993", "9007199254740992"] }
  expect: { rows: [[2]] }

- name: timestamps
  covers: [distinct.any-type]
  call: { function: distinct }
  input:
    {
      type: timestamp,
      values: ["2025-03-01T00:00:00Z", "2025-03-01T00:00:00.000001Z", "2025-03-01T00:00:00Z"],
    }
  expect: { rows: [[2]] }

- name: arrays
  covers: [distinct.any-type]
  call: { function: distinct }
  input: { type: "array<int>", values: [[1, 2], [2, 1], [], [1, 2]] }
  expect: { rows: [[3]] }

- name: whole-numbers-before-a-fraction
  covers: [distinct.any-type, calls.numbers-in-text]
  call: { function: distinct }
  input: { format: csv, text: "x\n1\n2\n2.5\n1\n", column: x }
  expect: { rows: [[3]] }

- name: three-hundred-values-one-by-one
  covers: [distinct.small-sets]
  call: { function: distinct }
  input: { type: int, generate: { name: range, from: 1, to: 300, seed: 1 } }
  expect: { rows: [[300]] }

# The standard error is 1.04 / sqrt(2^lgK), and 99% of a normal distribution lies within 2.6 of those.
- name: many-integers
  covers: [distinct.bounds]
  call: { function: distinct }
  input: { type: bigint, generate: { name: range, from: 1, to: 20000, seed: 2 } }
  expect: { distinctWithin: 0.05 }

- name: many-strings-in-overlapping-parts
  covers: [distinct.bounds, distinct.union, calls.repeatable]
  call: { function: distinct, lgK: 8 }
  input: { type: string, generate: { name: zipf, count: 4000, distinct: 3000, seed: 3 } }
  parts: 2
  sameBytes: true
  expect: { distinctWithin: 0.2 }

- name: order-and-parts-leave-no-trace
  covers: [distinct.set-alone]
  sql: >-
    SELECT min(s) = max(s), count(*) FROM (
      SELECT hex(hll_sketch_agg(x, 6)) AS s FROM rising
      UNION ALL SELECT hex(hll_sketch_agg(x, 6)) FROM shuffled
      UNION ALL SELECT hex(hll_union_agg(s)) FROM (SELECT hll_sketch_agg(x, 6) AS s FROM shuffled GROUP BY x % 7))
  tables:
    rising: { column: x, generate: { name: range, from: 1, to: 900 } }
    shuffled: { column: x, generate: { name: range, from: 1, to: 900, seed: 4 } }
  expect: { rows: [[true, 3]] }
