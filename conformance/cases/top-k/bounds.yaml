# Where counts may be off, the slack is 3 n / accuracy.

- name: exact-at-the-default-accuracy
  covers: [top-k.exact]
  call: { function: top-k, k: 50 }
  input: { type: int, generate: { name: zipf, count: 30000, distinct: 10000, seed: 2 } }
  expect: { countsWithin: 0 }

- name: exact-at-a-given-accuracy
  covers: [top-k.exact]
  call: { function: top-k, k: 20, accuracy: 48 }
  input: { type: string, generate: { name: zipf, count: 5000, distinct: 48, seed: 3 } }
  expect: { countsWithin: 0 }

- name: half-of-many-distinct-counts
  covers: [top-k.full-list, top-k.exact]
  call: { function: top-k, k: 80 }
  input: { type: int, generate: { name: staircase, distinct: 160, seed: 4 } }
  expect: { countsWithin: 0 }

- name: skewed-strings
  covers: [top-k.bounds, top-k.reported-count, top-k.merge]
  call: { function: top-k, k: 20, accuracy: 300 }
  input: { type: string, generate: { name: zipf, count: 20000, distinct: 100000, seed: 5 } }
  parts: 2
  expect: { countsWithin: 200 }

- name: skewed-integers
  covers: [top-k.bounds, top-k.reported-count]
  call: { function: top-k, k: 50, accuracy: 100 }
  input: { type: bigint, generate: { name: zipf, count: 10000, distinct: 5000, seed: 6 } }
  expect: { countsWithin: 300 }

# One item more than the sketch holds, and all tied: a plain purge would drop every one.
- name: unique-items-fill-the-list
  covers: [top-k.full-list, top-k.bounds]
  call: { function: top-k, k: 12, accuracy: 24 }
  input: { type: int, generate: { name: range, from: 1, to: 25 } }
  parts: [25, 0]
  expect: { countsWithin: 3 }

# The total, 25 or hexadecimal 19, follows the first 16 bytes of the state.
- name: a-purge-keeps-the-total
  covers: [top-k.bounds, top-k-state.layout]
  sql: |
    SELECT hex(approx_top_k_combine(state).sketch) LIKE '________________________________1900000000000000%'
    FROM (SELECT approx_top_k_accumulate(id, 24) AS state FROM ids)
  tables:
    ids: { column: id, generate: { name: range, from: 1, to: 25 } }
  expect: { rows: [[true]] }

# Twice k items are tracked, which is all of these.
- name: k-raises-the-accuracy
  covers: [top-k.full-list]
  call: { function: top-k, k: 40, accuracy: 1 }
  input: { type: int, generate: { name: staircase, distinct: 80, seed: 7 } }
  expect: { countsWithin: 0 }

- name: unique-items-count-once
  covers: [top-k.reported-count]
  sql: SELECT count(*), min(count), max(count) FROM (SELECT inline(approx_top_k(id, 10, 50)) FROM ids)
  tables:
    ids: { column: id, generate: { name: range, from: 1, to: 5000, seed: 8 } }
  expect: { rows: [[10, 1, 1]] }
