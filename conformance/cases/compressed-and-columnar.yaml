# A CSV of /a and /b, and a second member with /a.
- name: gzip-members
  covers: [inputs.compression]
  call: { function: top-k, k: 2 }
  input:
    column: path
    base64: true
    text: >-
      H4sIAAAAAAACAytILMng0k/k0k/iAgBUEqsYCwAAAB+LCAAAAAAAAgPTT+QCADdrY1ADAAAA
  expect: { rows: [[/a, 2], [/b, 1]] }

# The same in two frames with checksums, and a skippable frame between them.
- name: zstandard-frames
  covers: [inputs.compression]
  call: { function: top-k, k: 2 }
  input:
    column: path
    base64: true
    text: >-
      KLUv/SQLWQAAcGF0aAovYQovYgp3pBqfUCpNGAIAAABoaSi1L/0kAxkAAC9hCiYrdPU=
  expect: { rows: [[/a, 2], [/b, 1]] }

# The same without its last two bytes.
- name: zstandard-cut-short
  covers: [inputs.damage]
  call: { function: top-k, k: 2 }
  input:
    column: path
    base64: true
    text: >-
      KLUv/SQLWQAAcGF0aAovYQovYgp3pBqfUCpNGAIAAABoaSi1L/0kAxkAAC9hCiYr
  expect: { error: MALFORMED_INPUT, mentions: [Zstandard] }

# The same with its last /a changed to /c.
- name: zstandard-altered
  covers: [inputs.damage]
  call: { function: top-k, k: 2 }
  input:
    column: path
    base64: true
    text: >-
      KLUv/SQLWQAAcGF0aAovYQovYgp3pBqfUCpNGAIAAABoaSi1L/0kAxkAAC9jCiYrdPU=
  expect: { error: MALFORMED_INPUT, mentions: [Zstandard] }

# A CSV of /a, compressed with xz.
- name: xz
  covers: [inputs.unread]
  call: { function: top-k, k: 2 }
  input:
    column: path
    base64: true
    text: >-
      /Td6WFoAAATm1rRGAgAhARYAAAB0L+WjAQAHcGF0aAovYQoAeXpCAzkJ5ocAASAIuxnZux+2830BAAAAAARZWg==
  expect: { error: MALFORMED_INPUT, mentions: [xz] }

# pyarrow wrote /a, /b and /a.
- name: parquet-with-zstandard
  covers: [inputs.columnar]
  call: { function: top-k, k: 2 }
  input:
    column: path
    base64: true
    text: >-
      UEFSMRUEFRgVKkwVBBUAEgAAKLUv/SAMYQAAAgAAAC9hAgAAAC9iFQAVEhUkLBUGFRAVBhUGHAAAACi1L/0gCUkAAAIAAAAGAQEDAhUEGSw1ABgGc2NoZW1hFQIAFQwlAhgEcGF0aCUATBwAAAAWBhkcGRwmABwVDBk1AAYQGRgEcGF0aBUMFgYWbBaQASZOJggpLBUEFQAVAgAVABUQFQIAPBYMGQYZJgAGAAAAFmwWBiYIFpABACggcGFycXVldC1jcHAtYXJyb3cgdmVyc2lvbiAyNi4wLjEZHBwAAACUAAAAUEFSMQ==
  expect: { rows: [[/a, 2], [/b, 1]] }

# pyarrow wrote durations of 2,000,000,001 and 5 nanoseconds.
- name: parquet-durations
  covers: [inputs.columnar, inputs.fine-times]
  call: { function: percentile, percentages: 1 }
  input:
    column: took
    base64: true
    text: >-
      UEFSMRUEFSAVJEwVBBUAEgAAEDwBlDV3AAAAAAUAAAAAAAAAFQAVEhUWLBUEFRAVBhUGHAAAAAkgAgAAAAQBAQMCFQQZLDUAGAZzY2hlbWEVAgAVBCUCGAR0b29rABYEGRwZHCYAHBUEGTUABhAZGAR0b29rFQIWBBZ0FnwmSCYIKSwVBBUAFQIAFQAVEBUCADwpBhkmAAQAAAAWdBYEJggWfAAZHBgMQVJST1c6c2NoZW1hGKwBLy8vLy8zZ0FBQUFRQUFBQUFBQUtBQXdBQmdBRkFBZ0FDZ0FBQUFBQkJBQU1BQUFBQ0FBSUFBQUFCQUFJQUFBQUJBQUFBQUVBQUFBVUFBQUFFQUFVQUFnQUJnQUhBQXdBQUFBUUFCQUFBQUFBQUFFU0VBQUFBQndBQUFBRUFBQUFBQUFBQUFRQUFBQjBiMjlyQUFBR0FBZ0FCZ0FHQUFBQUFBQURBQUFBQUFBPQAYIHBhcnF1ZXQtY3BwLWFycm93IHZlcnNpb24gMjYuMC4xGRwcAAAASgEAAFBBUjE=
  expect: { rows: [[PT2S]], notices: [microsecond] }

# pyarrow wrote "ok" and the byte FF as strings.
- name: parquet-value-that-is-not-text
  covers: [inputs.columnar]
  call: { function: top-k, k: 2 }
  input:
    column: word
    base64: true
    text: >-
      UEFSMRUEFRYVGkwVBBUAEgAACygCAAAAb2sBAAAA/xUAFRIVFiwVBBUQFQYVBhwAAAAJIAIAAAAEAQEDAhUEGSw1ABgGc2NoZW1hFQIAFQwlAhgEd29yZCUATBwAAAAWBBkcGRwmABwVDBk1AAYQGRgEd29yZBUCFgQWahZyJj4mCCksFQQVABUCABUAFRAVAgA8FgYZBhkmAAQAAAAWahYEJggWcgAoIHBhcnF1ZXQtY3BwLWFycm93IHZlcnNpb24gMjYuMC4xGRwcAAAAkgAAAFBBUjE=
  expect: { error: INVALID_ENCODING, mentions: [row 2] }

# The same file.
- name: parquet-value-left-out
  covers: [inputs.columnar]
  call: { function: top-k, k: 2 }
  input:
    column: word
    read: { skipInvalid: true }
    base64: true
    text: >-
      UEFSMRUEFRYVGkwVBBUAEgAACygCAAAAb2sBAAAA/xUAFRIVFiwVBBUQFQYVBhwAAAAJIAIAAAAEAQEDAhUEGSw1ABgGc2NoZW1hFQIAFQwlAhgEd29yZCUATBwAAAAWBBkcGRwmABwVDBk1AAYQGRgEd29yZBUCFgQWahZyJj4mCCksFQQVABUCABUAFRAVAgA8FgYZBhkmAAQAAAAWahYEJggWcgAoIHBhcnF1ZXQtY3BwLWFycm93IHZlcnNpb24gMjYuMC4xGRwcAAAAkgAAAFBBUjE=
  expect: { rows: [[ok, 1]] }
