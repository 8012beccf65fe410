import { pinned } from "../sort/scratch.js";
import type { BytesVector } from "../values/vector.js";
import { BLOCK_ROWS, blockIds, blockKeys, LONGEST_INLINE_KEY } from "./block.js";
import { firstHash, hashPair } from "./hash.js";
import { KeyArena } from "./key-arena.js";
import { capacityOf, Lodging, SLOTS_PER_KEY } from "./lodging.js";

/** What a look-up gives for a new key when the table already holds `limit` keys. */
export const NO_ROOM = -1;

/** V8 keeps an array of up to 64 bytes on its own heap, where it costs a tenth as much to make. */
const FIRST_CAPACITY = 4;
/** Allocating is most of what a small table costs, so the first step is a long one. */
const SECOND_CAPACITY = 32;
/** Up to this, zeroing the slots is quicker than making new ones. */
const MAX_CLEARED_SLOTS = 4096;
/** About what the engine spends on a typed array, apart from its elements. */
export const ARRAY_OVERHEAD = 200;

/** A call of the kernel costs as much as it saves on about this many strings. */
export const LEAST_KERNEL_ROWS = 16;
/** Smaller blocks keep a table from moving in. */
const LEAST_LODGING_ROWS = 128;
/** A table moves into the kernel's memory once it has lost about as much time outside as the move takes. */
const ROWS_BEFORE_LODGING = 900;
const BYTES_MOVED_PER_ROW = 128;

const NO_CELLS = /* @__PURE__ */ new Int32Array(0);

const inlineWords = /* @__PURE__ */ new Int32Array(2);
const inlineKeys = /* @__PURE__ */ Array.from(
  { length: LONGEST_INLINE_KEY + 1 },
  (_, length) => new Uint8Array(inlineWords.buffer, 0, length),
);

/** The places in the block of the keys that `guessBlock` did not find. */
export const blockMisses = /* @__PURE__ */ pinned(Int32Array, BLOCK_ROWS);

let lastEpoch = 0;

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
 * Each look-up adds its key if it is new, unless that would pass `limit`; a limit of 0 only asks. The fields are
 * open so that `Lodging` can write them. Nothing else does.
 */
export class KeyTable {
  /**
   * The slots, and from `base` on the two words of each key, by id. A slot holds the index of its key, or 0
   * if it is free. One array is quicker than two, both to make and to loop over.
   */
  cells: Int32Array = NO_CELLS;
  base = 0;
  arena: KeyArena | null = null;
  size = 0;
  #epoch = ++lastEpoch;
  #lodging: Lodging | undefined;
  /** Keys looked up in large blocks without a lodging. */
  #slowRows = 0;

  constructor(expected = 0) {
    this.#allocate(1 << (32 - Math.clz32(Math.max(expected, FIRST_CAPACITY) - 1)));
  }

  /** How many keys fit before the table next grows. */
  get capacity(): number {
    return capacityOf(this);
  }

  /** A hash shifted right by this is a slot. */
  get #shift(): number {
    return Math.clz32(this.base) + 1;
  }

  /** Unique to this table and its present numbering: an id may be cached for as long as this lasts. */
  get epoch(): number {
    return this.#epoch;
  }

  get byteSize(): number {
    const arena = this.arena === null ? 0 : ARRAY_OVERHEAD + this.arena.byteSize;
    return ARRAY_OVERHEAD + this.cells.byteLength + arena;
  }

  /**
   * Tries only the first slot of each key in the block, with no branch on the outcome, so the processor works on
   * many at once and mispredicts none. Sets `blockIds`, negative for those it lists in `blockMisses`, and returns
   * how many those are.
   */
  guessBlock(rows: number): number {
    const keys = blockKeys();
    const ids = blockIds();
    const missed = blockMisses();
    const cells = this.cells;
    const base = this.base;
    const shift = this.#shift;
    let misses = 0;
    for (let i = 0; i < rows; i++) {
      const low = keys[i << 1];
      const high = keys[(i << 1) | 1];
      const at = cells[firstHash(low, high) >>> shift];
      const isKey = +(((cells[at] ^ low) | (cells[at | 1] ^ high)) === 0);
      const id = ((at - base) >> 1) | (isKey - 1);
      ids[i] = id;
      missed[misses] = i;
      misses = (misses + (id >>> 31)) | 0;
    }
    return misses;
  }

  /** Has the kernel do what `assignIds` does, if that pays. Otherwise it returns -1, and may have added some of the keys. */
  assignByKernel(vector: BytesVector, start: number, rows: number, limit: number): number {
    const lodging = this.#lodgingFor(rows);
    if (lodging === undefined) return -1;
    this.arena ??= new KeyArena();
    return lodging.assignBytes(this, vector, start, rows, limit);
  }

  /** The same for the numbers in `blockKeys`. */
  assignNumbersByKernel(valid: Uint8Array | null, start: number, rows: number, limit: number): number {
    return this.#lodgingFor(rows)?.assignNumbers(this, valid?.subarray(start), rows, limit) ?? -1;
  }

  idOfPair(low: number, high: number, limit: number): number {
    const cells = this.cells;
    let slot = firstHash(low, high) >>> this.#shift;
    for (let isFirst = true; cells[slot] !== 0; isFirst = false) {
      const at = cells[slot];
      if (cells[at] === low && cells[at + 1] === high) return (at - this.base) >> 1;
      slot = isFirst ? hashPair(low, high) >>> this.#shift : (slot + 1) & (this.base - 1);
    }
    return this.size < limit ? this.#add(slot, low, high) : NO_ROOM;
  }

  idOfBytes(view: DataView, start: number, end: number, limit: number): number {
    const length = end - start;
    if (length > LONGEST_INLINE_KEY) {
      this.arena ??= new KeyArena();
      return this.#idOfCandidate(this.arena, this.arena.propose(view, start, end), limit);
    }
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
    const high = other.highAt(id);
    if (other.arena === null || high >= 0) return this.idOfPair(other.lowAt(id), high, limit);
    this.arena ??= new KeyArena();
    this.arena.proposeFrom(other.arena, ~high);
    return this.#idOfCandidate(this.arena, other.lowAt(id), limit);
  }

  lowAt(id: number): number {
    return this.cells[this.base + 2 * id];
  }

  highAt(id: number): number {
    return this.cells[this.base + 2 * id + 1];
  }

  /** Of a byte string. */
  lengthAt(id: number): number {
    const high = this.highAt(id);
    return this.arena !== null && high < 0 ? this.arena.lengthAt(~high) : high >>> 24;
  }

  /** Orders two byte strings, and so text by code point, without decoding them. */
  compareBytes(a: number, b: number): number {
    const aLength = this.lengthAt(a);
    const bLength = this.lengthAt(b);
    for (let index = 0; 4 * index < Math.min(aLength, bLength); index++) {
      const aWord = this.wordAt(a, index);
      const bWord = this.wordAt(b, index);
      if (aWord === bWord) continue;
      const difference = aWord ^ bWord;
      // The first byte that differs is the lowest.
      const shift = (31 - Math.clz32(difference & -difference)) & ~7;
      return ((aWord >>> shift) & 0xff) - ((bWord >>> shift) & 0xff);
    }
    return aLength - bLength;
  }

  /** A view that the next call on any table may overwrite. */
  bytesAt(id: number): Uint8Array {
    const high = this.highAt(id);
    if (this.arena !== null && high < 0) return this.arena.bytesAt(~high);
    inlineWords[0] = this.lowAt(id);
    inlineWords[1] = high;
    return inlineKeys[high >>> 24];
  }

  /** Keeps only the keys with the first `count` of these ids, which must ascend, and renumbers them from 0. */
  retain(ids: Int32Array, count: number): void {
    this.#epoch = ++lastEpoch;
    if (this.#lodging?.tenant === this && this.#lodging.retain(this, ids, count)) return;
    const cells = this.cells;
    const base = this.base;
    const arena = this.arena;
    arena?.rewind();
    for (let kept = 0; kept < count; kept++) {
      const from = base + (ids[kept] << 1);
      const to = base + (kept << 1);
      const high = cells[from | 1];
      cells[to] = cells[from];
      cells[to | 1] = arena !== null && high < 0 ? ~arena.keep(~high) : high;
    }
    this.size = count;
    cells.fill(0, 0, base);
    this.#placeAll();
  }

  /** Forgets every key. A table that has grown large starts small again. */
  clear(): void {
    if (this.base > MAX_CLEARED_SLOTS) {
      this.#allocate(SECOND_CAPACITY);
      this.arena = null;
      if (this.#lodging?.tenant === this) this.#lodging.vacate();
    } else {
      this.cells.fill(0, 0, this.base);
      this.arena?.rewind();
    }
    this.size = 0;
    this.#epoch = ++lastEpoch;
  }

  /** Four bytes of a byte string, with zeros past its end. */
  wordAt(id: number, index: number): number {
    const high = this.highAt(id);
    if (this.arena !== null && high < 0) return this.arena.wordAt(~high, index);
    return index === 0 ? this.lowAt(id) : high & 0xffffff;
  }

  #lodgingFor(rows: number): Lodging | undefined {
    if (rows < LEAST_KERNEL_ROWS) return undefined;
    if (this.#lodging?.tenant !== this) {
      if (rows < LEAST_LODGING_ROWS) return undefined;
      this.#slowRows += rows;
      if (this.#slowRows < ROWS_BEFORE_LODGING + this.byteSize / BYTES_MOVED_PER_ROW) return undefined;
      this.#slowRows = 0;
      this.#lodging = Lodging.take(this);
    }
    return this.#lodging;
  }

  #idOfCandidate(arena: KeyArena, hash: number, limit: number): number {
    const cells = this.cells;
    let slot = hash >>> this.#shift;
    for (; cells[slot] !== 0; slot = (slot + 1) & (this.base - 1)) {
      const at = cells[slot];
      if (cells[at] === hash && cells[at + 1] < 0 && arena.isCandidate(~cells[at + 1])) {
        return (at - this.base) >> 1;
      }
    }
    return this.size < limit ? this.#add(slot, hash, ~arena.accept()) : NO_ROOM;
  }

  #add(slot: number, low: number, high: number): number {
    const cells = this.cells;
    const at = this.base + (this.size << 1);
    if (at === cells.length) return this.#growWith(low, high);
    cells[slot] = at;
    cells[at] = low;
    cells[at | 1] = high;
    return this.size++;
  }

  #growWith(low: number, high: number): number {
    const id = this.size++;
    this.#reallocate(Math.max(2 * id, SECOND_CAPACITY), id);
    this.cells[this.base + 2 * id] = low;
    this.cells[this.base + 2 * id + 1] = high;
    this.#placeAll();
    return id;
  }

  /** Keeps the words of the first `count` keys, and leaves every slot free. */
  #reallocate(capacity: number, count: number): void {
    const { cells, base } = this;
    this.#allocate(capacity);
    // A loop, since `subarray` would move a small array off the heap.
    for (let i = 0; i < 2 * count; i++) this.cells[this.base + i] = cells[base + i];
  }

  /** A quarter full, most keys lie in their first slot. Tiny tables come in great numbers, and save the room. */
  #allocate(capacity: number): void {
    this.base = capacity > SECOND_CAPACITY ? SLOTS_PER_KEY * capacity : 2 * capacity;
    this.cells = new Int32Array(this.base + 2 * capacity);
  }

  #placeAll(): void {
    const cells = this.cells;
    const base = this.base;
    const shift = this.#shift;
    const hasLongKeys = this.arena !== null;
    for (let at = base, end = base + 2 * this.size; at < end; at += 2) {
      const low = cells[at];
      const high = cells[at | 1];
      const isLong = hasLongKeys && high < 0;
      let slot = (isLong ? low : firstHash(low, high)) >>> shift;
      if (cells[slot] !== 0) {
        if (!isLong) slot = hashPair(low, high) >>> shift;
        while (cells[slot] !== 0) slot = (slot + 1) & (base - 1);
      }
      cells[slot] = at;
    }
  }
}
