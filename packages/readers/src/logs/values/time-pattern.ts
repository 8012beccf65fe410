// Times in patterns like strftime's, straight from bytes. Beside strftime's own letters there are `%f` for the
// digits of a fraction, `%.` for a point and such digits if they are there, and `%Q` and `%K` for milliseconds
// and microseconds since 1970.

import { daysFromCivil } from "@ballpark/core";

/** What each letter looks like. */
const EXAMPLES: Readonly<Record<string, string>> = {
  ...{ Y: "2000", y: "00", m: "10", d: "10", e: "10", b: "Oct", B: "October", a: "Tue", A: "Tuesday" },
  ...{ H: "13", M: "55", S: "36", z: "0700", f: "1", ".": "", s: "1", Q: "1", K: "1" },
};

const SHORTHANDS: Readonly<Record<string, string>> = {
  ...{ "%F": "%Y-%m-%d", "%T": "%H:%M:%S", "%R": "%H:%M", "%D": "%m/%d/%y", "%h": "%b" },
  ...{ sec: "%s", msec: "%Q", usec: "%K", msec_frac: "%f", usec_frac: "%f" },
};

/** The pattern for an argument of Apache's `%t`, unless it has letters that are not read. */
export function timePatternOf(argument: string): string | undefined {
  const pattern = argument.replace(/^\w+$|%./g, (token) =>
    Object.hasOwn(SHORTHANDS, token) ? SHORTHANDS[token] : token,
  );
  return Array.from(pattern.matchAll(/%(.?)/g)).every(([, letter]) => letter in EXAMPLES)
    ? pattern
    : undefined;
}

export function timeExample(pattern: string): string {
  return pattern.replace(/%(.)/g, (_, letter) => EXAMPLES[letter]);
}

/** It has a date, and is not only a time of day. */
export function isWholeTime(pattern: string): boolean {
  return /%[sQK]/.test(pattern) || [/%[Yy]/, /%[mbB]/, /%[de]/].every((part) => part.test(pattern));
}

const MONTHS = /* @__PURE__ */ "jan feb mar apr may jun jul aug sep oct nov dec"
  .split(" ")
  .map((name) => (name.charCodeAt(0) << 16) | (name.charCodeAt(1) << 8) | name.charCodeAt(2));

const SPACE = 0x20;
const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const COLON = 0x3a;
const LOWER_CASE = 0x20;
const MICRO_DIGITS = 6;
/** The end of the year 9999. */
const LAST_SECOND = 253_402_300_799;

// The parts of a time.
const YEAR = 0;
const MONTH = 1;
const DAY = 2;
const HOUR = 3;
const MINUTE = 4;
const SECOND = 5;
const EPOCH = 6;
const MICROS = 7;
const START_OF_1970 = [1970, 1, 1, 0, 0, 0, 0, 0];

/** The letters that are a fixed number of digits: the part that each sets, and that number. */
const NUMBERS: Readonly<Record<string, readonly [number, number]>> = {
  ...{ Y: [YEAR, 4], m: [MONTH, 2], d: [DAY, 2], H: [HOUR, 2], M: [MINUTE, 2], S: [SECOND, 2] },
};

interface Step {
  /** Empty for a literal byte. */
  readonly letter: string;
  /** The part that a plain number sets, or else the literal byte. */
  readonly target: number;
  /** 0 unless it is a plain number. */
  readonly digits: number;
}

export class TimePattern {
  /** The fraction of the last time that was read. */
  micros = 0;
  private readonly steps: Step[];
  private readonly parts = Float64Array.from(START_OF_1970);
  private bytes: Uint8Array = new Uint8Array(0);
  private at = 0;
  private end = 0;

  constructor(pattern: string) {
    this.steps = (pattern.match(/%.|./gs) ?? []).map((token) => {
      const letter = token.slice(1);
      const [target, digits] = NUMBERS[letter] ?? [token.charCodeAt(0), 0];
      return { letter, target, digits };
    });
  }

  /** Whole seconds since 1970, or NaN. A time without a zone is in UTC, and one without a date is on the first day. */
  read(bytes: Uint8Array, start: number, end: number): number {
    const { parts, steps } = this;
    this.bytes = bytes;
    this.at = start;
    this.end = end;
    parts[EPOCH] = parts[MICROS] = 0;
    for (let i = 0; i < steps.length; i++) {
      const { letter, target, digits } = steps[i];
      if (digits > 0) parts[target] = this.number(digits, digits);
      else if (letter !== "") this.readOther(letter);
      else if (bytes[this.at++] !== target) return NaN;
    }
    this.micros = parts[MICROS];
    const clock = parts[HOUR] < 24 && parts[MINUTE] < 60 && parts[SECOND] < 60;
    if (this.at !== end || !clock || !(parts[EPOCH] <= LAST_SECOND) || Number.isNaN(this.micros)) return NaN;
    const days = daysFromCivil(parts[YEAR], parts[MONTH], parts[DAY]);
    return days * 86_400 + parts[HOUR] * 3600 + parts[MINUTE] * 60 + parts[SECOND] + parts[EPOCH];
  }

  private readOther(letter: string): void {
    const { parts, bytes, at } = this;
    if (letter === "s") parts[EPOCH] = this.number(1, 12);
    else if (letter === "f") parts[MICROS] = this.fraction();
    else if (letter === ".") parts[MICROS] = this.skip(POINT) ? this.fraction() : 0;
    else if (letter === "Q" || letter === "K") this.readEpoch(letter === "Q" ? 1e3 : 1e6);
    else if (letter === "y") parts[YEAR] = 2000 + this.number(2, 2);
    else if (letter === "e") parts[DAY] = this.skip(SPACE) ? this.number(1, 1) : this.number(1, 2);
    else if (letter === "z") this.readOffset();
    else {
      const word = (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2] | 0x202020;
      if (letter === "b" || letter === "B") parts[MONTH] = MONTHS.indexOf(word) + 1;
      while (this.at < this.end && ((bytes[this.at] | LOWER_CASE) - 0x61) >>> 0 < 26) this.at++;
    }
  }

  private readEpoch(perSecond: number): void {
    const units = this.number(1, 16);
    this.parts[EPOCH] = Math.floor(units / perSecond);
    this.parts[MICROS] = (units % perSecond) * (1e6 / perSecond);
  }

  private readOffset(): void {
    const sign = this.skip(PLUS) ? 1 : this.skip(MINUS) ? -1 : NaN;
    const hours = this.number(2, 2);
    this.skip(COLON);
    const offset = sign * (hours * 3600 + this.number(2, 2) * 60);
    // Beside seconds since 1970 a zone only says where the server is.
    if (this.parts[EPOCH] === 0) this.parts[EPOCH] = -offset;
  }

  private fraction(): number {
    const start = this.at;
    let micros = this.number(1, MICRO_DIGITS);
    for (let digits = this.at - start; digits < MICRO_DIGITS; digits++) micros *= 10;
    this.number(0, Infinity);
    return micros;
  }

  private skip(byte: number): boolean {
    const isThere = this.at < this.end && this.bytes[this.at] === byte;
    if (isThere) this.at++;
    return isThere;
  }

  private number(fewest: number, most: number): number {
    const { bytes, at: start } = this;
    const limit = Math.min(this.end, start + most);
    let [value, at] = [0, start];
    for (; at < limit && (bytes[at] - ZERO) >>> 0 <= 9; at++) value = value * 10 + bytes[at] - ZERO;
    this.at = at;
    return at - start < fewest ? NaN : value;
  }
}
