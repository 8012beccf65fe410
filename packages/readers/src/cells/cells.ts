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
  /** A faster loop for some of what `quickIntegers` takes, with the array that it fills. */
  readonly integers?: { readonly values: BigInt64Array; read(from: number): number };
}
