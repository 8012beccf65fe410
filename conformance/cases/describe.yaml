- name: a-table
  covers: [describe.rows, describe.not-applicable]
  describe:
    format: csv
    text: |
      tree,height,planted,alive
      oak,30,2020-01-01,true
      elm,,2021-06-01,true
      oak,4,2020-01-01,false
      fir,100,,true
      ash,4,2019-12-31,true
  expect:
    columns: [column, type, count, nulls, distinct, min, p50, p99, max, top]
    rows:
      - [
          tree,
          STRING,
          5,
          0,
          4,
          ash,
          null,
          null,
          oak,
          [{ item: oak, count: 2 }, { item: ash, count: 1 }, { item: elm, count: 1 }],
        ]
      - [
          height,
          BIGINT,
          4,
          1,
          3,
          "4",
          "4",
          "100",
          "100",
          [{ item: "4", count: 2 }, { item: "30", count: 1 }, { item: "100", count: 1 }],
        ]
      - [
          planted,
          DATE,
          4,
          1,
          3,
          "2019-12-31",
          "2020-01-01",
          "2021-06-01",
          "2021-06-01",
          [
            { item: "2020-01-01", count: 2 },
            { item: "2019-12-31", count: 1 },
            { item: "2021-06-01", count: 1 },
          ],
        ]
      - [
          alive,
          BOOLEAN,
          5,
          0,
          2,
          "false",
          null,
          null,
          "true",
          [{ item: "true", count: 4 }, { item: "false", count: 1 }],
        ]

- name: nested-fields
  covers: [describe.nested, describe.not-applicable]
  describe:
    format: ndjson
    text: |
      {"req": {"url": "/a", "size": {"head": 7}}, "tags": [1]}
      {"req": {"url": "/a"}, "tags": [1]}
  expect:
    rows:
      - [req.url, STRING, 2, 0, 1, /a, null, null, /a, [{ item: /a, count: 2 }]]
      - [req.size.head, BIGINT, 1, 1, 1, "7", "7", "7", "7", [{ item: "7", count: 1 }]]
      - [tags, ARRAY<BIGINT>, 2, 0, 1, null, null, null, null, [{ item: "[1]", count: 2 }]]

- name: a-word-among-numbers
  covers: [describe.mixed]
  describe: { format: csv, text: "ms\n9\n10\ntimeout\n9\n" }
  expect:
    rows:
      - [
          ms,
          STRING,
          4,
          0,
          3,
          "10",
          null,
          null,
          timeout,
          [{ item: "9", count: 2 }, { item: "10", count: 1 }, { item: timeout, count: 1 }],
        ]

- name: some-rows
  covers: [describe.where]
  describe: { format: csv, text: "n\n1\n20\n20\n", where: n > 5 }
  expect: { rows: [[n, BIGINT, 2, 0, 1, "20", "20", "20", "20", [{ item: "20", count: 2 }]]] }

- name: a-log
  covers: [describe.logs]
  describe: { text: "level=info took=3\nlevel=warn took=3\nlevel=info took=3\n" }
  expect:
    rows:
      - [level, STRING, 3, 0, 2, info, null, null, warn, [{ item: info, count: 2 }, { item: warn, count: 1 }]]
      - [took, BIGINT, 3, 0, 1, "3", "3", "3", "3", [{ item: "3", count: 3 }]]
