- name: expressions-everywhere
  covers: [questions.expressions]
  call: { function: top-k }
  input:
    format: ndjson
    text: |
      {"req": {"url": "/a?x=1", "method": "GET"}, "n": 1}
      {"req": {"url": "/a?x=2", "method": "get"}, "n": 2}
      {"req": {"url": "/b", "method": "PUT"}, "n": 5}
    column: split_part(req.url, '?', 1)
    groupBy: lower(req.method),concat(length(req.method), ',') AS size
    weight: n * 10
  expect:
    columns: [lower(req.method), size, item, count, lower, upper]
    rows: [[get, "3,", /a, 30], [put, "3,", /b, 50]]

- name: a-name-that-reads-as-sql
  covers: [questions.names-first]
  call: { function: percentile, percentages: 1 }
  input: { format: csv, text: "a,b,a-b,max(a)\n9,4,70,x\n", column: a-b, groupBy: max(a) }
  expect: { rows: [[x, 70]] }

- name: the-same-text-without-that-column
  covers: [questions.names-first, questions.expressions]
  call: { function: percentile, percentages: 1 }
  input: { format: csv, text: "a,b\n9,4\n", column: a-b }
  expect: { rows: [[5]] }

- name: two-words-are-one-name
  covers: [questions.names-first]
  call: { function: top-k }
  input: { format: csv, text: "user,host\nann,a\n", column: user agent }
  expect: { error: UNRESOLVED_COLUMN, mentions: [user agent] }

- name: every-hour
  covers: [questions.every, questions.time-column]
  call: { function: percentile, percentages: 1 }
  input:
    format: csv
    text: |
      region,at,ms
      west,2025-03-01T10:59:59Z,1
      west,2025-03-01T16:15:00+05:30,2
      west,2025-03-01T11:00:00Z,3
      east,2025-03-01T11:30:00Z,4
    column: ms
    groupBy: region
    every: 1h
  expect:
    columns: [at, region, percentage, value]
    rows:
      [
        ["2025-03-01T10:00:00Z", west, 2],
        ["2025-03-01T11:00:00Z", east, 4],
        ["2025-03-01T11:00:00Z", west, 3],
      ]
    notices: []

- name: before-1970
  covers: [questions.every]
  call: { function: distinct }
  input: { format: csv, text: "at,x\n1969-12-31T23:59:59Z,1\n", column: x, every: 5m }
  expect: { rows: [["1969-12-31T23:55:00Z", 1]] }

- name: a-step-without-a-unit
  covers: [questions.every, errors.names-argument]
  call: { function: top-k }
  input: { format: csv, text: "at,x\n2025-03-01T10:00:00Z,1\n", column: x, every: "60" }
  expect: { error: INVALID_ARGUMENT, mentions: [every, 1h], exit: 2 }

- name: two-time-columns
  covers: [questions.time-column]
  call: { function: top-k }
  input:
    format: csv
    text: "sent,seen,x\n2025-03-01T10:00:00Z,2025-03-02T10:00:00Z,1\n"
    column: x
    every: 1d
  expect: { error: AMBIGUOUS_REFERENCE, mentions: [sent, seen, time] }

- name: one-of-two-time-columns
  covers: [questions.time-column]
  call: { function: top-k }
  input:
    format: csv
    text: "sent,seen,x\n2025-03-01T10:00:00Z,2025-03-02T10:00:00Z,1\n"
    column: x
    every: 1d
    time: seen
  expect: { columns: [seen, item, count, lower, upper], rows: [["2025-03-02T00:00:00Z", 1, 1]] }

- name: no-time-column
  covers: [questions.time-column]
  call: { function: top-k }
  input: { format: csv, text: "ts,x\n1740823200,1\n", column: x, every: 1h }
  expect: { error: UNRESOLVED_COLUMN, mentions: [time, ts] }

# 1,740,823,200 seconds is 2025-03-01T10:00:00Z.
- name: epochs-of-every-unit
  covers: [questions.epochs]
  call: { function: distinct }
  input:
    format: csv
    text: "ts,x\n1740823201,a\n1740823202000,b\n1740823203000000,c\n1740826800000000000,d\n"
    column: x
    every: 1h
    time: ts
  expect:
    rows: [["2025-03-01T10:00:00Z", 3], ["2025-03-01T11:00:00Z", 1]]
    notices: [milliseconds, nanoseconds]

- name: epoch-seconds-with-a-fraction
  covers: [questions.epochs]
  call: { function: distinct }
  input: { format: ndjson, text: "{\"ts\": 1740823259.75, \"x\": 1}\n", column: x, every: 1m, time: ts }
  expect: { rows: [["2025-03-01T10:00:00Z", 1]], notices: [seconds] }

- name: percentages-as-people-write-them
  covers: [questions.percentages]
  sketches:
    - call: { function: percentile }
      input: { type: int, generate: { name: range, from: 1, to: 1000 } }
  ask: { percentages: [p7, P50, 99.9%, p999, 1] }
  expect: { rows: [[0.07, 70], [0.5, 500], [0.999, 999], [0.999, 999], [1, 1000]] }

- name: a-bare-99
  covers: [questions.percentages]
  call: { function: kll, percentages: 99 }
  input: { format: lines, text: "1\n" }
  expect: { error: KLL_SKETCH_INVALID_QUANTILE_RANGE, mentions: [p99, 99%, "0.99"] }

- name: durations
  covers: [questions.durations]
  call: { function: percentile, percentages: [0, 0.5, 1] }
  input: { format: csv, text: "took\n12ms\n1m30s\n850µs\n", column: took }
  expect: { rows: [[PT0.00085S], [PT0.012S], [PT1M30S]] }

- name: words-have-no-percentiles
  covers: [questions.wrong-type]
  call: { function: percentile }
  input: { format: csv, text: "tree,n\nbirch,1\n", column: tree }
  expect: { error: DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE, mentions: ['"tree"', birch] }

- name: the-rank-of-a-duration
  covers: [questions.durations]
  sketches:
    - call: { function: percentile }
      input: { format: csv, text: "took\n12ms\n1m30s\n", column: took }
  ask: { rank: [250ms] }
  expect: { rows: [[PT0.25S, 0.5]] }
