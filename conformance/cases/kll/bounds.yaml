# The slack is 2.296 / k^0.9723 of n: 2.608% at k = 100, 1.329% at 200 and 0.278% at 1,000. It holds with 99%
# confidence for each rank. A sketch has no random state beyond its data, so a case that passes always does.

- name: exact-up-to-k
  covers: [kll.quantile]
  call: { function: kll, percentages: { steps: 200 } }
  input: { type: int, generate: { name: range, from: 1, to: 200, seed: 1 } }
  expect: { ranksWithin: 0 }

- name: rising
  covers: [kll.bound, calls.any-order]
  call: { function: kll, percentages: { steps: 100 } }
  input: { type: int, generate: { name: range, from: 1, to: 20000 } }
  expect: { ranksWithin: 265 }

- name: falling
  covers: [kll.bound, calls.any-order]
  call: { function: kll, percentages: { steps: 100 } }
  input: { type: float, generate: { name: range, from: 20000, to: 1 } }
  expect: { ranksWithin: 265 }

# Long enough for the sampler, which starts after 2 k^2 values.
- name: shuffled
  covers: [kll.bound, calls.any-order]
  call: { function: kll, percentages: { steps: 100 }, k: 100 }
  input: { type: bigint, generate: { name: range, from: 1, to: 40000, seed: 2 } }
  expect: { ranksWithin: 1043 }

- name: closing-in-from-both-sides
  covers: [kll.bound, calls.any-order]
  call: { function: kll, percentages: { steps: 100 } }
  input: { type: int, generate: { name: funnel, count: 20000 } }
  expect: { ranksWithin: 265 }

- name: heavy-ties
  covers: [kll.bound]
  call: { function: kll, percentages: { steps: 100 } }
  input: { type: int, generate: { name: zipf, count: 10000, distinct: 1000, seed: 3 } }
  expect: { ranksWithin: 132 }

- name: a-larger-k
  covers: [kll.bound, kll.merge]
  call: { function: kll, percentages: { steps: 100 }, k: 1000 }
  input: { type: double, generate: { name: magnitudes, count: 20000, decades: 600, seed: 4 } }
  parts: 2
  expect: { ranksWithin: 55 }

# The 201st value forces the first toss of a coin.
- name: a-merge-that-compacts
  covers: [kll.bound, calls.repeatable]
  call: { function: kll, percentages: { steps: 100 } }
  input: { type: int, generate: { name: range, from: 0, to: 200 } }
  parts: [1, 200]
  sameBytes: true
  expect: { ranksWithin: 2 }

- name: many-merges
  covers: [kll.bound, kll.merge, kll.count]
  sql: |
    SELECT kll_sketch_get_n_bigint(s), kll_sketch_get_quantile_bigint(s, array(0, 1)),
      kll_sketch_get_quantile_bigint(s, 0.5) BETWEEN 9735 AND 10265
    FROM (SELECT kll_merge_agg_bigint(s) AS s FROM (SELECT kll_sketch_agg_bigint(x) AS s FROM t GROUP BY x % 500))
  tables:
    t: { column: x, generate: { name: range, from: 1, to: 20000, seed: 5 } }
  expect: { rows: [[20000, [1, 20000], true]] }

# Ten times the values, under the same ceiling: about 3 k items of 8 bytes.
- name: image-size
  covers: [kll.memory]
  sql: |
    SELECT length(kll_sketch_agg_bigint(x)) FROM t WHERE x <= 10000
    UNION ALL SELECT length(kll_sketch_agg_bigint(x)) FROM t
  tables:
    t: { column: x, generate: { name: range, from: 1, to: 100000, seed: 6 } }
  expect: { atMost: [5400, 5400] }
