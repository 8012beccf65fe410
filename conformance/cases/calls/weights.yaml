- name: top-k-past-32-bits
  covers: [calls.weights]
  call: { function: top-k }
  input: { type: string, values: [oak, elm, oak], weights: [3000000000, 3000000000, 3000000000] }
  parts: 2
  expect: { rows: [[oak, 6000000000], [elm, 3000000000]] }

- name: percentile-past-32-bits
  covers: [calls.weights]
  call: { function: percentile, percentages: [0.2, 0.5, 0.8] }
  input: { type: int, values: [30, 10, 20], weights: [3000000000, 3000000000, 3000000000] }
  expect: { values: [10, 20, 30] }

- name: kll-past-32-bits
  covers: [calls.weights]
  call: { function: kll, percentages: [0.2, 0.5, 0.8] }
  input: { type: int, values: [30, 10, 20], weights: [3000000000, 3000000000, 3000000000] }
  expect: { values: [10, 20, 30] }

- name: the-greatest-total
  covers: [calls.weights, values.bigint]
  call: { function: top-k }
  input: { type: int, values: [1, 1], weights: [9007199254740990, 1] }
  expect: { rows: [[1, 9007199254740991]] }

- name: past-the-greatest-total
  covers: [calls.invalid-weights]
  call: { function: top-k }
  input: { type: int, values: [1, 1], weights: [9007199254740991, 1] }
  expect: { error: ARITHMETIC_OVERFLOW }

- name: zero-lists-no-item
  covers: [calls.weights]
  call: { function: top-k }
  input: { type: string, values: [oak, elm], weights: [0, 2] }
  expect: { rows: [[elm, 2]] }

- name: zero-moves-no-percentile-extreme
  covers: [calls.weights]
  call: { function: percentile, percentages: [0, 1] }
  input: { type: int, values: [1, 5, 9], weights: [0, 2, 0] }
  expect: { values: [5, 5] }

- name: zero-moves-no-kll-extreme
  covers: [calls.weights]
  call: { function: kll, percentages: [0, 1] }
  input: { type: int, values: [1, 5, 9], weights: [0, 2, 0] }
  expect: { values: [5, 5] }

- name: negative
  covers: [calls.invalid-weights, errors.exit-status]
  call: { function: percentile, percentages: 0.5 }
  input: { type: int, values: [1, 2], weights: [1, -1] }
  expect: { error: INVALID_WEIGHT, mentions: [weight], exit: 1 }

- name: fraction
  covers: [calls.invalid-weights]
  call: { function: kll, percentages: 0.5 }
  input: { type: int, values: [1, 2], weights: [1, 0.5] }
  expect: { error: INVALID_WEIGHT }
