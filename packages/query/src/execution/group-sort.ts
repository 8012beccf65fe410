/** A batch's rows arranged by group, so that each group's values reach its state as one range. */
export interface Ranges {
  /** The groups in the batch, in order of first appearance. */
  readonly groups: ArrayLike<number>;
  /** Where each one's range ends. It starts where the one before ends. */
  readonly ends: ArrayLike<number>;
  /** The batch's row at each place, or undefined if the rows stay as they are. */
  readonly rows?: Int32Array;
}

/** A stable counting sort whose cost follows the batch's length, however many groups there are in all. */
export class GroupSort {
  /** By group. All zero between calls. */
  #cursors = new Int32Array(0);
  #seen = new Int32Array(0);
  #rows = new Int32Array(0);

  /** The result lasts until the next call. */
  arrange(groupOfRow: Int32Array, groupEnd: number): Ranges {
    const { length } = groupOfRow;
    if (this.#cursors.length < groupEnd) this.#cursors = new Int32Array(2 * groupEnd);
    if (this.#rows.length < length)
      [this.#seen, this.#rows] = [new Int32Array(2 * length), new Int32Array(2 * length)];
    const cursors = this.#cursors;
    const groups = this.#seen.subarray(0, countAndList(groupOfRow, cursors, this.#seen));
    const ends = toCursors(groups, cursors);
    const rows = isArranged(groupOfRow, groups, ends) ? undefined : this.#rows.subarray(0, length);
    if (rows) placeRows(groupOfRow, cursors, rows);
    clearCursors(groups, cursors);
    return { groups, ends, rows };
  }
}

/** Returns how many groups it has listed. */
function countAndList(groupOfRow: Int32Array, counts: Int32Array, seen: Int32Array): number {
  let count = 0;
  for (let row = 0; row < groupOfRow.length; row++) {
    const group = groupOfRow[row];
    if (counts[group]++ === 0) seen[count++] = group;
  }
  return count;
}

/** Turns each group's count into the start of its range, and returns the ends. */
function toCursors(groups: Int32Array, counts: Int32Array): Int32Array {
  const ends = new Int32Array(groups.length);
  for (let i = 0, start = 0; i < groups.length; start = ends[i++]) {
    ends[i] = start + counts[groups[i]];
    counts[groups[i]] = start;
  }
  return ends;
}

/** As the rows of a log are, by the hour. */
function isArranged(groupOfRow: Int32Array, groups: Int32Array, ends: Int32Array): boolean {
  for (let i = 0, row = 0; i < groups.length; i++) {
    for (; row < ends[i]; row++) if (groupOfRow[row] !== groups[i]) return false;
  }
  return true;
}

function placeRows(groupOfRow: Int32Array, cursors: Int32Array, rows: Int32Array): void {
  for (let row = 0; row < groupOfRow.length; row++) rows[cursors[groupOfRow[row]]++] = row;
}

function clearCursors(groups: Int32Array, cursors: Int32Array): void {
  for (let i = 0; i < groups.length; i++) cursors[groups[i]] = 0;
}
