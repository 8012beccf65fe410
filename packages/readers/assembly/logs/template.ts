// Matches a line with a template, as src/logs/scan/template-splitter.ts does, but only by each field's first
// choice of end. A program is a step for the text before the first field, and then a step for each field.

import { byteAt, FAILED, findStop, isBreak, SPACE, setCell, startsWith } from "./common";

// The words of a step, which src/logs/scan/program.ts writes.
const STOP = 0;
const ESCAPE = 4;
const FLAGS = 8;
const PASSES = 12;
/** 0 for a field that is not read. */
const SLOT = 16;
const LITERAL_LENGTH = 20;
/** How much of the literal must come if the line ends here, or -1 if it cannot. */
const ENDING_LENGTH = 24;
const LITERAL = 32;
const STEP_BYTES = 96;

const NUMBER = 1;
const COMMON_TIME = 2;
const LIST = 4;
const LOOSE = 8;
const LAST = 16;
const OPEN_ENDED = 32;

const COMMA = 0x2c;
const MINUS = 0x2d;
const SLASH = 0x2f;
const NINE = 0x39;
const CLOSE_BRACKET = 0x5d;
const COLON_AND_SPACE = 0x203a;
const COMMON_TIME_LENGTH = 26;

/** Returns the end of the line. */
export function splitByTemplate(program: i32, row: i32, start: i32): i32 {
  let at = start + load<i32>(program, LITERAL_LENGTH);
  if (at > start && !hasLiteral(program, start)) return FAILED;
  for (let step = program + STEP_BYTES; ; step += STEP_BYTES) {
    const flags = load<i32>(step, FLAGS);
    let end = inline.always(nextStop(step, at));
    if (load<i32>(step, PASSES) !== 0 || ((flags & LIST) !== 0 && inline.always(listGoesOn(end)))) {
      end = passStops(step, end);
    }
    let goesOn = (flags & LAST) === 0 && inline.always(hasLiteral(step, end));
    if (!goesOn && (flags & LOOSE) !== 0 && byteAt(at) !== MINUS) {
      end = findLiteral(step, end);
      goesOn = !isBreak(byteAt(end));
    }
    if ((flags & NUMBER) !== 0 && !inline.always(isNumber(at, end))) break;
    if ((flags & COMMON_TIME) !== 0 && (end - at !== COMMON_TIME_LENGTH || byteAt(at + 2) !== SLASH)) break;
    const slot = load<i32>(step, SLOT);
    if (slot !== 0) inline.always(setCell(slot, row, at, end));
    if (!goesOn) return inline.always(finish(step, row, end));
    at = end + load<i32>(step, LITERAL_LENGTH);
  }
  return FAILED;
}

function nextStop(step: i32, at: i32): i32 {
  return inline.always(findStop(at, load<i32>(step, STOP), load<i32>(step, ESCAPE)));
}

function hasLiteral(step: i32, at: i32): bool {
  return inline.always(startsWith(at, step + LITERAL, load<i32>(step, LITERAL_LENGTH)));
}

function listGoesOn(stop: i32): bool {
  return byteAt(stop - 1) === COMMA || (load<u16>(stop + 1) as i32) === COLON_AND_SPACE;
}

function passStops(step: i32, stop: i32): i32 {
  for (let left = load<i32>(step, PASSES); left > 0 && !isBreak(byteAt(stop)); left--) {
    stop = nextStop(step, stop + 1);
  }
  while ((load<i32>(step, FLAGS) & LIST) !== 0 && byteAt(stop) === SPACE && listGoesOn(stop)) {
    stop = nextStop(step, stop + (byteAt(stop - 1) === COMMA ? 1 : 3));
  }
  return stop;
}

function findLiteral(step: i32, stop: i32): i32 {
  while (!isBreak(byteAt(stop)) && !hasLiteral(step, stop)) stop = nextStop(step, stop + 1);
  return stop;
}

/** Up to 15 of the characters from `-` to `9`. */
function isNumber(start: i32, end: i32): bool {
  const offsets = i8x16.sub(v128.load(start), i8x16.splat(MINUS as i8));
  const length = ctz(~i8x16.bitmask(i8x16.le_u(offsets, i8x16.splat((NINE - MINUS) as i8))));
  return length >= end - start;
}

/** Checks the end of the line after a field, and makes the later fields NULL. */
function finish(step: i32, row: i32, fieldEnd: i32): i32 {
  const length = load<i32>(step, ENDING_LENGTH);
  if (length < 0 || !inline.always(startsWith(fieldEnd, step + LITERAL, length))) return FAILED;
  let end = fieldEnd + length;
  if (byteAt(end) === SPACE && (load<i32>(step, FLAGS) & OPEN_ENDED) !== 0) {
    // A bracket may close the time of a second line that was written onto a cut one.
    end = findStop(end, CLOSE_BRACKET, CLOSE_BRACKET);
  }
  if (!isBreak(byteAt(end))) return FAILED;
  while ((load<i32>(step, FLAGS) & LAST) === 0) {
    step += STEP_BYTES;
    if (load<i32>(step, SLOT) !== 0) setCell(load<i32>(step, SLOT), row, end, end);
  }
  return end;
}
