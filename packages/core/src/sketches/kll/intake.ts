import { copyKey, flipDouble, type Keys, keyCount, NO_KEYS } from "../../sort/keys.js";
import { scramble } from "./coin.js";
import { type Levels, sortedCopy } from "./levels.js";

const FIRST_ROOM = 32;
const MIN_BLOCK = 256;
const MAX_SAMPLING_LEVEL = 30;
const GOLDEN_RATIO = 0x9e3779b9 | 0;

/**
 * Values on their way to the levels, which take them a block at a time.
 *
 * On a long stream the sampler of the KLL paper stands in front: of each 2^h values, one picked at random
 * goes straight to level h. At least k² picks stand for the stream, which keeps the sampling error
 * well below that of the levels.
 *
 * Until its pick comes, a group's first value stands for all of it, which is biased. So the sampler is emptied only
 * between groups. A save or a merge can cut one group short, which is at most 1 / k² of the values it has sampled.
 */
export class Intake {
  readonly #k: number;
  readonly #blockSize: number;
  /** Makes a key of the 64 bits of a value. */
  readonly #store: typeof copyKey;
  /** `#size` finished picks, then the group under way: its first value stands in until the pick comes. */
  #picks = NO_KEYS;
  #size = 0;
  #level = 0;
  /** How many values the group under way has seen, and the position in it to pick. */
  #seen = 0;
  #target = 0;
  #random = 0;
  #streamed = 0;
  /** Values that came with a weight, which are never sampled. */
  #weighted = NO_KEYS;
  #weights: number[] = [];

  constructor(k: number, floating: boolean) {
    this.#store = floating ? flipDouble : copyKey;
    this.#k = k;
    this.#blockSize = Math.max(MIN_BLOCK, 5 * k);
  }

  get isFull(): boolean {
    return this.#size === this.#blockSize;
  }

  get isFullOfWeighted(): boolean {
    return this.#weights.length === this.#blockSize;
  }

  get byteSize(): number {
    return this.#picks.byteLength + 2 * this.#weighted.byteLength;
  }

  /** Counts one value without looking at it, if the sampler has no use for it. */
  skip(): boolean {
    const seen = this.#seen;
    if (seen === 0 || seen === this.#target || seen + 1 === 1 << this.#level) return false;
    this.#seen++;
    return true;
  }

  /** Takes 64-bit values from `start` until `end` or a full block. Returns where it stopped. */
  take(words: Int32Array, start: number, end: number): number {
    const groupSize = 1 << this.#level;
    const needed = Math.min(this.#size + end - start, this.#blockSize);
    if (needed > keyCount(this.#picks)) this.#picks = this.#grown(this.#picks, needed);
    if (groupSize === 1) return this.#takeEach(words, start, needed - this.#size);
    let at = start;
    while (at < end && this.#size < this.#blockSize) {
      const step = Math.min(groupSize - this.#seen, end - at);
      const ahead = this.#target - this.#seen;
      if (ahead >= 0 && ahead < step) this.#store(words, at + ahead, this.#picks, this.#size);
      else if (this.#seen === 0) this.#store(words, at, this.#picks, this.#size);
      at += step;
      this.#seen += step;
      if (this.#seen < groupSize) break;
      this.#size++;
      this.#seen = 0;
      this.#aim();
    }
    return at;
  }

  takeWeighted(words: Int32Array, index: number, weight: number): void {
    const size = this.#weights.length;
    if (size === keyCount(this.#weighted)) this.#weighted = this.#grown(this.#weighted, size + 1);
    this.#store(words, index, this.#weighted, size);
    this.#weights.push(weight);
  }

  /** The weighted values, for `absorb`, while the sampler goes on. */
  takeOutWeighted(): Levels {
    const words = this.#weightedByLevel();
    this.#weights = [];
    return levelsOf(words, 0, NO_KEYS);
  }

  /** All that is waiting, for `absorb`. */
  toLevels(): Levels {
    const picks = this.#picks.subarray(0, 2 * this.#size);
    if (this.#level === 0 && this.#weights.length === 0) return [picks];
    const words = this.#weightedByLevel();
    spread(words, this.#picks, this.#size, this.#seen);
    return levelsOf(words, this.#level, picks);
  }

  clear(): void {
    this.#size = this.#level = this.#seen = this.#target = this.#random = this.#streamed = 0;
    this.#weights.length = 0;
  }

  /** Forgets a full block, and samples the next block as thinly as the stream so far allows. */
  startBlock(randomBits: number): void {
    this.#streamed += this.#size * 2 ** this.#level;
    while (this.#level < MAX_SAMPLING_LEVEL && this.#streamed >= 2 * this.#k ** 2 * 2 ** this.#level)
      this.#level++;
    this.#size = 0;
    this.#weights = [];
    this.#random = randomBits;
    this.#aim();
  }

  /** A copy for doubles, whose keys `convert` makes. */
  converted(convert: (keys: Keys) => Keys): Intake {
    const copy = new Intake(this.#k, true);
    copy.#picks = convert(this.#picks);
    copy.#size = this.#size;
    copy.#level = this.#level;
    copy.#seen = this.#seen;
    copy.#target = this.#target;
    copy.#random = this.#random;
    copy.#streamed = this.#streamed;
    copy.#weighted = convert(this.#weighted);
    copy.#weights = [...this.#weights];
    return copy;
  }

  #weightedByLevel(): number[][] {
    const words: number[][] = [];
    for (let i = 0; i < this.#weights.length; i++) spread(words, this.#weighted, i, this.#weights[i]);
    return words;
  }

  #takeEach(words: Int32Array, start: number, count: number): number {
    const store = this.#store;
    const picks = this.#picks;
    const size = this.#size;
    for (let i = 0; i < count; i++) store(words, start + i, picks, size + i);
    this.#size += count;
    return start + count;
  }

  #aim(): void {
    this.#random = (this.#random + GOLDEN_RATIO) | 0;
    this.#target = scramble(this.#random) & ((1 << this.#level) - 1);
  }

  #grown(keys: Keys, needed: number): Keys {
    const room = Math.max(needed, 2 * keyCount(keys), FIRST_ROOM);
    const grown = new Int32Array(2 * Math.min(room, this.#blockSize));
    grown.set(keys);
    return grown;
  }
}

/** A weighted value joins the level of each bit set in its weight. */
function spread(words: number[][], keys: Keys, index: number, weight: number): void {
  for (let h = 0, rest = weight; rest > 0; h++, rest = Math.floor(rest / 2)) {
    words[h] ??= [];
    if (rest & 1) words[h].push(keys[2 * index], keys[2 * index + 1]);
  }
}

/** The levels of spread values, with `picks` at the head of theirs. */
function levelsOf(words: number[][], pickLevel: number, picks: Keys): Levels {
  while (words.length <= pickLevel) words.push([]);
  return words.map((spreadWords, h) => {
    const head = h === pickLevel ? picks : NO_KEYS;
    if (head.length + spreadWords.length === 0) return NO_KEYS;
    const level = new Int32Array(head.length + spreadWords.length);
    level.set(head);
    level.set(spreadWords, head.length);
    return h === 0 ? level : sortedCopy(level);
  });
}
