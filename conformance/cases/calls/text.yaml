- name: percentile-of-numbers-in-csv
  covers: [calls.numbers-in-text, calls.only-column]
  call: { function: percentile, percentages: [0, 0.5, 1] }
  input: { format: csv, text: "ms\n8\n300\n11\n25\n" }
  expect: { values: [8, 11, 300] }

- name: kll-of-numbers-in-csv
  covers: [calls.numbers-in-text, calls.only-column]
  call: { function: kll, percentages: [0, 0.5, 1] }
  input: { format: csv, text: "ms\n8\n300\n11\n25\n" }
  expect: { values: [8, 11, 300] }

- name: ties-of-numbers-in-csv
  covers: [calls.numbers-in-text]
  call: { function: top-k }
  input: { format: csv, text: "ms\n8\n300\n11\n", column: ms }
  expect: { rows: [[8, 1], [11, 1], [300, 1]] }

# Of a hundred values, 2 is the 50th, 4 the 90th and 6 the 99th.
- name: default-percentile-percentages
  covers: [calls.defaults]
  call: { function: percentile }
  input: { format: csv, text: "ms,n\n1,49\n2,1\n3,39\n4,1\n5,8\n6,1\n7,1\n", column: ms, weight: n }
  expect: { values: [2, 4, 6] }

- name: default-kll-percentages
  covers: [calls.defaults]
  call: { function: kll }
  input: { format: csv, text: "ms,n\n1,49\n2,1\n3,39\n4,1\n5,8\n6,1\n7,1\n", column: ms, weight: n }
  expect: { values: [2, 4, 6] }

- name: lines
  covers: [calls.lines]
  call: { function: top-k }
  input: { format: lines, text: "GET /a,b\nPUT /c\nGET /a,b\n" }
  expect: { rows: [["GET /a,b", 2], [PUT /c, 1]] }

- name: where
  covers: [calls.where]
  call: { function: top-k }
  input:
    format: csv
    text: "path,status\n/a,200\n/b,500\n/a,200\n/c,\n"
    column: path
    where: status <> 200
  expect: { rows: [[/b, 1]] }

- name: several-columns-need-a-name
  covers: [calls.only-column]
  call: { function: top-k }
  input: { format: csv, text: "path,status\n/a,200\n" }
  expect: { error: UNRESOLVED_COLUMN, mentions: [path, status], exit: 2 }

- name: a-cell-of-the-wrong-type
  covers: [errors.names-place, errors.exit-status]
  call: { function: percentile, percentages: 0.5 }
  input: { format: csv, text: "path,ms\n/a,12\n/b,slow\n", column: ms, type: int }
  expect: { error: CAST_INVALID_INPUT, mentions: [line 3, ms, slow], exit: 1 }

- name: a-ragged-row
  covers: [errors.names-place]
  call: { function: top-k }
  input: { format: csv, text: "path,ms\n/a,12\n/b,13\n/c,14,15\n", column: path }
  expect: { error: MALFORMED_INPUT, mentions: [line 4], exit: 1 }
