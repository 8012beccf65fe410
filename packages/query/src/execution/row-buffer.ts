// Where groups are many and small, a state for each costs far more time and memory than its rows do. So rows wait
// here until their group has enough of them. They cross between threads as they are, and a group that is still
// waiting at the end has a state only while it is answered.

import type { Budget } from "./budget.js";
import type { Ranges } from "./group-sort.js";
import {
  assembledInputs,
  type CompactInputs,
  compactedInputs,
  type GroupedRows,
  groupedBytes,
  slicedInputs,
} from "./grouped-rows.js";
import type { Inputs } from "./stage.js";

/** Rows in order of their groups. The rows of a group stay in the order in which they came. */
export interface SortedRows extends CompactInputs, Ranges {}

/** With this many rows, a group's state repays the cost of being saved and merged. */
const ROWS_FOR_A_STATE = 4096;
/** A buffer is charged to the budget only beyond this size, and from there on it holds only the smallest groups. */
const MAX_FREE_BYTES = 64 * 1_048_576;
const MAX_FREE_SHARE_OF_LIMIT = 1 / 32;
/** About the least that a state takes. */
const STATE_BYTES = 1024;
/** Which groups are due is looked at after this many more bytes, at most, besides 8 for each group. */
const BYTES_BETWEEN_LOOKS = 1_048_576;

export class RowBuffer {
  readonly #budget: Budget;
  readonly #freeBytes: number;
  #chunks: GroupedRows[] = [];
  /** How many rows wait, by group. */
  #counts = new Int32Array(0);
  #rows = 0;
  #bytes = 0;
  #bytesAtLook = 0;

  constructor(budget: Budget) {
    this.#budget = budget;
    this.#freeBytes = Math.min(MAX_FREE_BYTES, MAX_FREE_SHARE_OF_LIMIT * budget.limits.maxStateBytes);
  }

  get isEmpty(): boolean {
    return this.#rows === 0;
  }

  /** Whether it is time to call `takeDue`. */
  get hasGrown(): boolean {
    const step = Math.min(BYTES_BETWEEN_LOOKS + 8 * this.#counts.length, this.#freeBytes);
    return this.#bytes - this.#bytesAtLook > step;
  }

  /** Copies rows that their reader will overwrite, unless they are too many bytes, as a dictionary's can be. */
  addCopy(inputs: Inputs, groups: Int32Array, groupEnd: number): boolean {
    const bytes = groupedBytes(inputs, groups.length);
    if (bytes > this.#freeBytes) return false;
    this.add({ ...compactedInputs(inputs, groups.length), groups }, groupEnd, bytes);
    return true;
  }

  /** Takes over the rows, whose groups are all below `groupEnd`. */
  add(chunk: GroupedRows, groupEnd: number, bytes = groupedBytes(chunk, chunk.groups.length)): void {
    if (this.#counts.length < groupEnd) {
      const grown = new Int32Array(groupEnd + (groupEnd >> 1));
      grown.set(this.#counts);
      this.#counts = grown;
    }
    countRows(chunk.groups, this.#counts);
    this.#chunks.push(chunk);
    this.#rows += chunk.groups.length;
    this.#resize(this.#bytes + bytes);
  }

  /** Gives up all the rows as they are. */
  takeChunks(): GroupedRows[] {
    const chunks = this.#chunks;
    this.#chunks = [];
    this.#counts.fill(0);
    this.#rows = this.#bytesAtLook = 0;
    this.#resize(0);
    return chunks;
  }

  /** Gives up all the rows, with the groups in ascending order. */
  takeAll(): SortedRows | undefined {
    const sorted = this.peekAll();
    this.takeChunks();
    return sorted;
  }

  peekAll(): SortedRows | undefined {
    return this.isEmpty ? undefined : this.#sorted(this.#groupsWhere((_, count) => count > 0));
  }

  /**
   * Gives up the rows of the groups that have a state or deserve one, if those make up `leastShare` of all the rows.
   * So the others are sorted in vain only so often.
   */
  takeDue(hasState: (group: number) => boolean, leastShare: number): SortedRows | undefined {
    this.#bytesAtLook = this.#bytes;
    const enough =
      this.#bytes > this.#freeBytes ? (STATE_BYTES * this.#rows) / this.#bytes : ROWS_FOR_A_STATE;
    const isDue = (group: number, count: number): boolean => count >= enough || hasState(group);
    const due = this.#groupsWhere((group, count) => count > 0 && isDue(group, count));
    const dueRows = due.reduce((sum, group) => sum + this.#counts[group], 0);
    if (dueRows === 0 || dueRows < leastShare * this.#rows) return undefined;
    const others = this.#groupsWhere((group, count) => count > 0 && !isDue(group, count));
    const sorted = this.#sorted(due.concat(others));
    this.takeChunks();
    if (others.length > 0) this.add(rowsFrom(sorted, due.length), 0);
    this.#bytesAtLook = this.#bytes;
    return { ...sorted, groups: due };
  }

  #groupsWhere(test: (group: number, count: number) => boolean): number[] {
    const counts = this.#counts;
    const groups: number[] = [];
    for (let group = 0; group < counts.length; group++) if (test(group, counts[group])) groups.push(group);
    return groups;
  }

  /** A counting sort. `groups` lists all that have rows. */
  #sorted(groups: readonly number[]): SortedRows {
    const cursors = new Int32Array(this.#counts.length);
    const ends = new Int32Array(groups.length);
    for (let i = 0, start = 0; i < groups.length; start = ends[i++]) {
      cursors[groups[i]] = start;
      ends[i] = start + this.#counts[groups[i]];
    }
    const places = this.#chunks.map((chunk) => placesOf(chunk.groups, cursors));
    return { ...assembledInputs(this.#chunks, places), groups, ends };
  }

  #resize(bytes: number): void {
    const charged = (size: number): number => Math.max(size - 2 * this.#freeBytes, 0);
    this.#budget.charge(charged(bytes) - charged(this.#bytes));
    this.#bytes = bytes;
  }
}

function countRows(groups: Int32Array, counts: Int32Array): void {
  for (let row = 0; row < groups.length; row++) counts[groups[row]]++;
}

function placesOf(groups: Int32Array, cursors: Int32Array): Int32Array {
  const places = new Int32Array(groups.length);
  for (let row = 0; row < groups.length; row++) places[row] = cursors[groups[row]]++;
  return places;
}

/** A copy of the rows of the groups from the `first`, which is not 0, on. */
function rowsFrom(sorted: SortedRows, first: number): GroupedRows {
  const { groups, ends } = sorted;
  const [start, end] = [ends[first - 1], ends[ends.length - 1]];
  const groupOfRow = new Int32Array(end - start);
  for (let i = first, row = start; i < groups.length; i++)
    while (row < ends[i]) groupOfRow[row++ - start] = groups[i];
  return { ...slicedInputs(sorted, start, end), groups: groupOfRow };
}
