// Where groups are many and small, a state for each costs far more time and memory than its rows do. So rows wait
// here until their group has enough of them. They cross between threads as they are, and a group that is still
// waiting at the end has a state only while it is answered.

import type { Budget } from "./budget.js";
import { countRows, endsOf, groupsWithin, repeated, startsByGroup, toPlaces } from "./counting-sort.js";
import {
  assembledInputs,
  type CompactInputs,
  compactedInputs,
  type GroupedRows,
  groupedBytes,
  slicedInputs,
} from "./grouped-rows.js";
import type { Inputs } from "./stage.js";

/** Rows in order of their groups, and within a group in the order in which they came. */
export interface SortedRows extends CompactInputs {
  readonly groups: Int32Array;
  /** Where the rows of each of `groups` end. They start where those of the one before end. */
  readonly ends: Int32Array;
}

/** With this many rows, a group's state repays the cost of being saved and merged. */
const ROWS_FOR_A_STATE = 4096;
/** Up to this size a buffer is left alone, and is not charged to the budget. */
const MAX_FREE_BYTES = 48 * 1_048_576;
const MAX_FREE_SHARE_OF_LIMIT = 1 / 32;
/** At twice that size, a group is due as soon as its rows take this much, which is about the least that a state does. */
const STATE_BYTES = 1024;
const GROWTH_BETWEEN_LOOKS = 1.5;

export class RowBuffer {
  readonly #budget: Budget;
  readonly #freeBytes: number;
  #chunks: GroupedRows[] = [];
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
    return this.#bytes > Math.max(this.#freeBytes, GROWTH_BETWEEN_LOOKS * this.#bytesAtLook);
  }

  /** Copies rows that their reader will overwrite, unless they are too many bytes, as a dictionary's can be. */
  addCopy(inputs: Inputs, groups: Int32Array): boolean {
    const bytes = groupedBytes(inputs, groups.length);
    if (bytes > this.#freeBytes) return false;
    const { values, weights } = compactedInputs(inputs, groups.length);
    this.add({ values, weights, groups }, bytes);
    return true;
  }

  /** Takes over the rows. */
  add(chunk: GroupedRows, bytes = groupedBytes(chunk, chunk.groups.length)): void {
    this.#chunks.push(chunk);
    this.#rows += chunk.groups.length;
    this.#resize(this.#bytes + bytes);
  }

  /** Gives up all the rows as they are. */
  takeChunks(): GroupedRows[] {
    const chunks = this.#chunks;
    this.#chunks = [];
    this.#rows = this.#bytesAtLook = 0;
    this.#resize(0);
    return chunks;
  }

  /** Gives up all the rows. Their groups are all below `groupEnd`, and come in `order`, which may list more. */
  takeAll(groupEnd: number, order?: Int32Array): SortedRows | undefined {
    return sortedByGroup(this.takeChunks(), groupEnd, order);
  }

  /** A copy of what `takeAll` would give. */
  peekAll(groupEnd: number, order: Int32Array): SortedRows | undefined {
    const copies = this.#chunks.map((chunk) => ({ ...chunk, groups: chunk.groups.slice() }));
    return sortedByGroup(copies, groupEnd, order);
  }

  /**
   * Gives up the rows of the groups that deserve a state, unless they are so few that sorting the others would be
   * the greater part of the work.
   */
  takeDue(groupEnd: number): SortedRows | undefined {
    if (this.isEmpty) return undefined;
    this.#bytesAtLook = this.#bytes;
    const isLarge = this.#bytes > 2 * this.#freeBytes;
    const enough = isLarge ? Math.ceil((STATE_BYTES * this.#rows) / this.#bytes) : ROWS_FOR_A_STATE;
    const counts = countsOf(this.#chunks, groupEnd);
    const due = groupsWithin(counts, enough, Infinity);
    if (2 * (endsOf(due, counts).at(-1) ?? 0) < this.#rows) return undefined;
    const others = groupsWithin(counts, 1, enough);
    const order = new Int32Array(due.length + others.length);
    order.set(due);
    order.set(others, due.length);
    const { values, weights, ends } = sortedAs(order, this.takeChunks(), counts);
    const [start, end] = [ends[due.length - 1], ends[order.length - 1]];
    if (start < end) {
      const kept = slicedInputs({ values, weights }, start, end);
      this.add({ values: kept.values, weights: kept.weights, groups: repeated(others, counts, end - start) });
    }
    this.#bytesAtLook = this.#bytes;
    return { values, weights, groups: due, ends };
  }

  #resize(bytes: number): void {
    const charged = (size: number): number => Math.max(size - this.#freeBytes, 0);
    this.#budget.charge(charged(bytes) - charged(this.#bytes));
    this.#bytes = bytes;
  }
}

/** How many rows each group has. */
function countsOf(chunks: readonly GroupedRows[], groupEnd: number): Int32Array {
  const counts = new Int32Array(groupEnd);
  for (const chunk of chunks) countRows(chunk.groups, counts);
  return counts;
}

function sortedByGroup(
  chunks: readonly GroupedRows[],
  groupEnd: number,
  order?: Int32Array,
): SortedRows | undefined {
  if (chunks.length === 0) return undefined;
  const counts = countsOf(chunks, groupEnd);
  return sortedAs(order ?? groupsWithin(counts, 1, Infinity), chunks, counts);
}

/** A counting sort, which uses up the chunks. `groups` lists all that have rows. */
function sortedAs(groups: Int32Array, chunks: readonly GroupedRows[], counts: Int32Array): SortedRows {
  const ends = endsOf(groups, counts);
  const cursors = startsByGroup(groups, ends, counts.length);
  const places = chunks.map((chunk) => toPlaces(chunk.groups, cursors));
  const { values, weights } = assembledInputs(chunks, places);
  return { values, weights, groups, ends };
}
