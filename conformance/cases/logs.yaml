- name: combined
  covers: [logs.recognised, logs.junk, logs.unfit]
  call: { function: top-k }
  input:
    column: path
    text: |
      192.0.2.1 - ann lee [01/Mar/2025:10:00:00 +0000] "GET /oak?age=3 HTTP/1.1" 200 10 "-" "curl/8"
      192.0.2.2 - - [01/Mar/2025:10:00:01 +0000] "\x16\x03\x01" 400 0 "-" "-"
      192.0.2.2 - - [01/Mar/2025:10:00:02 +0000] "GET /fi
      192.0.2.1 - - [01/Mar/2025:10:00:03 +0000] "POST /oak HTTP/2.0" 500 - "-" "curl/8"
      192.0.2.3 - - [01/Mar/2025:10:00:04 +0000] "GET /elm HTTP/1.1" 200 30 "-" "say \"hi\""
  expect: { rows: [[/oak, 2], [/elm, 1]], notices: ["line 3"] }

- name: own-nginx-format
  covers: [logs.own-format]
  call: { function: percentile, percentages: [1] }
  input:
    column: request_time
    where: "status = 200 AND ip = '::1' AND time >= '2025-03-01 10:00:00'"
    read: { logFormat: '$remote_addr [$time_local] "$request" $status $request_time' }
    text: |
      ::1 [01/Mar/2025:10:30:00 +0100] "GET / HTTP/1.1" 200 9.000
      ::1 [01/Mar/2025:10:30:00 +0000] "GET / HTTP/1.1" 200 0.250
      ::1 [01/Mar/2025:10:30:00 +0000] "GET / HTTP/1.1" 504 60.000
  expect: { rows: [[0.25]], notices: [] }

- name: own-apache-format
  covers: [logs.own-format]
  call: { function: percentile, percentages: [1] }
  input:
    column: request_time_us
    groupBy: path
    read: { logFormat: "%h %t %U%q %D" }
    text: |
      ::1 [01/Mar/2025:10:30:00 +0000] /oak?a=1 120
      ::1 [01/Mar/2025:10:30:00 +0000] /oak 340
  expect: { rows: [[/oak, 340]] }

- name: most-lines-do-not-fit
  covers: [logs.unfit]
  call: { function: top-k }
  input: { column: status, read: { logFormat: "$status $host" }, text: "200 a\noak\nelm\n" }
  expect: { error: MALFORMED_INPUT, mentions: ["line 2", oak] }

- name: unfit-lines-skipped
  covers: [logs.unfit]
  call: { function: top-k }
  input:
    { column: status, read: { logFormat: "$status $host", skipInvalid: true }, text: "200 a\noak\nelm\n" }
  expect: { rows: [[200, 1]] }

- name: load-balancer-by-the-minute
  covers: [logs.recognised]
  call: { function: percentile, percentages: [1] }
  input:
    column: target_processing_time
    every: 1m
    text: |
      h2 2025-03-01T10:01:00.100000Z app/a/1 192.0.2.1:5 10.0.0.1:80 0.001 0.500 0.000 200 200 1 2 "GET https://a.example:443/ HTTP/2.0" "x" - - arn "Root=1" "-" "-" 0 2025-03-01T10:00:59.599000Z "forward" "-" "-"
  expect: { rows: [["2025-03-01T10:01:00Z", 0.5]] }

- name: header-that-changes
  covers: [logs.recognised]
  call: { function: top-k }
  input:
    column: cs-uri-stem
    text: |
      #Fields: cs-method cs-uri-stem
      GET /oak
      #Fields: cs-uri-stem sc-status cs-method
      /oak 200 GET
      /elm 404 GET
  expect: { rows: [[/oak, 2], [/elm, 1]], notices: [] }

- name: logfmt-durations
  covers: [logs.recognised]
  call: { function: percentile, percentages: [0, 1] }
  input:
    column: took
    text: |
      level=info msg="took=9h is no pair" took=1.5s
      took=12ms level=warn
  expect: { rows: [[PT0.012S], [PT1.5S]] }
