- name: arithmetic
  covers: [sql.arithmetic]
  sql: SELECT 2 + 3 * 4 AS a, 7 / 2 AS b, -7 % 3 AS c, 0.1 + 0.2 AS d, 1 - NULL AS e, 2147483647 + 1L AS f
  expect: { rows: [[14, 3.5, -1, "0.3", null, 2147483648]] }

- name: overflow
  covers: [sql.arithmetic]
  sql: SELECT 2147483647 + 1
  expect: { error: ARITHMETIC_OVERFLOW }

- name: division-by-zero
  covers: [sql.arithmetic]
  sql: SELECT 1 / 0
  expect: { error: DIVIDE_BY_ZERO }

- name: comparisons
  covers: [sql.comparisons]
  sql: |
    SELECT 1 < 2 AS a, 2 <= 1.5 AS b, 'b' > 'B' AS c, 1 != 1L AS d, NULL = NULL AS e, NULL <=> NULL AS f,
      9007199254740993 > 9007199254740992 AS g, NULL IS NULL AS h, 0 IS NOT NULL AS i
  expect: { rows: [[true, false, true, false, null, true, true, true, true]] }

- name: in-and-between
  covers: [sql.comparisons, sql.logic]
  sql: |
    SELECT 1 IN (1, NULL) AS a, 2 IN (1, NULL) AS b, 2 NOT IN (1, 3) AS c,
      3 BETWEEN 1 AND 3 AS d, 0 NOT BETWEEN 1 AND 3 AS e
  expect: { rows: [[true, null, true, true, true]] }

- name: like
  covers: [sql.comparisons]
  sql: |
    SELECT 'birch' LIKE 'b_r%' AS a, 'birch' LIKE 'B%' AS b, 'birch' LIKE 'b.*' AS c,
      '5%' LIKE '5\%' AS d, '55' NOT LIKE '5\%' AS e
  expect: { rows: [[true, false, false, true, true]] }

- name: three-valued-logic
  covers: [sql.logic]
  sql: |
    SELECT x AND NULL AS conjunction, x OR NULL AS disjunction, NOT x AS negation
    FROM VALUES (true), (false), (NULL) AS t(x)
  expect: { rows: [[null, true, false], [false, null, true], [null, null, null]] }

- name: casts
  covers: [sql.cast]
  sql: |
    SELECT CAST(' 12 ' AS INT) AS a, CAST(-2.9 AS INT) AS b, CAST(1.005 AS DECIMAL(4,2)) AS c,
      CAST(1.5D AS STRING) AS d, CAST(TIMESTAMP'2024-02-29 23:00:00' AS DATE) AS e
  expect: { rows: [[12, -2, "1.01", "1.5", 2024-02-29]] }

- name: cast-of-a-word
  covers: [sql.cast]
  sql: SELECT CAST('twelve' AS INT)
  expect: { error: CAST_INVALID_INPUT, mentions: [twelve] }

- name: cast-overflow
  covers: [sql.cast]
  sql: SELECT CAST(128 AS TINYINT)
  expect: { error: CAST_OVERFLOW }

- name: number-literals
  covers: [sql.literals, values.bigint, values.decimal]
  sql: SELECT 1Y AS a, 1S AS b, 10L AS c, 1.5F AS d, 1.5D AS e, 1.50 AS f, -9007199254740992 AS g
  expect:
    columns:
      - "a: TINYINT"
      - "b: SMALLINT"
      - "c: BIGINT"
      - "d: FLOAT"
      - "e: DOUBLE"
      - "f: DECIMAL(3,2)"
      - "g: BIGINT"
    rows: [[1, 1, 10, 1.5, 1.5, "1.50", "-9007199254740992"]]

- name: time-literals
  covers: [sql.literals, values.time]
  sql: |
    SELECT DATE'2024-02-29' AS a, TIMESTAMP'2024-02-29 08:00:00+02:00' AS b,
      TIMESTAMP'2024-02-29 08:00:00.000001' AS c, TIMESTAMP_NTZ'2024-02-29 08:00:00' AS d
  expect:
    rows: [[2024-02-29, "2024-02-29T06:00:00Z", "2024-02-29T08:00:00.000001Z", "2024-02-29T08:00:00"]]

- name: other-literals
  covers: [sql.literals, values.intervals, values.binary]
  sql: SELECT INTERVAL '1-2' YEAR TO MONTH AS a, INTERVAL '90' SECOND AS b, X'00FF' AS c, 'it\'s' AS d
  expect: { rows: [[P1Y2M, PT1M30S, AP8=, it's]] }

- name: impossible-date
  covers: [sql.literals]
  sql: SELECT DATE'2023-02-29'
  expect: { error: INVALID_TYPED_LITERAL }

- name: fields
  covers: [sql.fields]
  sql: |
    SELECT top_items.item AS items, top_items.count AS counts, top_items[0].item AS first
    FROM (SELECT approx_top_k(x) AS top_items FROM VALUES ('a'), ('b'), ('b') AS t(x))
  expect: { rows: [[[b, a], [2, 1], b]] }

- name: aggregates
  covers: [sql.aggregates]
  sql: SELECT count(*), count(x), sum(x), avg(x), min(x), max(x) FROM VALUES (1), (NULL), (4) AS t(x)
  expect: { rows: [[3, 2, 5, 2.5, 1, 4]] }

- name: aggregates-of-no-rows
  covers: [sql.aggregates]
  sql: SELECT count(x), sum(x), avg(x), min(x), max(x) FROM VALUES (1) AS t(x) WHERE false
  expect: { rows: [[0, null, null, null, null]] }

- name: constructors
  covers: [sql.companions]
  sql: SELECT array(1, NULL) AS a, named_struct('n', 1, 's', 'x') AS b, map('k', 2) AS c
  expect: { rows: [[[1, null], { n: 1, s: x }, { k: 2 }]] }

- name: inline
  covers: [sql.companions]
  sql: SELECT inline(approx_top_k(x)) FROM VALUES ('a'), ('b'), ('b') AS t(x)
  expect: { columns: ["item: STRING", "count: BIGINT"], rows: [[b, 2], [a, 1]] }

- name: date-trunc
  covers: [sql.companions, values.time]
  sql: |
    SELECT date_trunc('hour', x) AS h, date_trunc('week', x) AS w, date_trunc('MONTH', x) AS m
    FROM VALUES (TIMESTAMP'2024-02-29 23:59:59') AS t(x)
  expect: { rows: [["2024-02-29T23:00:00Z", "2024-02-26T00:00:00Z", "2024-02-01T00:00:00Z"]] }

- name: text-and-bytes
  covers: [sql.companions]
  sql: |
    SELECT length('é😀') AS a, length(X'C3A9') AS b, base64(X'00FF') AS c, hex(unbase64('AP8=')) AS d,
      unhex('00ff') AS e
  expect: { rows: [[2, 2, AP8=, 00FF, AP8=]] }
