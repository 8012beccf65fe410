import { idOfDatum } from "../../keys/datum-keys.js";
import { type KeyTable, NO_ROOM } from "../../keys/key-table.js";
import { scratch } from "../../sort/scratch.js";
import { STRING } from "../../values/types.js";

const LONGEST_HELD = 256;
const MOST_HELD = 24_576;
/** If a third of the look-ups miss, all strings are forgotten, and none is held for this many calls a miss. */
const REST_PER_MISS = 16;
const NO_ID = -1;

const newIds = /* @__PURE__ */ scratch(Int32Array);

/**
 * Finds the counter of a string that comes alone. To encode and hash one takes two or three times as long as a look-up
 * by the engine, so the strings that keep coming are remembered. No result depends on it.
 */
export class FrequentStrings {
  /**
   * Not a `Map`. The name of a property is the engine's one copy of that text, so it is compared by address, and it
   * never holds on to a longer text that the caller's string was cut from.
   */
  #places: Record<string, number | undefined> = Object.create(null);
  /** By place: the string's id in the table, or `NO_ID` since a purge dropped it. */
  readonly #ids: Int32Array;
  #size = 0;
  #hits = 0;
  #misses = 0;
  #rest = 0;

  constructor(counters: number) {
    this.#ids = new Int32Array(Math.min(2 * counters, MOST_HELD));
  }

  /** As `idOfDatum`. */
  idOf(table: KeyTable, text: string, limit: number): number {
    const place = this.#rest > 0 || text.length > LONGEST_HELD ? undefined : this.#places[text];
    if (place === undefined || this.#ids[place] === NO_ID) return this.#miss(table, text, limit, place);
    this.#hits++;
    return this.#ids[place];
  }

  /** Follows `KeyTable.retain` of a table that had `size` keys. */
  renumber(kept: Int32Array, count: number, size: number): void {
    const ids = this.#ids;
    const renumbered = newIds(size + 1).fill(NO_ID, 0, size + 1);
    for (let id = 0; id < count; id++) renumbered[kept[id] + 1] = id;
    for (let place = 0; place < this.#size; place++) ids[place] = renumbered[ids[place] + 1];
  }

  #miss(table: KeyTable, text: string, limit: number, place: number | undefined): number {
    const known = table.size;
    const id = idOfDatum(table, STRING, text, limit);
    if (id === NO_ROOM) return id;
    if (this.#rest > 0) this.#rest--;
    else if (++this.#misses > this.#ids.length) this.#review();
    else if (place !== undefined) this.#ids[place] = id;
    else if (id < known && this.#size < this.#ids.length && text.length <= LONGEST_HELD) {
      this.#ids[this.#size] = id;
      this.#places[text] = this.#size++;
    }
    return id;
  }

  #review(): void {
    if (this.#hits < 2 * this.#misses) {
      this.#places = Object.create(null);
      this.#size = 0;
      this.#rest = REST_PER_MISS * this.#misses;
    }
    this.#hits = 0;
    this.#misses = 0;
  }
}
