import { BallparkError } from "../error.js";
import { absorb, joinLanes, SEED } from "./hash.js";

/** As with the table, the first size lies on the engine's heap, and the step from it is a long one. */
const FIRST_WORDS = 16;
const SECOND_WORDS = 128;
/** With these, an offset in bytes fits 31 bits. */
const MAX_WORDS = 2 ** 29 - 1;

/** Past the last key, so that it can be written and read 16 bytes at a time. */
const SPARE_WORDS = 4;

/** A key's length, and its bytes padded with zeros to whole words. */
function wordsFor(length: number): number {
  return (length + 7) >>> 2;
}

/** The word at `at` of a key, with zeros from `end` on. It reads nothing past `end`, and has no branch. */
function wordBefore(source: DataView, at: number, end: number): number {
  const over = (at + 4 - end) | 0;
  const missing = over & ~(over >> 31);
  return (source.getInt32((at - missing) | 0, true) >>> (missing << 3)) & ((missing - 4) >> 31);
}

/**
 * Keys of eight bytes or more, end to end in one array and known by their offsets. The key being looked up is
 * copied past the last one as it is hashed, so it is read once, and to add it costs nothing more.
 */
export class KeyArena {
  /** Open to `Lodging` alone. */
  words: Int32Array = new Int32Array(FIRST_WORDS);
  used = 0;

  /** In a kernel's memory, the room that no key has reached costs nothing. */
  get byteSize(): number {
    return 4 * Math.min(this.words.length, 2 * this.used + FIRST_WORDS);
  }

  /** Goes on in other memory, of at least `byteSize`. */
  moveTo(words: Int32Array): void {
    // `subarray` would move a small array off the heap.
    words.set(this.words.length > FIRST_WORDS ? this.words.subarray(0, this.used) : this.words);
    this.words = words;
  }

  lengthAt(offset: number): number {
    return this.words[offset];
  }

  /** The word at `index` of a key's bytes. */
  wordAt(offset: number, index: number): number {
    return this.words[offset + 1 + index];
  }

  bytesAt(offset: number): Uint8Array {
    return new Uint8Array(this.words.buffer, this.words.byteOffset + 4 * (offset + 1), this.words[offset]);
  }

  /** Makes these bytes the candidate, and returns their hash. */
  propose(source: DataView, start: number, end: number): number {
    const length = end - start;
    const words = this.#roomFor(length);
    let to = this.used;
    words[to] = length;
    let a = SEED | 0;
    let b = a;
    let c = a;
    let d = a;
    let at = start;
    for (; at < end - 16; at += 16, to += 4) {
      const first = source.getInt32(at, true);
      const second = source.getInt32(at + 4, true);
      const third = source.getInt32(at + 8, true);
      const fourth = source.getInt32(at + 12, true);
      words[to + 1] = first;
      words[to + 2] = second;
      words[to + 3] = third;
      words[to + 4] = fourth;
      a = absorb(a, first);
      b = absorb(b, second);
      c = absorb(c, third);
      d = absorb(d, fourth);
    }
    words[to + 1] = wordBefore(source, at, end);
    words[to + 2] = wordBefore(source, at + 4, end);
    words[to + 3] = wordBefore(source, at + 8, end);
    words[to + 4] = wordBefore(source, at + 12, end);
    a = absorb(a, words[to + 1]);
    b = absorb(b, words[to + 2]);
    return joinLanes(a, b, absorb(c, words[to + 3]), absorb(d, words[to + 4]), length);
  }

  /** Makes a key of any arena the candidate. */
  proposeFrom(other: KeyArena, offset: number): void {
    const source = other.words;
    const words = this.#roomFor(source[offset]);
    for (let i = wordsFor(source[offset]) - 1; i >= 0; i--) words[this.used + i] = source[offset + i];
  }

  isCandidate(offset: number): boolean {
    const words = this.words;
    const candidate = this.used;
    const size = wordsFor(words[offset]);
    for (let i = 0; i < size; i++) if (words[offset + i] !== words[candidate + i]) return false;
    return true;
  }

  /** Adds the candidate, and returns its offset. */
  accept(): number {
    const offset = this.used;
    this.used += wordsFor(this.words[offset]);
    return offset;
  }

  /** Frees every key. Those passed to `keep` next, in ascending order, live on. */
  rewind(): void {
    this.used = 0;
  }

  /** Returns the key's new offset. */
  keep(offset: number): number {
    const words = this.words;
    const to = this.used;
    const size = wordsFor(words[offset]);
    if (to !== offset) for (let i = 0; i < size; i++) words[to + i] = words[offset + i];
    this.used += size;
    return to;
  }

  #roomFor(length: number): Int32Array {
    const needed = this.used + wordsFor(length) + SPARE_WORDS;
    if (needed > this.words.length) this.#grow(needed);
    return this.words;
  }

  #grow(needed: number): void {
    if (needed > MAX_WORDS) {
      throw new BallparkError(
        "LIMIT_EXCEEDED.STATE_SIZE",
        "The distinct items or group keys pass 2 GiB. Use shorter ones, or a lower accuracy.",
      );
    }
    this.moveTo(new Int32Array(Math.min(Math.max(needed, 2 * this.words.length, SECOND_WORDS), MAX_WORDS)));
  }
}
