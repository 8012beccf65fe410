- name: three-spellings
  covers: [json.spellings, json.not-an-object]
  call: { function: top-k }
  input:
    column: tree.kind
    text: |
      {"tree.kind": "oak", "tree": {"age": 3}}
      {"tree": {"kind": "oak"}}
      {"Tree": {"Kind": "elm"}}
      {"tree": "felled"}
  expect: { rows: [[oak, 2], [elm, 1]] }

- name: wrapped-records
  covers: [json.wrapped]
  call: { function: top-k }
  input: { column: kind, text: '{"page": 1, "data": {"trees": [{"kind": "oak"}, {"kind": "oak"}]}}' }
  expect: { rows: [[oak, 2]], notices: [data.trees] }

- name: two-arrays
  covers: [json.wrapped]
  call: { function: top-k }
  input: { column: kind, text: '{"old": [{"kind": "oak"}], "new": [{"kind": "elm"}]}' }
  expect: { error: AMBIGUOUS_INPUT, mentions: [records] }

- name: one-of-two-arrays
  covers: [json.wrapped]
  call: { function: top-k }
  input:
    { column: kind, read: { records: new }, text: '{"old": [{"kind": "oak"}], "new": [{"kind": "elm"}]}' }
  expect: { rows: [[elm, 1]], notices: [] }

- name: banner
  covers: [json.banner]
  call: { function: top-k }
  input: { column: kind, text: "Starting up\n\n{\"kind\": \"oak\"}\n" }
  expect: { rows: [[oak, 1]], notices: [Starting up] }

- name: quoted-numbers-and-times
  covers: [json.quoted]
  call: { function: percentile, percentages: [0, 1] }
  input:
    column: height
    where: "height > 9 AND seen >= '2025-03-01 10:00:00'"
    text: |
      {"height": "85", "seen": "2025-03-01T10:00:00Z"}
      {"height": "1200", "seen": "2025-03-01T11:00:00Z"}
      {"height": "9", "seen": "2025-03-01T11:00:00Z"}
      {"height": "5000", "seen": "2025-03-01T09:00:00Z"}
  expect: { rows: [[85], [1200]] }
