- name: by-one-key
  covers: [roll-ups.keys]
  sketches: &hours
    - call: { function: top-k }
      input:
        format: csv
        text: |
          at,region,path
          2025-03-01T10:05:00Z,west,/a
          2025-03-01T11:05:00Z,west,/a
          2025-03-01T11:10:00Z,east,/b
          2025-03-02T00:00:00Z,west,/b
        column: path
        groupBy: region
        every: 1h
  ask: { groupBy: region }
  expect:
    {
      columns: [region, item, count, lower, upper],
      rows: [[east, /b, 1, 1, 1], [west, /a, 2, 2, 2], [west, /b, 1, 1, 1]],
    }

- name: by-no-key
  covers: [roll-ups.keys]
  sketches: *hours
  ask: { groupBy: "" }
  expect: { rows: [[/a, 2, 2, 2], [/b, 2, 2, 2]] }

- name: a-key-that-was-not-saved
  covers: [roll-ups.keys]
  sketches: *hours
  ask: { groupBy: path }
  expect: { error: UNRESOLVED_COLUMN, mentions: [path, region] }

- name: hours-to-days
  covers: [roll-ups.every]
  sketches: *hours
  ask: { every: 1d, k: 1 }
  expect:
    columns: [at, region, item, count, lower, upper]
    rows:
      - ["2025-03-01T00:00:00Z", east, /b, 1, 1, 1]
      - ["2025-03-01T00:00:00Z", west, /a, 2, 2, 2]
      - ["2025-03-02T00:00:00Z", west, /b, 1, 1, 1]

- name: not-a-multiple
  covers: [roll-ups.every]
  sketches: *hours
  ask: { every: 90m }
  expect: { error: INVALID_ARGUMENT, mentions: [1h, 2h] }

- name: some-groups-of-a-day
  covers: [roll-ups.where, roll-ups.every]
  sketches: *hours
  ask: { every: 1d, groupBy: "", where: "region = 'west' AND at >= '2025-03-01 11:00:00'" }
  expect: { rows: [["2025-03-01T00:00:00Z", /a, 1, 1, 1], ["2025-03-02T00:00:00Z", /b, 1, 1, 1]] }

- name: no-group-passes
  covers: [roll-ups.where]
  sketches:
    - call: { function: distinct }
      input: { type: int, values: [1], keys: [west] }
  ask: { groupBy: "", where: "key = 'north'" }
  expect: { rows: [[0, 0, 0]] }

- name: steps-that-differ
  covers: [roll-ups.unlike-files, files.mismatch]
  sketches: &unlike
    - call: { function: kll }
      input: { format: csv, text: "at,x\n2025-03-01T01:00:00Z,1\n", column: x, every: 2h }
    - call: { function: kll }
      input: { format: csv, text: "at,x\n2025-03-01T05:00:00Z,2\n", column: x, every: 3h }
  ask: { percentages: [1] }
  expect: { error: SKETCH_MISMATCH, mentions: [2h, 3h, 6h] }

- name: steps-that-differ-rolled-up-as-advised
  covers: [roll-ups.unlike-files]
  sketches: *unlike
  ask: { every: 6h, percentages: [0, 1] }
  expect: { rows: [["2025-03-01T00:00:00Z", 0, 1], ["2025-03-01T00:00:00Z", 1, 2]] }
