// Java's classes of characters. Without flags that Ballpark refuses, \d, \s, \w and letter case are ASCII's.

/** A test of a code point. */
export type CharacterSet = (point: number) => boolean;

/** `source` is JavaScript's spelling of one character. */
function setOf(source: string): CharacterSet {
  const members = new RegExp(source, "u");
  return (point) => members.test(String.fromCodePoint(point));
}

export function range(low: number, high: number): CharacterSet {
  return (point) => point >= low && point <= high;
}

export function complement(set: CharacterSet): CharacterSet {
  return (point) => !set(point);
}

export function isAsciiLetter(point: number): boolean {
  return ((point | 0x20) - 0x61) >>> 0 < 26;
}

export function inEitherCase(set: CharacterSet): CharacterSet {
  return (point) => set(point) || (isAsciiLetter(point) && set(point ^ 0x20));
}

export function isLineEnd(point: number): boolean {
  return point === 0x0a || point === 0x0d || point === 0x85 || (point | 1) === 0x2029;
}

const SHORTHANDS: Readonly<Record<string, string>> = {
  d: "\\d",
  s: "[ \\t-\\r]",
  w: "\\w",
  h: "[ \\t\\xA0\\u1680\\u180E\\u2000-\\u200A\\u202F\\u205F\\u3000]",
  v: "[\\n-\\r\\x85\\u2028\\u2029]",
};

/** The set of `\d`, `\D` and their kin. */
export function shorthand(letter: string): CharacterSet | undefined {
  const lower = letter.toLowerCase();
  if (!/^[a-z]$/i.test(letter) || !Object.hasOwn(SHORTHANDS, lower)) return undefined;
  return letter === lower ? setOf(SHORTHANDS[lower]) : complement(setOf(SHORTHANDS[lower]));
}

const POSIX: Readonly<Record<string, string>> = {
  Lower: "[a-z]",
  Upper: "[A-Z]",
  ASCII: "[\\0-\\x7F]",
  Alpha: "[a-zA-Z]",
  Digit: "\\d",
  Alnum: "[a-zA-Z\\d]",
  Punct: "[!-/:-@[-`{-~]",
  Graph: "[!-~]",
  Print: "[ -~]",
  Blank: "[ \\t]",
  Cntrl: "[\\0-\\x1F\\x7F]",
  XDigit: "[\\da-fA-F]",
  Space: SHORTHANDS.s,
};

/** The set of `\p{name}`: a POSIX class, a Unicode category such as `Lu`, or a script such as `IsGreek`. */
export function property(name: string): CharacterSet | undefined {
  if (Object.hasOwn(POSIX, name)) return setOf(POSIX[name]);
  const [, category, script] = /^(?:Is)?([CLMNPSZ][a-z]?)$|^(?:Is|script=|sc=)(\w+)$/.exec(name) ?? [];
  try {
    return setOf(category ? `\\p{${category}}` : `\\p{Script=${script}}`);
  } catch {
    return undefined;
  }
}

/** What `\b` takes for part of a word, as Java 17 does. */
export const isInWord: CharacterSet = /* @__PURE__ */ setOf("[_\\p{L}\\p{Nd}\\p{Mn}]");
