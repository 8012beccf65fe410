# The slack is n / accuracy.

- name: exact-at-the-default-accuracy
  covers: [percentile.exact]
  call: { function: percentile, percentages: { steps: 200 } }
  input: { type: int, generate: { name: range, from: 1, to: 10000, seed: 1 } }
  expect: { ranksWithin: 0 }

- name: exact-at-a-given-accuracy
  covers: [percentile.exact]
  call: { function: percentile, percentages: { steps: 500 }, accuracy: 500 }
  input: { type: double, generate: { name: magnitudes, count: 500, decades: 6, seed: 2 } }
  expect: { ranksWithin: 0 }

- name: rising
  covers: [percentile.bound, percentile.monotone, calls.any-order]
  call: { function: percentile, percentages: { steps: 1000 }, accuracy: 100 }
  input: { type: int, generate: { name: range, from: 1, to: 20000 } }
  expect: { ranksWithin: 200 }

- name: falling
  covers: [percentile.bound, percentile.monotone, calls.any-order]
  call: { function: percentile, percentages: { steps: 200 }, accuracy: 100 }
  input: { type: int, generate: { name: range, from: 20000, to: 1 } }
  expect: { ranksWithin: 200 }

- name: shuffled
  covers: [percentile.bound, percentile.monotone, calls.any-order, calls.repeatable]
  call: { function: percentile, percentages: { steps: 200 }, accuracy: 100 }
  input: { type: int, generate: { name: range, from: 1, to: 20000, seed: 3 } }
  parts: 2
  sameBytes: true
  expect: { ranksWithin: 200 }

- name: closing-in-from-both-sides
  covers: [percentile.bound, percentile.monotone, calls.any-order]
  call: { function: percentile, percentages: { steps: 200 }, accuracy: 100 }
  input: { type: int, generate: { name: funnel, count: 20000 } }
  expect: { ranksWithin: 200 }

- name: six-hundred-decades
  covers: [percentile.bound, percentile.monotone]
  call: { function: percentile, percentages: { steps: 200 }, accuracy: 100 }
  input: { type: double, generate: { name: magnitudes, count: 10000, decades: 600, seed: 4 } }
  expect: { ranksWithin: 100 }

- name: heavy-ties
  covers: [percentile.bound, percentile.monotone]
  call: { function: percentile, percentages: { steps: 200 }, accuracy: 100 }
  input: { type: bigint, generate: { name: zipf, count: 10000, distinct: 100000, seed: 5 } }
  expect: { ranksWithin: 100 }

- name: coarse-parts
  covers: [percentile.bound, percentile.monotone, percentile.merge]
  call: { function: percentile, percentages: { steps: 100 }, accuracy: 10 }
  input: { type: int, generate: { name: range, from: 1, to: 600 } }
  parts: 5
  expect: { ranksWithin: 60 }

- name: many-merges
  covers: [percentile.bound, percentile.merge]
  sql: |
    SELECT median - 10000 AS ranks_above, 10000 - median AS ranks_below
    FROM (SELECT approx_percentile_estimate(approx_percentile_combine(state), 0.5) AS median
      FROM (SELECT approx_percentile_accumulate(x, 100) AS state FROM t GROUP BY x % 500))
  tables:
    t: { column: x, generate: { name: range, from: 1, to: 20000, seed: 6 } }
  expect: { atMost: [200, 200] }

# Ten times the values, under the same ceiling of 80 bytes for each unit of accuracy.
- name: state-size
  covers: [percentile.memory]
  sql: |
    SELECT length(approx_percentile_accumulate(x, 100)) FROM t WHERE x <= 10000
    UNION ALL SELECT length(approx_percentile_accumulate(x, 100)) FROM t
  tables:
    t: { column: x, generate: { name: range, from: 1, to: 100000, seed: 7 } }
  expect: { atMost: [8000, 8000] }
