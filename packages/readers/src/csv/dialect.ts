export const NONE = -1;
/** The delimiter that stands for runs of spaces and tabs, as in awk. */
export const BLANKS = -2;
export const TAB = 0x09;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const SEMICOLON = 0x3b;
export const BACKSLASH = 0x5c;

/** Bytes, or `NONE`. Plain data. */
export interface Dialect {
  readonly delimiter: number;
  readonly quote: number;
  /** What stands before a quote inside quotes: another quote, or a backslash as Spark writes. */
  readonly escape: number;
  /** Spaces around cells are layout, as in `a, b, c`. */
  readonly padded: boolean;
  /**
   * For a TSV whose sample does not show whether its writer quotes: the number of cells in a row. Quotes are then
   * quoting only around a cell that needs them, and are text anywhere else. See quoting.ts.
   */
  readonly sparingWidth?: number;
}

/** Without quoting, an escape keeps a delimiter or a line break in its cell, as MySQL writes them. */
export function escapesText(dialect: Dialect): boolean {
  return dialect.quote === NONE && dialect.escape !== NONE;
}

/** Text lines are a dialect with neither delimiter nor quote. */
export const LINES: Dialect = { delimiter: NONE, quote: NONE, escape: NONE, padded: false };
