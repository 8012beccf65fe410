- name: a-larger-k-than-was-saved
  covers: [files.ask-later]
  sketches:
    - call: { function: top-k, k: 1 }
      input: { type: string, values: [oak, elm, oak, fir] }
  ask: { k: 2 }
  expect: { columns: [item, count, lower, upper], rows: [[oak, 2, 2, 2], [elm, 1, 1, 1]] }

- name: percentages
  covers: [files.ask-later]
  sketches:
    - call: { function: percentile }
      input: { type: int, values: [0, 10, 20, 30, 40] }
  ask: { percentages: [0.3, 1] }
  expect: { columns: [percentage, value], rows: [[0.3, 10], [1, 40]] }

- name: percentile-ranks
  covers: [files.ask-later]
  sketches:
    - call: { function: percentile }
      input: { type: int, values: [0, 10, 20, 30, 40] }
  ask: { rank: [-1, 20, 29, 40] }
  expect: { columns: [value, rank], rows: [[-1, 0], [20, 0.6], [29, 0.6], [40, 1]] }

- name: percentile-histogram
  covers: [files.ask-later]
  sketches:
    - call: { function: percentile }
      input: { type: int, values: [0, 10, 20, 30, 40] }
  ask: { histogram: 2 }
  expect: { columns: [from, to, count, share], rows: [[0, 20, 3, 0.6], [20, 40, 2, 0.4]] }

- name: kll-ranks
  covers: [files.ask-later, kll.rank]
  sketches:
    - call: { function: kll }
      input: { type: int, values: [0, 10, 20, 30, 40] }
  ask: { rank: [-1, 20, 29, 40] }
  expect: { columns: [value, rank], rows: [[-1, 0], [20, 0.6], [29, 0.6], [40, 1]] }

- name: kll-histogram
  covers: [files.ask-later]
  sketches:
    - call: { function: kll }
      input: { type: int, values: [0, 10, 20, 30, 40] }
  ask: { histogram: 2 }
  expect: { columns: [from, to, count, share], rows: [[0, 20, 3, 0.6], [20, 40, 2, 0.4]] }

- name: a-question-of-another-kind
  covers: [files.ask-later]
  sketches:
    - call: { function: top-k, k: 1 }
      input: { type: string, values: [oak, elm, oak, fir] }
  ask: { percentages: 0.5 }
  expect: { error: INVALID_ARGUMENT, mentions: [top-k] }

- name: inspect-top-k
  covers: [files.inspect]
  sketches:
    - call: { function: top-k, k: 1 }
      input: { type: string, values: [oak, elm, oak, fir] }
    - call: { function: top-k, k: 1 }
      input: { type: string, values: [oak, elm, oak, fir] }
  ask: inspect
  expect:
    columns: [kind, type, accuracy, count, retained, exact, maxError]
    rows: [[top-k, STRING, 10000, 8, 3, true, 0]]

- name: inspect-kll
  covers: [files.inspect, kll.integers]
  sketches:
    - call: { function: kll }
      input: { type: int, values: [0, 10, 20, 30, 40] }
  ask: inspect
  expect:
    columns: [kind, type, k, count, retained, exact, rankError, min, max]
    rows: [[kll, BIGINT, 200, 5, 5, true, 0, 0, 40]]

- name: inspect-a-count-past-32-bits
  covers: [files.inspect, calls.weights]
  sketches:
    - call: { function: percentile }
      input: { type: int, values: [1, 2], weights: [3000000000, 3000000000] }
  ask: inspect
  expect: { rows: [[percentile, INT, 10000, 6000000000, 2, true, 0, 1, 2]] }

- name: cut-short
  covers: [files.damage, errors.exit-status]
  sketches:
    - call: { function: kll }
      input: { type: int, values: [0, 10, 20, 30, 40] }
      damage: cut
  ask: {}
  expect: { error: INVALID_SKETCH_FILE, exit: 1 }

- name: one-bit-changed
  covers: [files.damage]
  sketches:
    - call: { function: top-k, k: 1 }
      input: { type: string, values: [oak, elm, oak, fir] }
      damage: changed
  ask: {}
  expect: { error: INVALID_SKETCH_FILE }

- name: later-version
  covers: [files.damage]
  sketches:
    - text: |
        {"format":"ballpark-sketches","version":2,"kind":"kll"}
  ask: {}
  expect: { error: INVALID_SKETCH_FILE, mentions: [version 2] }

- name: not-a-sketch-file
  covers: [files.damage]
  sketches:
    - text: "path,status\n/a,200\n"
  ask: {}
  expect: { error: INVALID_SKETCH_FILE }

- name: no-bytes
  covers: [files.damage]
  sketches:
    - text: ""
  ask: inspect
  expect: { error: INVALID_SKETCH_FILE }

- name: different-kinds
  covers: [files.mismatch]
  sketches:
    - call: { function: percentile }
      input: { type: int, values: [0, 10, 20, 30, 40] }
    - call: { function: kll }
      input: { type: int, values: [0, 10, 20, 30, 40] }
  ask: {}
  expect: { error: SKETCH_MISMATCH, mentions: [percentile, kll] }

- name: different-types
  covers: [files.mismatch]
  sketches:
    - call: { function: top-k, k: 1 }
      input: { type: string, values: [oak, elm, oak, fir] }
    - call: { function: top-k }
      input: { type: date, values: [2024-02-29] }
  ask: {}
  expect: { error: SKETCH_MISMATCH, mentions: [STRING, DATE] }

- name: different-groupings
  covers: [files.mismatch]
  sketches:
    - call: { function: kll }
      input: { type: int, values: [0, 10, 20, 30, 40] }
    - call: { function: kll }
      input: { type: int, values: [1], keys: [east] }
  ask: {}
  expect: { error: SKETCH_MISMATCH, mentions: [not grouped, key] }

- name: bare-kll-image
  covers: [files.bare-images]
  sketches:
    - hex: 02 02 0F 04 C8 00 08 00  00 00 00 00 00 00 F8 3F
  ask: { type: double, percentages: 0.5 }
  expect: { rows: [[0.5, 1.5]] }

- name: bare-image-without-a-type
  covers: [files.bare-images]
  sketches:
    - hex: 02 02 0F 04 C8 00 08 00  00 00 00 00 00 00 F8 3F
  ask: { percentages: 0.5 }
  expect: { error: INVALID_ARGUMENT, mentions: [type] }

- name: bare-image-of-another-width
  covers: [files.bare-images, kll.invalid]
  sketches:
    - hex: 02 02 0F 04 C8 00 08 00  00 00 00 00 00 00 F8 3F
  ask: { type: float }
  expect: { error: KLL_INVALID_INPUT_SKETCH_BUFFER }

# One item, "oak", with a counter of 9, in a total of 40 with an error of 2.
- name: bare-frequent-items-image
  covers: [files.bare-images, top-k.bounds, top-k.reported-count]
  sketches:
    - hex: >-
        04010A0303000000 0100000000000000 2800000000000000 0200000000000000
        0900000000000000 03000000 6F616B
  ask: { type: string }
  expect: { rows: [[oak, 11, 9, 11]] }
