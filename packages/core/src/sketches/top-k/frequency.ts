/** How often an item occurred. */
export interface Frequency {
  /** The estimate: `upper` for an item that stands out from the error, as in Spark, and else `lower`. */
  count: number;
  /** The true count is never below this. */
  lower: number;
  /** The true count is never above this. */
  upper: number;
}

/** An item with its frequency. */
export interface FrequentItem<T> extends Frequency {
  item: T;
}
