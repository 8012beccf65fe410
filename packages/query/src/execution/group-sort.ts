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

  arrange(groupOfRow: Int32Array, groupEnd: number): Ranges {
    if (this.#cursors.length < groupEnd) this.#cursors = new Int32Array(2 * groupEnd);
    const cursors = this.#cursors;
    const { length } = groupOfRow;
    const seen = new Int32Array(Math.min(length, groupEnd));
    let count = 0;
    let runs = 0;
    for (let row = 0, previous = -1; row < length; row++) {
      const group = groupOfRow[row];
      if (cursors[group]++ === 0) seen[count++] = group;
      runs += +(group !== previous);
      previous = group;
    }
    const groups = seen.subarray(0, count);
    const ends = new Int32Array(count);
    for (let i = 0, start = 0; i < count; start = ends[i++]) {
      ends[i] = start + cursors[groups[i]];
      cursors[groups[i]] = start;
    }
    const rows = runs > count ? new Int32Array(length) : undefined;
    if (rows) for (let row = 0; row < length; row++) rows[cursors[groupOfRow[row]]++] = row;
    for (let i = 0; i < count; i++) cursors[groups[i]] = 0;
    return { groups, ends, rows };
  }
}
