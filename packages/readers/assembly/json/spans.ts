// The arrays of src/json/spans.ts. A field is known by where its row 0 lies in them. The record itself is field 0.

export const ABSENT = 0;
export const NUMBER = 1;
export const TRUTH = 2;
export const TEXT = 4;
export const ESCAPED_TEXT = 8;
export const CONTAINER = 16;

export const UNSELECTED = -1;

let kinds = 0;
let starts = 0;
let ends = 0;
let capacity = 0;
/** One byte a field, 0 for one that only leads to others. */
let requested = 0;

export function configureSpans(kindsAt: i32, startsAt: i32, endsAt: i32, rows: i32, requestedAt: i32): void {
  kinds = kindsAt;
  starts = startsAt;
  ends = endsAt;
  capacity = rows;
  requested = requestedAt;
}

export function isRequested(field: i32): bool {
  return load<u8>(requested + field / capacity) !== 0;
}

export function isSet(index: i32): bool {
  return load<u8>(kinds + index) !== ABSENT;
}

export function setSpan(index: i32, kind: i32, start: i32, end: i32): void {
  store<u8>(kinds + index, kind);
  store<i32>(starts + 4 * index, start);
  store<i32>(ends + 4 * index, end);
}

export function setEnd(index: i32, end: i32): void {
  store<i32>(ends + 4 * index, end);
}
