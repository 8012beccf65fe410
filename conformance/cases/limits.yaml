# Each limit is lowered, and met from both sides.

- name: groups-within
  covers: [limits.groups]
  sql: SELECT count(*) FROM VALUES (1), (2) AS t(x) GROUP BY x
  limits: { maxGroups: 2 }
  expect: { rows: [[1], [1]] }

- name: groups-beyond
  covers: [limits.groups]
  sql: SELECT count(*) FROM VALUES (1), (2), (3) AS t(x) GROUP BY x
  limits: { maxGroups: 2 }
  expect: { error: LIMIT_EXCEEDED.GROUPS, mentions: [maxGroups] }

- name: sql-length-within
  covers: [limits.sql]
  sql: SELECT 12345
  limits: { maxSqlBytes: 12 }
  expect: { rows: [[12345]] }

- name: sql-length-beyond
  covers: [limits.sql]
  sql: SELECT 123456
  limits: { maxSqlBytes: 12 }
  expect: { error: LIMIT_EXCEEDED.SQL_LENGTH, mentions: [maxSqlBytes] }

- name: sql-nesting-within
  covers: [limits.nesting]
  sql: SELECT ((((1))))
  limits: { maxNesting: 8 }
  expect: { rows: [[1]] }

- name: sql-nesting-beyond
  covers: [limits.nesting]
  sql: SELECT (((((((((1)))))))))
  limits: { maxNesting: 8 }
  expect: { error: LIMIT_EXCEEDED.NESTING, mentions: [maxNesting] }

- name: json-nesting-beyond
  covers: [limits.nesting]
  call: { function: top-k }
  input: { format: ndjson, text: '{"x": [[[[[[[[[1]]]]]]]]]}', column: x }
  limits: { maxNesting: 8 }
  expect: { error: LIMIT_EXCEEDED.NESTING, mentions: [maxNesting] }

- name: record-within
  covers: [limits.record]
  call: { function: top-k }
  input: { format: csv, text: "tree\nsycamore\n" }
  limits: { maxRecordBytes: 10 }
  expect: { rows: [[sycamore, 1]] }

- name: record-beyond
  covers: [limits.record]
  call: { function: top-k }
  input: { format: csv, text: "tree\nsweet chestnut\n" }
  limits: { maxRecordBytes: 10 }
  expect: { error: LIMIT_EXCEEDED.RECORD_SIZE, mentions: [maxRecordBytes] }

- name: stream-within
  covers: [limits.stream]
  call: { function: top-k }
  input: { format: lines, text: "oak\noak\n" }
  limits: { maxStreamedBytes: 9 }
  expect: { rows: [[oak, 2]] }

- name: stream-beyond
  covers: [limits.stream]
  call: { function: top-k }
  input: { format: lines, text: "oak\nbirch\n" }
  limits: { maxStreamedBytes: 9 }
  expect: { error: LIMIT_EXCEEDED.BODY_SIZE, mentions: [maxStreamedBytes] }

- name: state-within
  covers: [limits.state]
  sql: SELECT approx_top_k(x, 0) FROM t GROUP BY x > 0
  tables:
    t: { column: x, generate: { name: range, from: 1, to: 10 } }
  limits: { maxStateBytes: 100000 }
  expect: { rows: [[[]]] }

- name: state-beyond
  covers: [limits.state]
  sql: SELECT approx_top_k(x, 0) FROM t GROUP BY x
  tables:
    t: { column: x, generate: { name: range, from: 1, to: 5000 } }
  limits: { maxStateBytes: 100000 }
  expect: { error: LIMIT_EXCEEDED.STATE_SIZE, mentions: [maxStateBytes] }

- name: columns-within
  covers: [limits.columns]
  sql: SELECT count(*) FROM (SELECT *, * FROM (SELECT 1, 2))
  limits: { maxColumns: 4 }
  expect: { rows: [[1]] }

- name: columns-beyond
  covers: [limits.columns]
  sql: SELECT count(*) FROM (SELECT *, *, 3 FROM (SELECT 1, 2))
  limits: { maxColumns: 4 }
  expect: { error: LIMIT_EXCEEDED.COLUMNS, mentions: [maxColumns] }

- name: plan-within
  covers: [limits.plan]
  sql: WITH a AS (SELECT 1 UNION ALL SELECT 2) SELECT count(*) FROM a
  limits: { maxPlanSize: 25 }
  expect: { rows: [[2]] }

- name: plan-beyond
  covers: [limits.plan]
  sql: |
    WITH a AS (SELECT 1 UNION ALL SELECT 2), b AS (SELECT * FROM a UNION ALL SELECT * FROM a)
    SELECT count(*) FROM b UNION ALL SELECT count(*) FROM b
  limits: { maxPlanSize: 25 }
  expect: { error: LIMIT_EXCEEDED.PLAN_SIZE, mentions: [maxPlanSize] }

- name: work-within
  covers: [limits.work]
  sql: SELECT sum(x) FROM t
  tables:
    t: { column: x, generate: { name: range, from: 1, to: 10 } }
  limits: { maxWork: 100000 }
  expect: { rows: [[55]] }

- name: work-beyond
  covers: [limits.work]
  sql: SELECT sum(x) FROM t
  tables:
    t: { column: x, generate: { name: range, from: 1, to: 5000 } }
  limits: { maxWork: 100000 }
  expect: { error: LIMIT_EXCEEDED.WORK, mentions: [maxWork] }

- name: value-within
  covers: [limits.values]
  sql: SELECT length(hex(hex(hex('a'))))
  limits: { maxRecordBytes: 8 }
  expect: { rows: [[8]] }

- name: value-beyond
  covers: [limits.values]
  sql: SELECT length(hex(hex(hex(hex('a')))))
  limits: { maxRecordBytes: 8 }
  expect: { error: LIMIT_EXCEEDED.RECORD_SIZE, mentions: [maxRecordBytes] }

- name: nested-between
  covers: [limits.once]
  sql: |
    SELECT ((((((((((((((((((((((((x
      BETWEEN false AND true) BETWEEN false AND true) BETWEEN false AND true) BETWEEN false AND true)
      BETWEEN false AND true) BETWEEN false AND true) BETWEEN false AND true) BETWEEN false AND true)
      BETWEEN false AND true) BETWEEN false AND true) BETWEEN false AND true) BETWEEN false AND true)
      BETWEEN false AND true) BETWEEN false AND true) BETWEEN false AND true) BETWEEN false AND true)
      BETWEEN false AND true) BETWEEN false AND true) BETWEEN false AND true) BETWEEN false AND true)
      BETWEEN false AND true) BETWEEN false AND true) BETWEEN false AND true) BETWEEN false AND true)
    FROM VALUES (false) AS t(x)
  limits: { maxWork: 1000000 }
  expect: { rows: [[true]] }
