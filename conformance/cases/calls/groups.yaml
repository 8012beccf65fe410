- name: top-k
  covers: [calls.groups, files.exchange]
  call: { function: top-k, k: 2 }
  input: { type: int, values: [5, 1, 9, 7, null, 5], keys: [west, east, null, west, east, west] }
  parts: 2
  expect: { rows: [[null, 9, 1], [east, 1, 1], [west, 5, 2], [west, 7, 1]] }

- name: percentile
  covers: [calls.groups]
  call: { function: percentile, percentages: [0.5, 1] }
  input: { type: int, values: [5, 1, 9, 7, null, 5], keys: [west, east, null, west, east, west] }
  expect: { rows: [[null, 9], [null, 9], [east, 1], [east, 1], [west, 5], [west, 7]] }

- name: kll
  covers: [calls.groups]
  call: { function: kll, percentages: [0.5, 1] }
  input: { type: int, values: [5, 1, 9, 7, null, 5], keys: [west, east, null, west, east, west] }
  expect: { rows: [[null, 9], [null, 9], [east, 1], [east, 1], [west, 5], [west, 7]] }

- name: a-group-of-nulls
  covers: [calls.groups, percentile.empty]
  call: { function: percentile, percentages: 0.5 }
  input: { type: int, values: [null, 3], keys: [east, west] }
  expect: { rows: [[east, null], [west, 3]] }

- name: inherited-names-as-items
  covers: [calls.any-name]
  call: { function: top-k }
  input: { type: string, values: [toString, __proto__, constructor, __proto__, constructor, __proto__] }
  expect: { rows: [[__proto__, 3], [constructor, 2], [toString, 1]] }

- name: inherited-names-as-keys
  covers: [calls.any-name]
  call: { function: kll, percentages: 1 }
  input: { type: int, values: [1, 2, 3, 4], keys: [__proto__, constructor, toString, __proto__] }
  expect: { rows: [[__proto__, 4], [constructor, 2], [toString, 3]] }

- name: inherited-names-in-a-header
  covers: [calls.any-name]
  call: { function: top-k }
  input:
    format: csv
    text: "__proto__,constructor\nk,oak\nk,oak\n"
    column: constructor
    groupBy: __proto__
  expect: { rows: [[k, oak, 2]] }

- name: inherited-names-as-columns
  covers: [calls.any-name]
  sql: SELECT sum(__proto__) AS __proto__, count(constructor) AS constructor FROM t
  tables:
    t: { columns: [__proto__, constructor], rows: [[1, a], [2, null]] }
  expect: { columns: [__proto__, constructor], rows: [[3, 1]] }

- name: top-k-bytes-repeat
  covers: [calls.repeatable, top-k.bounds]
  call: { function: top-k, k: 5, accuracy: 30 }
  input: { type: string, generate: { name: zipf, count: 2000, distinct: 500, seed: 1 } }
  parts: 2
  sameBytes: true
  expect: { countsWithin: 200 }
