import { BallparkError } from "../error.js";
import { absorb, hashPair, SEED } from "./hash.js";

/** As with the table, the first size lies on the engine's heap, and the step from it is a long one. */
const FIRST_WORDS = 16;
const SECOND_WORDS = 128;
/** With these, an offset in bytes fits 31 bits. */
const MAX_WORDS = 2 ** 29 - 1;

/** A key's length, and its bytes padded with zeros to whole words. */
function wordsFor(length: number): number {
  return (length + 7) >>> 2;
}

/**
 * Keys of eight bytes or more, end to end in one array and known by their offsets. The key being looked up is
 * copied past the last one as it is hashed, so it is read once, and to add it costs nothing more.
 */
export class KeyArena {
  #words = new Int32Array(FIRST_WORDS);
  #used = 0;

  get byteSize(): number {
    return this.#words.byteLength;
  }

  lengthAt(offset: number): number {
    return this.#words[offset];
  }

  /** The word at `index` of a key's bytes. */
  wordAt(offset: number, index: number): number {
    return this.#words[offset + 1 + index];
  }

  bytesAt(offset: number): Uint8Array {
    return new Uint8Array(this.#words.buffer, 4 * (offset + 1), this.#words[offset]);
  }

  /** Makes these bytes the candidate, and returns their hash. */
  propose(source: DataView, start: number, end: number): number {
    const length = end - start;
    const words = this.#roomFor(length);
    let to = this.#used;
    words[to] = length;
    // Two lanes, which the processor runs side by side.
    let even = SEED | 0;
    let odd = even ^ length;
    let at = start;
    for (; at < end - 8; at += 8, to += 2) {
      const low = source.getInt32(at, true);
      const high = source.getInt32(at + 4, true);
      words[to + 1] = low;
      words[to + 2] = high;
      even = absorb(even, low);
      odd = absorb(odd, high);
    }
    // The last eight bytes, shifted down past those already taken. A shift counts modulo 32.
    const shift = (at + 8 - end) << 3;
    const low = source.getInt32(end - 8, true);
    const high = source.getInt32(end - 4, true);
    const fillsLow = (shift - 32) >> 31;
    const joined = (low >>> shift) | ((high << 1) << ~shift);
    words[to + 1] = (joined & fillsLow) | ((high >>> shift) & ~fillsLow);
    words[to + 2] = (high >>> shift) & fillsLow;
    return hashPair(absorb(even, low), absorb(odd, high));
  }

  /** Makes a key of any arena the candidate. */
  proposeFrom(other: KeyArena, offset: number): void {
    const source = other.#words;
    const words = this.#roomFor(source[offset]);
    for (let i = wordsFor(source[offset]) - 1; i >= 0; i--) words[this.#used + i] = source[offset + i];
  }

  isCandidate(offset: number): boolean {
    const words = this.#words;
    const candidate = this.#used;
    const size = wordsFor(words[offset]);
    for (let i = 0; i < size; i++) if (words[offset + i] !== words[candidate + i]) return false;
    return true;
  }

  /** Adds the candidate, and returns its offset. */
  accept(): number {
    const offset = this.#used;
    this.#used += wordsFor(this.#words[offset]);
    return offset;
  }

  /** Frees every key. Those passed to `keep` next, in ascending order, live on. */
  rewind(): void {
    this.#used = 0;
  }

  /** Returns the key's new offset. */
  keep(offset: number): number {
    const words = this.#words;
    const to = this.#used;
    const size = wordsFor(words[offset]);
    if (to !== offset) for (let i = 0; i < size; i++) words[to + i] = words[offset + i];
    this.#used += size;
    return to;
  }

  #roomFor(length: number): Int32Array {
    const needed = this.#used + (length >>> 2) + 3;
    if (needed > this.#words.length) this.#grow(needed);
    return this.#words;
  }

  #grow(needed: number): void {
    if (needed > MAX_WORDS) {
      throw new BallparkError(
        "LIMIT_EXCEEDED.STATE_SIZE",
        "The distinct items or group keys pass 2 GiB. Use shorter ones, or a lower accuracy.",
      );
    }
    const grown = new Int32Array(Math.min(Math.max(needed, 2 * this.#words.length, SECOND_WORDS), MAX_WORDS));
    grown.set(this.#words);
    this.#words = grown;
  }
}
