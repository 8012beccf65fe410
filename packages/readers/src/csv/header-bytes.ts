// A quick test that lets through every line that is the header again, and few others. Whatever its quotes, letter
// case and order of columns, such a line has the header's own letters. So each letter has a weight, and the weights
// of a line must add up to the header's. assembly/csv/header.ts runs the same test.

import { LOWER_CASE } from "../cells/quick-numbers.js";
import { type Dialect, SPACE, TAB } from "./dialect.js";

const [MAY_START, MAY_END, FLAG_BITS] = [1, 2, 2];
/** Two quotes, a delimiter and a space. */
const MOST_FILLERS_PER_CELL = 4;

const isLetter = (byte: number): boolean => ((byte | LOWER_CASE) - 0x61) >>> 0 < 26;

export class HeaderBytes {
  /** By byte: its weight, above the flags that say if a name starts or ends with it. 0 if the header lacks it. */
  readonly entries = new Int32Array(256);
  readonly shortest: number = 0;
  /** How many lengths from `shortest` on the line may have. */
  readonly lengths: number;
  readonly weight: number;

  constructor(header: Uint8Array, { delimiter, quote }: Dialect, width: number) {
    const fillers = [delimiter, quote, SPACE, TAB].filter((byte) => byte >= 0);
    const isInName = (at: number): boolean => at >= 0 && at < header.length && !fillers.includes(header[at]);
    for (const byte of fillers) this.entries[byte] = MAY_START | MAY_END;
    for (const [at, byte] of header.entries()) {
      if (!isInName(at)) continue;
      const flags = (isInName(at - 1) ? 0 : MAY_START) | (isInName(at + 1) ? 0 : MAY_END);
      const cases = isLetter(byte) ? [byte | LOWER_CASE, byte & ~LOWER_CASE] : [byte];
      for (const one of cases) this.entries[one] |= (((cases[0] + 1) ** 3) << FLAG_BITS) | flags;
      this.shortest++;
    }
    this.lengths = header.length - this.shortest + MOST_FILLERS_PER_CELL * width;
    this.weight = this.#weigh(header, 0, header.length) as number;
  }

  mayMatch(bytes: Uint8Array, start: number, end: number): boolean {
    return (
      (end - start - this.shortest) >>> 0 < this.lengths && this.#weigh(bytes, start, end) === this.weight
    );
  }

  #weigh(bytes: Uint8Array, start: number, end: number): number | undefined {
    let sum = 0;
    for (let at = start; at < end; at++) {
      const entry = this.entries[bytes[at]];
      if (entry === 0) return undefined;
      sum = (sum + (entry >> FLAG_BITS)) | 0;
    }
    return sum;
  }
}
