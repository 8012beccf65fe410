// The steps of sorting many rows by their group. `counts` is the number of rows, by group.
//
// Each loop has a function to itself. V8 compiles that in a moment, where it would compile a larger one mid-loop,
// with all that it calls, and throw the code away at the first line after the loop.

export function countRows(groups: Int32Array, counts: Int32Array): void {
  for (let row = 0; row < groups.length; row++) counts[groups[row]]++;
}

/** The groups that have at least `least` rows, and fewer than `bound`. */
export function groupsWithin(counts: Int32Array, least: number, bound: number): Int32Array {
  const groups = new Int32Array(counts.length);
  return groups.subarray(0, listGroups(counts, least, bound, groups));
}

function listGroups(counts: Int32Array, least: number, bound: number, groups: Int32Array): number {
  let length = 0;
  for (let group = 0; group < counts.length; group++) {
    groups[length] = group;
    length += +(counts[group] >= least) & +(counts[group] < bound);
  }
  return length;
}

export function endsOf(groups: Int32Array, counts: Int32Array): Int32Array {
  const ends = new Int32Array(groups.length);
  for (let i = 0, end = 0; i < groups.length; i++) {
    end += counts[groups[i]];
    ends[i] = end;
  }
  return ends;
}

export function startsByGroup(groups: Int32Array, ends: Int32Array, groupEnd: number): Int32Array {
  const starts = new Int32Array(groupEnd);
  for (let i = 1; i < groups.length; i++) starts[groups[i]] = ends[i - 1];
  return starts;
}

/** Overwrites each row's group with its place. */
export function toPlaces(groups: Int32Array, cursors: Int32Array): Int32Array {
  for (let row = 0; row < groups.length; row++) groups[row] = cursors[groups[row]]++;
  return groups;
}

/** Each group as many times as it has rows. */
export function repeated(groups: Int32Array, counts: Int32Array, length: number): Int32Array {
  const groupOfRow = new Int32Array(length);
  for (let i = 0, row = 0; i < groups.length; i++) {
    for (let left = counts[groups[i]]; left > 0; left--) groupOfRow[row++] = groups[i];
  }
  return groupOfRow;
}
