/** The text of one column of a batch, as ranges of UTF-8 without quotes or escapes. NULL is an empty range. */
export interface Cells {
  readonly bytes: Uint8Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** One byte a row, 0 where it is NULL, for a format in which an empty string is a value. */
  readonly present?: Uint8Array;
  /** The ranges are known to be valid UTF-8, as when they are all ASCII. */
  readonly validated: boolean;
  /** It is known that no range is empty. */
  readonly filled?: boolean;
  /** The format marks them as strings, as JSON does. It matters only to an undecided column. */
  readonly quoted?: boolean;
}
