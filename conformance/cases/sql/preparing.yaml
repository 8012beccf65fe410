- name: case-and-if
  covers: [prepare.choices]
  sql: |
    SELECT CASE WHEN status >= 500 THEN 'fault' WHEN status >= 400 THEN 'refused' END AS kind,
      CASE status WHEN 200 THEN 1 ELSE 0.5 END AS score, if(status < 300, 'yes', 'no') AS served
    FROM VALUES (200), (404), (503), (NULL) AS t(status)
  expect:
    rows: [[null, "1.0", "yes"], [refused, "0.5", "no"], [fault, "0.5", "no"], [null, "0.5", "no"]]

- name: only-the-chosen-value-is-computed
  covers: [prepare.choices]
  sql: |
    SELECT CASE WHEN n = 0 THEN -1 ELSE 6 / n END AS a, coalesce(n, 1 / 0) AS b, 6 / nullif(n, 0) AS c
    FROM VALUES (0), (4) AS t(n)
  expect: { rows: [[-1, 0, null], [1.5, 4, 1.5]] }

- name: try-cast
  covers: [prepare.try-cast]
  sql: SELECT try_cast(x AS TINYINT) FROM VALUES ('12'), ('twelve'), ('1200') AS t(x)
  expect: { rows: [[12], [null], [null]] }

- name: filter-and-count-if
  covers: [prepare.filter]
  sql: |
    SELECT count(*) FILTER (WHERE ms > 10) AS slow, count_if(ms = 0) AS instant,
      percentile_approx(100 / ms, 1) FILTER (WHERE ms > 0) AS best, approx_top_k(page, 1) FILTER (WHERE ms < 30) AS top
    FROM VALUES ('a', 0), ('a', 20), ('b', 50), ('b', 40), ('b', NULL) AS t(page, ms)
  expect: { rows: [[3, 1, 5, [{ item: a, count: 2 }]]] }

- name: with
  covers: [prepare.with]
  sql: |
    WITH trees AS (SELECT * FROM trees WHERE height > 10), sizes(metres) AS (SELECT height FROM trees)
    SELECT count(*), min(sizes.metres) FROM sizes
  tables:
    trees: { columns: [name, height], rows: [[oak, 30], [hazel, 6], [birch, 18]] }
  expect: { rows: [[2, 18]] }

- name: explode
  covers: [prepare.explode, prepare.patterns]
  sql: |
    SELECT tag, count(*) FROM (SELECT explode(split(tags, ', *')) AS tag FROM VALUES ('red, dry'), ('red'), (NULL) AS t(tags))
    GROUP BY tag ORDER BY tag
  expect: { rows: [[dry, 1], [red, 2]] }

- name: explode-a-map
  covers: [prepare.explode]
  sql: SELECT value, key FROM (SELECT explode(map('oak', 30)))
  expect: { rows: [[30, oak]] }

- name: cutting-text
  covers: [prepare.text]
  sql: |
    SELECT substring(s, 2, 3) AS a, substring(s, -2) AS b, split_part(s, '.', -1) AS c, split_part(s, '.', 4) AS d,
      substring_index(s, '.', 2) AS e, trim('  x ') AS f, trim(BOTH 'éo' FROM s) AS g
    FROM VALUES ('été.a.io') AS t(s)
  expect: { rows: [[té., io, io, "", été.a, x, té.a.i]] }

- name: changing-and-testing-text
  covers: [prepare.text]
  sql: |
    SELECT lower(s) || '/' || upper(s) AS a, replace(s, 'ß', 'ss') AS b, concat(s, NULL) AS c, contains(s, 'ra') AS d,
      startswith(s, 's') AS e, endswith(s, 'e') AS f, s ILIKE 'sTR%' AS g
    FROM VALUES ('Straße') AS t(s)
  expect: { rows: [[straße/STRASSE, Strasse, null, true, false, true, true]] }

- name: part-zero
  covers: [prepare.text]
  sql: SELECT split_part('a.b', '.', 0)
  expect: { error: INVALID_INDEX_OF_ZERO }

- name: regular-expressions
  covers: [prepare.patterns]
  sql: |
    SELECT p RLIKE '(?i)^/USERS/' AS a, regexp_extract(p, '/(\\d+)') AS b, regexp_extract(p, '(x)') AS c,
      regexp_replace(p, '(?<=/)\\d+', ':id') AS d, regexp_replace(p, '(\\w+)/(\\d+)', '$2=$1') AS e
    FROM VALUES ('/users/42/posts/7') AS t(p)
  expect: { rows: [[true, "42", "", "/users/:id/posts/:id", /42=users/7=posts]] }

- name: a-pattern-that-backtracks
  covers: [prepare.patterns]
  sql: SELECT 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!' RLIKE '^(a+)+$'
  expect: { rows: [[false]] }

- name: a-backreference
  covers: [prepare.patterns]
  sql: SELECT 'aa' RLIKE '(a)\\1'
  expect: { error: UNSUPPORTED_FEATURE, mentions: [backreference] }

- name: parts-of-a-url
  covers: [prepare.urls]
  sql: |
    SELECT parse_url(u, 'HOST') AS a, parse_url(u, 'PATH') AS b, parse_url(u, 'QUERY', 'q') AS c, parse_url(u, 'REF') AS d,
      try_parse_url(u || ' ', 'HOST') AS e
    FROM VALUES ('https://shop.example:8443/a%20b?faq=1&q=pen'), ('/cart#top') AS t(u)
  expect: { rows: [[shop.example, /a%20b, pen, null, null], [null, /cart, null, top, null]] }

- name: not-a-url
  covers: [prepare.urls]
  sql: SELECT parse_url('/a b', 'PATH')
  expect: { error: INVALID_URL, mentions: [try_parse_url] }

- name: rounding
  covers: [prepare.numbers]
  sql: |
    SELECT abs(-3) AS a, round(x) AS b, round(2.675D, 2) AS c, round(1250, -2) AS d, round(1.25, 1) AS e, floor(x) AS f, ceil(x) AS g
    FROM VALUES (-2.5D) AS t(x)
  expect: { rows: [[3, -3, 2.68, 1300, "1.3", -3, -2]] }

- name: times
  covers: [prepare.times]
  sql: |
    SELECT t AS a, hour(t) AS b, dayofweek(t) AS c, to_date(t) AS d, to_date('03/02/2025', 'dd/MM/yyyy') AS e,
      time_bucket(INTERVAL 15 MINUTES, t) AS f, timestamp_millis(-1) AS g, timestamp_micros(1) AS h
    FROM (SELECT timestamp_seconds(1700000000) AS t)
  expect:
    rows:
      - [
          "2023-11-14T22:13:20Z",
          22,
          3,
          "2023-11-14",
          "2025-02-03",
          "2023-11-14T22:00:00Z",
          "1969-12-31T23:59:59.999Z",
          "1970-01-01T00:00:00.000001Z",
        ]

- name: keywords-as-names
  covers: [prepare.names]
  sql: |
    SELECT case when, with + then filter, CASE WHEN end > 3 THEN end ELSE else END rlike
    FROM VALUES (1, 2, 3, 4, 5) AS ilike(case, with, then, end, else)
  expect: { rows: [[1, 5, 4]] }

- name: median
  covers: [prepare.estimates]
  sql: SELECT median(ms) FROM VALUES (1) AS t(ms)
  expect: { error: UNRESOLVED_ROUTINE, mentions: ["percentile_approx(ms, 0.5)"] }

- name: count-distinct
  covers: [prepare.estimates]
  sql: SELECT count(DISTINCT ip) FROM VALUES (1) AS t(ip)
  expect: { error: UNSUPPORTED_FEATURE, mentions: [approx_count_distinct(ip)] }
