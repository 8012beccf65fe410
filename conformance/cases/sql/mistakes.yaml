- name: syntax-error
  covers: [sql.syntax-errors, errors.exit-status]
  sql: |
    SELECT 1,
      2 + + FROM t
  expect: { error: PARSE_SYNTAX_ERROR, mentions: [line 2, column 9], exit: 2 }

- name: unknown-table
  covers: [sql.unknown-names]
  sql: SELECT * FROM tres
  tables:
    trees: { columns: [name], rows: [[oak]] }
  expect: { error: TABLE_OR_VIEW_NOT_FOUND, mentions: [trees] }

- name: unknown-column
  covers: [sql.unknown-names]
  sql: SELECT hieght FROM VALUES (1, 2) AS t(height, girth)
  expect: { error: UNRESOLVED_COLUMN, mentions: [hieght, height] }

- name: unknown-function
  covers: [sql.unknown-names]
  sql: SELECT approx_topk(1)
  expect: { error: UNRESOLVED_ROUTINE, mentions: [approx_top_k] }

- name: unknown-field
  covers: [sql.unknown-names, sql.fields]
  sql: SELECT approx_top_k(1).itme
  expect: { error: FIELD_NOT_FOUND, mentions: [item] }

- name: too-few-arguments
  covers: [sql.argument-count]
  sql: SELECT percentile_approx(1)
  expect: { error: WRONG_NUM_ARGS }

- name: too-many-arguments
  covers: [sql.argument-count]
  sql: SELECT kll_sketch_agg_bigint(1, 200, 3)
  expect: { error: WRONG_NUM_ARGS }

- name: join
  covers: [sql.out-of-scope]
  sql: SELECT * FROM a JOIN b ON a.id = b.id
  expect: { error: UNSUPPORTED_FEATURE, mentions: [join] }

- name: window
  covers: [sql.out-of-scope]
  sql: SELECT count(*) OVER (PARTITION BY x) FROM VALUES (1) AS t(x)
  expect: { error: UNSUPPORTED_FEATURE, mentions: [window] }
