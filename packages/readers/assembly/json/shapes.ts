// Most records have the shape of an earlier one: the same text between their values. That text is known to be sound,
// and so is the field of each value, so such a record costs one comparison and one search for each value.
//
// The shapes form a tree of steps. A step is some text and then a value, and its siblings are what else has stood there.

import { ABSENT, setSpan, TEXT, UNSELECTED } from "./spans";
import { stringEnd, stringKind } from "./strings";
import { bareEnd, bareKind, byteAt, plainStringEnd, QUOTE, STOPPED } from "./tokens";

// A step.
const GAP_BYTES = 32;
/** One bit for each byte of the text. */
const MASK = 32;
const LENGTH = 36;
const THEN = 40;
/** For the last step, the line breaks in the record. */
const FIELD = 44;
const NEXT = 48;
const SIBLING = 52;
const PARENT = 56;
const STEP_BYTES = 64;

// What follows the text.
const STRING = 0;
const BARE = 1;
const MORE_TEXT = 2;
const END = 3;

const STEPS = 1024;
const MAX_SIBLINGS = 8;
/** A value that the general scan noted: its start and end without quotes, its field, and what it is. */
const VALUE_BYTES = 16;
const MAX_VALUES = 256;

let root = 0;
let free = 0;
let values = 0;
let valuesEnd = 0;
/** Of the last record that matched. */
export let shapeBreaks = 0;

export function shapeBytes(): i32 {
  return STEPS * STEP_BYTES + MAX_VALUES * VALUE_BYTES;
}

/** Also forgets all shapes. */
export function configureShapes(address: i32): void {
  root = address;
  free = root + STEP_BYTES;
  values = root + STEPS * STEP_BYTES;
  store<i32>(root, 0, NEXT);
}

/** Returns the end of a record that has a known shape. For any other it leaves no trace. */
export function matchShape(start: i32, row: i32): i32 {
  let at = start;
  let matched = root;
  let step = load<i32>(root, NEXT);
  while (step !== 0) {
    if ((~inline.always(sameBits(at, step)) & load<i32>(step, MASK)) !== 0) {
      step = load<i32>(step, SIBLING);
      continue;
    }
    const first = at + load<i32>(step, LENGTH);
    const then = load<i32>(step, THEN);
    const field = load<i32>(step, FIELD);
    if (then === STRING) {
      at = inline.always(plainStringEnd(first));
      let kind = TEXT;
      if (byteAt(at) !== QUOTE) {
        at = stringEnd(at);
        if (at === STOPPED) break;
        kind = stringKind;
      }
      if (field >= 0) inline.always(setSpan(field + row, kind, first, at));
    } else if (then === BARE) {
      const end = inline.always(bareEnd(first));
      if (end === STOPPED) {
        step = load<i32>(step, SIBLING);
        continue;
      }
      at = end;
      if (field >= 0) inline.always(setSpan(field + row, bareKind(first), first, at));
    } else if (then === END) {
      shapeBreaks = field;
      return first;
    } else {
      at = first;
    }
    matched = step;
    step = load<i32>(step, NEXT);
  }
  for (; matched !== root; matched = load<i32>(matched, PARENT)) {
    if (load<i32>(matched, FIELD) >= 0) setSpan(load<i32>(matched, FIELD) + row, ABSENT, 0, 0);
  }
  return STOPPED;
}

function sameBits(at: i32, step: i32): i32 {
  return (
    i8x16.bitmask(i8x16.eq(v128.load(at), v128.load(step))) |
    (i8x16.bitmask(i8x16.eq(v128.load(at, 16), v128.load(step, 16))) << 16)
  );
}

/** The general scan is about to note a record's values, unless `wanted` is false. */
export function startValues(wanted: bool): void {
  valuesEnd = wanted ? values : 0;
}

export function noteValue(start: i32, end: i32, field: i32, isString: bool): void {
  if (valuesEnd === 0) return;
  // A null lets its field come again, but the next record of this shape may have a value in both places.
  for (let value = values; field >= 0 && value < valuesEnd; value += VALUE_BYTES) {
    if (load<i32>(value, 8) === field) valuesEnd = 0;
  }
  if (valuesEnd === 0) return;
  v128.store(valuesEnd, i32x4(start, end, field, isString ? STRING : BARE));
  valuesEnd += VALUE_BYTES;
  if (valuesEnd === values + MAX_VALUES * VALUE_BYTES) valuesEnd = 0;
}

/** Adds the shape of the record whose values were noted. A full tree starts again, as the records may have changed. */
export function learnShape(start: i32, end: i32, breaks: i32): void {
  if (valuesEnd === 0) return;
  let step = root;
  let at = start;
  for (let value = values; value < valuesEnd && step !== 0; value += VALUE_BYTES) {
    step = addText(step, at, load<i32>(value), load<i32>(value, 12), load<i32>(value, 8));
    at = load<i32>(value, 4);
  }
  if (step !== 0) addText(step, at, end, END, breaks);
  if (free === values) configureShapes(root);
}

function addText(parent: i32, start: i32, end: i32, then: i32, field: i32): i32 {
  for (; end - start > GAP_BYTES && parent !== 0; start += GAP_BYTES) {
    parent = addStep(parent, start, GAP_BYTES, MORE_TEXT, UNSELECTED);
  }
  return parent === 0 ? 0 : addStep(parent, start, end - start, then, field);
}

/** Returns the step, new or not, or 0 if there is no room for it. */
function addStep(parent: i32, start: i32, length: i32, then: i32, field: i32): i32 {
  const mask = (-1 as u32) >> ((GAP_BYTES - length) as u32);
  let link = parent + NEXT;
  let siblings = 0;
  for (let step = load<i32>(link); step !== 0; step = load<i32>(link), siblings++) {
    const isSame = load<i32>(step, LENGTH) === length && load<i32>(step, THEN) === then;
    if (isSame && (~sameBits(start, step) & mask) === 0) return step;
    link = step + SIBLING;
  }
  if (siblings === MAX_SIBLINGS || free === values) return 0;
  const step = free;
  free += STEP_BYTES;
  memory.copy(step, start, GAP_BYTES);
  v128.store(step, i32x4(mask, length, then, field), MASK);
  v128.store(step, i32x4(0, 0, parent, 0), NEXT);
  store<i32>(link, step);
  return step;
}
