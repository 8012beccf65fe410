- name: one-file
  covers: [sql.paths]
  sql: SELECT percentile_approx(ms, 0) FROM 'FOLDER/mon.csv'
  files: { mon.csv: "ms\n4\n9\n", tue.csv: "ms\n1\n" }
  expect: { rows: [[4]] }

- name: glob
  covers: [sql.paths]
  sql: SELECT percentile_approx(ms, array(0, 1)) FROM 'FOLDER/*.csv'
  files: { mon.csv: "ms\n4\n9\n", tue.csv: "ms\n1\n" }
  expect: { rows: [[[1, 9]]] }

- name: no-match
  covers: [sql.paths]
  sql: SELECT * FROM 'FOLDER/wed*.csv'
  files: { mon.csv: "ms\n4\n9\n", tue.csv: "ms\n1\n" }
  expect: { error: PATH_NOT_FOUND, mentions: [wed] }
