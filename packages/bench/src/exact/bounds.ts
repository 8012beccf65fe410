/** The most that an answer may be off at the default parameters, as a share of the rows. */
export const BOUNDS = {
  kll: 0.0133,
  percentile: 1 / 10_000,
  "top-k": 3 / 10_000,
  /** As a share of the true count. */
  distinct: 0.044,
  describe: 0,
  /** Most peers promise nothing in these terms. The limit shows that they were given the same work. */
  peer: 0.1,
};

/** DuckDB's distinct count keeps 64 registers, so its standard error alone is 13%. */
export function peerBound(command: keyof typeof BOUNDS): number {
  return command === "distinct" ? 0.5 : BOUNDS.peer;
}

/** Ends the run if an answer is wrong. */
export function withinBound(who: string, error: number, bound: number): number {
  if (error <= bound) return error;
  throw new Error(`Wrong answer from ${who}: it is off by ${error} of the rows, and may be by ${bound}.`);
}
