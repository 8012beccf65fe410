// Which decimal mark, or which date order, each column of a sample has.

export interface Settled<Choice> {
  readonly choice?: Choice;
  /** The column that showed it, if this one does not. */
  readonly from?: number;
}

const MIN_STRAYS = 20;

/** For each column, the one choice that fits wherever any does; or else the one on which the others agree. */
export function settle<Choice>(
  columns: readonly (readonly string[])[],
  choices: readonly Choice[],
  fits: (text: string, choice: Choice) => boolean,
): Settled<Choice>[] {
  const votes = new Map<Choice, number>();
  const possible = columns.map((texts, column) => {
    let left = choices;
    let strays = 0;
    for (const [seen, text] of texts.entries()) {
      const fitting = left.filter((choice) => fits(text, choice));
      if (fitting.length > 0) left = fitting;
      else if (choices.some((choice) => fits(text, choice))) return [];
      // A column that is mostly text need not be studied to its end.
      else if (++strays > MIN_STRAYS && 2 * strays > seen) return choices;
    }
    if (left.length === 1 && strays === 0 && !votes.has(left[0])) votes.set(left[0], column);
    return left;
  });
  const [[agreed, from] = []] = votes.size === 1 ? votes : [];
  return possible.map((left) => {
    if (left.length === 1) return { choice: left[0] };
    return agreed !== undefined && left.includes(agreed) ? { choice: agreed, from } : {};
  });
}
