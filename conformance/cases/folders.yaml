- name: folders-give-typed-columns
  covers: [inputs.partitions]
  sql: SELECT city, month + 1, sum(n) FROM 'FOLDER/t/*/*/*.csv' GROUP BY 1, 2 ORDER BY 1
  files:
    t/month=01/city=New%20York/a.csv: "n\n1\n2\n"
    t/month=12/city=__HIVE_DEFAULT_PARTITION__/a.csv: "n\n4\n"
  expect: { rows: [[null, 13, 4], [New York, 2, 3]] }

- name: a-filter-skips-files
  covers: [inputs.partitions]
  sql: SELECT sum(n) FROM 'FOLDER/t/*/*.csv' WHERE day > DATE '2025-01-31'
  files:
    t/day=2025-01-31/a.csv: "n\n1\n2,3,4\n"
    t/day=2025-02-01/a.csv: "n\n5\n"
  expect: { rows: [[5]] }

- name: a-delta-table-whose-rows-were-all-deleted
  covers: [inputs.delta]
  sql: SELECT count(n) FROM 'FOLDER/t'
  files:
    t/old.parquet: not read
    t/_delta_log/00000000000000000000.json: |
      {"protocol":{"minReaderVersion":1,"minWriterVersion":2}}
      {"metaData":{"schemaString":"{\"type\":\"struct\",\"fields\":[{\"name\":\"n\",\"type\":\"long\"}]}"}}
      {"add":{"path":"old.parquet"}}
    t/_delta_log/00000000000000000001.json: |
      {"remove":{"path":"old.parquet"}}
  expect: { rows: [[0]] }

- name: iceberg
  covers: [inputs.unread]
  sql: SELECT count(*) FROM 'FOLDER/t'
  files: { t/metadata/v1.metadata.json: "{}", t/data/a.csv: "n\n1\n" }
  expect: { error: UNSUPPORTED_FEATURE, mentions: [Iceberg] }
