import { firstHash, hashBytes, hashPair } from "./hash.js";
import { KeyArena } from "./key-arena.js";

/** What a look-up gives for a new key when the table already holds `limit` keys. */
export const NO_ROOM = -1;

export const LONGEST_INLINE_KEY = 7;
const FIRST_CAPACITY = 8;
/** Allocating is most of what a small table costs, so the first step is a long one. */
const SECOND_CAPACITY = 32;
/** About what the engine spends on a typed array, apart from its elements. */
export const ARRAY_OVERHEAD = 200;

const inlineWords = /* @__PURE__ */ new Int32Array(2);
const inlineKeys = /* @__PURE__ */ Array.from(
  { length: LONGEST_INLINE_KEY + 1 },
  (_, length) => new Uint8Array(inlineWords.buffer, 0, length),
);

let lastEpoch = 0;

/** A quarter full, most keys lie in their first slot. Tiny tables come in great numbers, and save the room. */
function freeSlots(capacity: number): Int32Array {
  return new Int32Array(capacity > SECOND_CAPACITY ? 4 * capacity : 2 * capacity);
}

/**
 * Gives keys the ids 0, 1, 2, ... in order of first appearance. A key lies in the slot of its `firstHash`,
 * or else is found by linear probing from its full hash. A `Map` would need a string or a BigInt for each
 * look-up.
 *
 * Every key is a pair of 32-bit words, and one table holds either numbers or byte strings:
 *
 * | Key | Low word | High word |
 * |---|---|---|
 * | a 64-bit value | its low half | its high half |
 * | up to 7 bytes | the first 4 | the other 3, then the length |
 * | longer | their hash | the complement of their offset in the arena, so negative |
 *
 * Each look-up adds its key if it is new, unless that would pass `limit`; a limit of 0 only asks.
 */
export class KeyTable {
  /** Twice an id, plus 1; or 0 where free. Only this class writes to it, and to the next two. */
  slots: Int32Array;
  /** A hash shifted right by this is the first slot to try. */
  shift = 0;
  /** The low and high word of each key, by id. */
  pairs: Int32Array;
  #arena: KeyArena | null = null;
  #size = 0;
  #epoch = ++lastEpoch;

  constructor(expected = 0) {
    const capacity = 1 << (32 - Math.clz32(Math.max(expected, FIRST_CAPACITY) - 1));
    this.pairs = new Int32Array(2 * capacity);
    this.slots = freeSlots(capacity);
    this.shift = Math.clz32(this.slots.length) + 1;
  }

  get size(): number {
    return this.#size;
  }

  /** How many keys fit before the table next grows. */
  get capacity(): number {
    return this.pairs.length >> 1;
  }

  /** Unique to this table and its present numbering: an id may be cached for as long as this lasts. */
  get epoch(): number {
    return this.#epoch;
  }

  get byteSize(): number {
    const arena = this.#arena === null ? 0 : ARRAY_OVERHEAD + this.#arena.view.byteLength;
    return 2 * ARRAY_OVERHEAD + this.slots.byteLength + this.pairs.byteLength + arena;
  }

  idOfPair(low: number, high: number, limit: number): number {
    const slots = this.slots;
    const pairs = this.pairs;
    let slot = firstHash(low, high) >>> this.shift;
    for (let isFirst = true; slots[slot] !== 0; isFirst = false) {
      const id = slots[slot] >> 1;
      if (pairs[2 * id] === low && pairs[2 * id + 1] === high) return id;
      slot = isFirst ? hashPair(low, high) >>> this.shift : (slot + 1) & (slots.length - 1);
    }
    return this.#size < limit ? this.#add(slot, low, high) : NO_ROOM;
  }

  idOfBytes(view: DataView, start: number, end: number, limit: number): number {
    const length = end - start;
    if (length > LONGEST_INLINE_KEY) return this.#idOfLongKey(view, start, end, limit);
    let low = 0;
    let high = 0;
    if (length >= 4) {
      low = view.getInt32(start, true);
      high = (view.getInt32(end - 4, true) >>> 8) >>> (8 * (LONGEST_INLINE_KEY - length));
    } else if (length > 0) {
      // Three reads that cover one, two or three bytes without a branch on which.
      const middle = length >> 1;
      low =
        view.getUint8(start) |
        (view.getUint8(start + middle) << (8 * middle)) |
        (view.getUint8(end - 1) << (8 * (length - 1)));
    }
    return this.idOfPair(low, high | (length << 24), limit);
  }

  /** The id here of a key of another table. */
  idOfKeyIn(other: KeyTable, id: number, limit: number): number {
    const arena = other.#arena;
    const high = other.highAt(id);
    if (arena === null || high >= 0) return this.idOfPair(other.lowAt(id), high, limit);
    return this.#idOfLongKey(arena.view, arena.startOf(~high), arena.endOf(~high), limit);
  }

  lowAt(id: number): number {
    return this.pairs[2 * id];
  }

  highAt(id: number): number {
    return this.pairs[2 * id + 1];
  }

  /** A view that the next call on any table may overwrite. */
  bytesAt(id: number): Uint8Array {
    const arena = this.#arena;
    const high = this.highAt(id);
    if (arena !== null && high < 0) {
      const start = arena.startOf(~high);
      return new Uint8Array(arena.view.buffer, start, arena.endOf(~high) - start);
    }
    inlineWords[0] = this.lowAt(id);
    inlineWords[1] = high;
    return inlineKeys[high >>> 24];
  }

  /** Keeps only the keys with these ids, which must ascend, and renumbers them from 0. */
  retain(ids: Int32Array): void {
    const pairs = this.pairs;
    const arena = this.#arena;
    arena?.rewind();
    for (let kept = 0; kept < ids.length; kept++) {
      const high = pairs[2 * ids[kept] + 1];
      pairs[2 * kept] = pairs[2 * ids[kept]];
      pairs[2 * kept + 1] = arena !== null && high < 0 ? ~arena.keep(~high) : high;
    }
    this.#size = ids.length;
    this.#epoch = ++lastEpoch;
    this.slots.fill(0);
    this.#placeAll();
  }

  #idOfLongKey(view: DataView, start: number, end: number, limit: number): number {
    this.#arena ??= new KeyArena();
    const arena = this.#arena;
    const slots = this.slots;
    const pairs = this.pairs;
    const hash = hashBytes(view, start, end);
    for (let slot = hash >>> this.shift; ; slot = (slot + 1) & (slots.length - 1)) {
      if (slots[slot] === 0) {
        return this.#size < limit ? this.#add(slot, hash, ~arena.append(view, start, end)) : NO_ROOM;
      }
      const id = slots[slot] >> 1;
      const high = pairs[2 * id + 1];
      if (pairs[2 * id] === hash && high < 0 && arena.holds(~high, view, start, end)) return id;
    }
  }

  #add(slot: number, low: number, high: number): number {
    const id = this.#size++;
    const full = 2 * id === this.pairs.length;
    if (full) this.#grow();
    this.pairs[2 * id] = low;
    this.pairs[2 * id + 1] = high;
    if (full) this.#placeAll();
    else this.slots[slot] = 2 * id + 1;
    return id;
  }

  #grow(): void {
    const capacity = Math.max(2 * this.capacity, SECOND_CAPACITY);
    const pairs = new Int32Array(2 * capacity);
    pairs.set(this.pairs);
    this.pairs = pairs;
    this.slots = freeSlots(capacity);
    this.shift = Math.clz32(this.slots.length) + 1;
  }

  #placeAll(): void {
    const slots = this.slots;
    const pairs = this.pairs;
    const shift = this.shift;
    const hasLongKeys = this.#arena !== null;
    for (let id = 0; id < this.#size; id++) {
      const low = pairs[2 * id];
      const high = pairs[2 * id + 1];
      const isLong = hasLongKeys && high < 0;
      let slot = (isLong ? low : firstHash(low, high)) >>> shift;
      if (slots[slot] !== 0 && !isLong) slot = hashPair(low, high) >>> shift;
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = 2 * id + 1;
    }
  }
}
