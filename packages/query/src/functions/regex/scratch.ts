import { STEPS } from "../../execution/budget.js";
import type { Meter } from "../../expressions/meter.js";

/** What is kept from one text to the next. Larger arrays are given up. */
const KEPT_WORDS = 16_384;

/** A matcher's memory: the alternatives that it has yet to try, and a mark for each fork and place that it has tried. */
export class Scratch {
  stack = new Int32Array(0);
  #marks = new Int32Array(0);
  #wordsPerPlace = 0;

  /** To be called between texts. */
  shrink(): void {
    if (this.stack.length > KEPT_WORDS) this.stack = new Int32Array(0);
    if (this.#marks.length > KEPT_WORDS) this.#marks = new Int32Array(0);
  }

  growStack(meter: Meter): void {
    const grown = allocate(Math.max(2 * this.stack.length, 256), meter);
    grown.set(this.stack);
    this.stack = grown;
  }

  clearMarks(places: number, bitsPerPlace: number, meter: Meter): void {
    this.#wordsPerPlace = Math.ceil(bitsPerPlace / 32);
    const words = places * this.#wordsPerPlace;
    meter.spend(words * STEPS.byte);
    if (words > this.#marks.length) this.#marks = allocate(words, meter);
    else this.#marks.fill(0, 0, words);
  }

  /** Returns whether it was marked before. */
  mark(place: number, bit: number): boolean {
    const word = place * this.#wordsPerPlace + (bit >> 5);
    const before = this.#marks[word];
    this.#marks[word] = before | (1 << bit);
    return (before & (1 << bit)) !== 0;
  }

  unmark(place: number, firstBit: number, endBit: number): void {
    for (let bit = firstBit; bit < endBit; bit++)
      this.#marks[place * this.#wordsPerPlace + (bit >> 5)] &= ~(1 << bit);
  }
}

function allocate(words: number, meter: Meter): Int32Array<ArrayBuffer> {
  if (words > KEPT_WORDS) meter.briefly(() => meter.hold(4 * words));
  return new Int32Array(words);
}
