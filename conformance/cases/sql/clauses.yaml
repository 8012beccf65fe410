- name: select-without-from
  covers: [sql.select]
  sql: SELECT 1 + 1 AS two, 'x' letter
  expect: { columns: ["two: INT", "letter: STRING"], rows: [[2, x]] }

- name: star-of-a-named-table
  covers: [sql.select, sql.from]
  sql: SELECT * FROM trees
  tables:
    trees: { columns: [name, height], rows: [[oak, 30], [elm, null]] }
  expect: { columns: [name, height], rows: [[oak, 30], [elm, null]] }

- name: a-double-that-json-writes-as-digits
  covers: [sql.from]
  sql: SELECT max(x) FROM t
  tables:
    t: { columns: [x], rows: [[0.5], [1.448785555721021e+19]] }
  expect: { rows: [[1.448785555721021e+19]] }

- name: subquery
  covers: [sql.from]
  sql: SELECT s.y + 1 FROM (SELECT x * 2 AS y FROM VALUES (1), (2) AS t(x)) AS s
  expect: { rows: [[3], [5]] }

- name: where-drops-null
  covers: [sql.where]
  sql: SELECT x FROM VALUES ('a', 1), ('b', 5), ('a', 3), (NULL, 2) AS t(g, x) WHERE g <> 'b'
  expect: { rows: [[1], [3]] }

- name: where-needs-a-boolean
  covers: [sql.where]
  sql: SELECT x FROM VALUES (1) AS t(x) WHERE x
  expect: { error: DATATYPE_MISMATCH.FILTER_NOT_BOOLEAN }

- name: group-by-expression
  covers: [sql.group-by]
  sql: |
    SELECT x % 2, count(*) FROM VALUES ('a', 1), ('b', 5), ('a', 3), (NULL, 2) AS t(g, x)
    GROUP BY x % 2 ORDER BY 1
  expect: { rows: [[0, 1], [1, 3]] }

- name: group-by-alias-and-ordinal
  covers: [sql.group-by]
  sql: |
    SELECT x > 2 AS high, g, sum(x) FROM VALUES ('a', 1), ('b', 5), ('a', 3), (NULL, 2) AS t(g, x)
    GROUP BY high, 2 ORDER BY 3
  expect: { rows: [[false, a, 1], [false, null, 2], [true, a, 3], [true, b, 5]] }

- name: no-rows-make-no-groups
  covers: [sql.group-by]
  sql: SELECT x, approx_top_k(x) FROM VALUES (1) AS t(x) WHERE false GROUP BY x
  expect: { rows: [] }

- name: ungrouped-column
  covers: [sql.group-by]
  sql: SELECT g, x FROM VALUES ('a', 1), ('b', 5), ('a', 3), (NULL, 2) AS t(g, x) GROUP BY g
  expect: { error: MISSING_AGGREGATION }

- name: ordinal-out-of-range
  covers: [sql.group-by]
  sql: SELECT x FROM VALUES (1) AS t(x) GROUP BY 2
  expect: { error: POSITION_OUT_OF_RANGE }

- name: having
  covers: [sql.having]
  sql: |
    SELECT g FROM VALUES ('a', 1), ('b', 5), ('a', 3), (NULL, 2) AS t(g, x)
    GROUP BY g HAVING percentile_approx(x, 1) >= 3 ORDER BY g
  expect: { rows: [[a], [b]] }

- name: order-by-two-keys
  covers: [sql.order-by]
  sql: SELECT g, x FROM VALUES ('a', 1), ('b', 5), ('a', 3), (NULL, 2) AS t(g, x) ORDER BY g, x DESC
  expect: { rows: [[null, 2], [a, 3], [a, 1], [b, 5]] }

- name: order-by-falling-with-a-limit
  covers: [sql.order-by, sql.limit]
  sql: SELECT x FROM VALUES ('a', 1), ('b', 5), ('a', 3), (NULL, 2) AS t(g, x) ORDER BY g DESC, x LIMIT 3
  expect: { rows: [[5], [1], [3]] }

- name: nulls-last
  covers: [sql.order-by]
  sql: SELECT x FROM VALUES (NULL), (2), (1) AS t(x) ORDER BY x NULLS LAST
  expect: { rows: [[1], [2], [null]] }

- name: limit-zero
  covers: [sql.limit]
  sql: SELECT 1 LIMIT 0
  expect: { rows: [] }

- name: union-all
  covers: [sql.union-all]
  sql: SELECT 1 AS x UNION ALL SELECT 2.5D UNION ALL SELECT 1 ORDER BY x
  expect: { columns: ["x: DOUBLE"], rows: [[1], [1], [2.5]] }

- name: union-of-unequal-widths
  covers: [sql.union-all]
  sql: SELECT 1 UNION ALL SELECT 1, 2
  expect: { error: NUM_COLUMNS_MISMATCH }

- name: spelling
  covers: [sql.spelling]
  sql: |
    -- a comment
    sElEcT /* another */ APPROX_TOP_K(`Tree Name`, 1) AS `the top` FROM TREES;
  tables:
    trees: { columns: [tree name], rows: [[oak]] }
  expect: { columns: [the top], rows: [[[{ item: oak, count: 1 }]]] }
