// The parts of a pattern that match one character: plain ones, escapes and classes in brackets.

import { quote } from "@ballpark/core";
import { type CharacterSet, complement, inEitherCase, property, range, shorthand } from "./character-sets.js";
import type { Cursor } from "./syntax.js";

const CONTROLS: Readonly<Record<string, number>> = { t: 9, n: 10, f: 12, r: 13, a: 7, e: 27 };
const MAX_CODE_POINT = 0x10ffff;
const MAX_CLASS_DEPTH = 16;

/** A code point, or the set that an escape stands for. */
export function readCharacter(cursor: Cursor, ignoresCase: boolean): number | CharacterSet {
  const plain = cursor.take(/[^\\]|\\([^a-zA-Z\d])/suy);
  if (plain) return (plain[1] ?? plain[0]).codePointAt(0) as number;
  const coded = cursor.take(
    /\\(?:x([\da-fA-F]{2})|x\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|0([0-3][0-7]{2}|[0-7]{1,2})|c([ -~]))/y,
  );
  if (coded) return codedPoint(coded, cursor);
  const named = cursor.take(/\\([pP])(?:\{([^}]*)\}|([A-Z]))/y);
  if (named) {
    const name = named[2] ?? named[3];
    const isCased = ignoresCase && /^(Is)?L[ult]$/.test(name);
    const set =
      (!isCased && property(name)) ||
      cursor.unsupported(`the class ${quote(name)}${isCased ? " under (?i)" : ""}`);
    const members = ignoresCase ? inEitherCase(set) : set;
    return named[1] === "p" ? members : complement(members);
  }
  const [, letter] = cursor.take(/\\(.)/y) ?? cursor.malformed("ends in a backslash");
  if (Object.hasOwn(CONTROLS, letter)) return CONTROLS[letter];
  if (/[1-9k]/.test(letter)) cursor.unsupported("a backreference");
  if (/[GNRX]/.test(letter)) cursor.unsupported(`\\${letter}`);
  return shorthand(letter) ?? cursor.malformed(`has the unknown or incomplete escape \\${letter}`);
}

function codedPoint([, byte, long, unit, octal, control]: RegExpExecArray, cursor: Cursor): number {
  if (control !== undefined) return control.charCodeAt(0) ^ 64;
  const point = Number.parseInt(octal ?? byte ?? long ?? unit, octal ? 8 : 16);
  if (point > MAX_CODE_POINT) cursor.malformed("names a character that Unicode lacks");
  if (point >= 0xd800 && point <= 0xdfff) cursor.unsupported("half of a surrogate pair (write \\x{1F600})");
  return point;
}

/** Reads on from just after the opening bracket. */
export function readClass(cursor: Cursor, ignoresCase: boolean, depth = 0): CharacterSet {
  if (depth > MAX_CLASS_DEPTH) cursor.unsupported("classes nested very deeply");
  const isNegated = cursor.take(/\^/y) !== undefined;
  const members: CharacterSet[] = [];
  // A closing bracket that comes first is a member.
  while (members.length === 0 || !cursor.take(/]/y)) {
    if (cursor.next === "") cursor.malformed("has a [ that is never closed");
    if (cursor.take(/&&/y)) cursor.unsupported("an intersection of classes (&&)");
    if (cursor.take(/\\v-/y)) cursor.unsupported("a range from \\v");
    members.push(
      cursor.take(/\[/y) ? readClass(cursor, ignoresCase, depth + 1) : readMember(cursor, ignoresCase),
    );
  }
  return (point) => members.some((member) => member(point)) !== isNegated;
}

function readMember(cursor: Cursor, ignoresCase: boolean): CharacterSet {
  const low = readCharacter(cursor, ignoresCase);
  if (typeof low !== "number") return low;
  const high = cursor.take(/-(?![[\]]|$)/y) ? readCharacter(cursor, ignoresCase) : low;
  if (typeof high !== "number" || high < low) return cursor.malformed("has a range that does not ascend");
  return ignoresCase ? inEitherCase(range(low, high)) : range(low, high);
}
