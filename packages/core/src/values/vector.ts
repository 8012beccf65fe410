import { decodeUtf8, encodeUtf8 } from "./bytes.js";
import type { Datum } from "./datum.js";
import type { SqlType } from "./types.js";

/**
 * One column of a batch. Its arrays may be longer than the batch, and a slot's content means nothing
 * where the row is NULL.
 */
export type Vector = Int32Vector | Int64Vector | Float64Vector | BytesVector | DatumVector | DictionaryVector;

interface VectorBase {
  readonly type: SqlType;
  /** One byte a row, 0 where it is NULL; or null when no row is. */
  readonly valid: Uint8Array | null;
}

/** BOOLEAN (0 or 1), TINYINT to INT, DATE and year-month intervals. */
export interface Int32Vector extends VectorBase {
  readonly layout: "int32";
  readonly values: Int32Array;
}

/** BIGINT, both timestamps, day-time intervals and DECIMAL up to 18 digits. See `int64Words`. */
export interface Int64Vector extends VectorBase {
  readonly layout: "int64";
  readonly values: BigInt64Array;
}

/** DOUBLE, and FLOAT already rounded to single precision. */
export interface Float64Vector extends VectorBase {
  readonly layout: "float64";
  readonly values: Float64Array;
}

/** STRING (always valid UTF-8) and BINARY, as ranges of a buffer: often the very bytes that were read. */
export interface BytesVector extends VectorBase {
  readonly layout: "bytes";
  readonly bytes: Uint8Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

/** Nested types, wide decimals and VOID. */
export interface DatumVector extends VectorBase {
  readonly layout: "datums";
  readonly values: readonly Datum[];
}

export type FlatVector = Exclude<Vector, DictionaryVector>;

/**
 * Any type, as indexes into `size` values without NULLs, which need not differ. A dictionary is the same in every
 * batch that has it, but its memory may be reused after the last.
 */
export interface DictionaryVector extends VectorBase {
  readonly layout: "dictionary";
  readonly codes: Int32Array;
  /** A sketch may take equal rows together. The batches depend on the file alone, so its answer still does. */
  readonly inAnyOrder?: boolean;
  readonly dictionary: FlatVector;
  readonly size: number;
}

const INT64_DECIMAL_DIGITS = 18;

export function layoutOf(type: SqlType): FlatVector["layout"] {
  switch (type.kind) {
    case "boolean":
    case "tinyint":
    case "smallint":
    case "int":
    case "date":
    case "year_month_interval":
      return "int32";
    case "bigint":
    case "timestamp":
    case "timestamp_ntz":
    case "day_time_interval":
      return "int64";
    case "float":
    case "double":
      return "float64";
    case "string":
    case "binary":
      return "bytes";
    case "decimal":
      return type.precision <= INT64_DECIMAL_DIGITS ? "int64" : "datums";
    default:
      return "datums";
  }
}

/** 64-bit values as pairs of 32-bit words, low word first: the way to touch them without a BigInt each. */
export function int64Words(values: BigInt64Array | Float64Array): Int32Array {
  return new Int32Array(values.buffer, values.byteOffset, values.length * 2);
}

export const TWO_TO_32 = 4_294_967_296;

/** The nearest double to the integer at `row` of `int64Words`. */
export function int64ToNumber(words: Int32Array, row: number): number {
  return words[2 * row + 1] * TWO_TO_32 + (words[2 * row] >>> 0);
}

/** Stores a whole number of the BIGINT range at `row` of `int64Words`. */
export function setInt64(words: Int32Array, row: number, value: number): void {
  words[2 * row] = value;
  words[2 * row + 1] = Math.floor(value / TWO_TO_32);
}

/** The slow road to one value. The datum shares no memory with the vector's buffers. */
export function datumAt(vector: Vector, row: number): Datum {
  if (vector.valid !== null && vector.valid[row] === 0) return null;
  switch (vector.layout) {
    case "int32":
      return vector.type.kind === "boolean" ? vector.values[row] !== 0 : vector.values[row];
    case "bytes": {
      const bytes = vector.bytes.subarray(vector.starts[row], vector.ends[row]);
      return vector.type.kind === "string" ? decodeUtf8(bytes) : new Uint8Array(bytes);
    }
    case "dictionary":
      return datumAt(vector.dictionary, vector.codes[row]);
    default:
      return vector.values[row];
  }
}

export function vectorOf(type: SqlType, datums: readonly Datum[]): FlatVector {
  const valid = datums.includes(null) ? Uint8Array.from(datums, (datum) => (datum === null ? 0 : 1)) : null;
  const layout = layoutOf(type);
  switch (layout) {
    case "int32":
      return { layout, type, valid, values: new Int32Array(datums as number[]) };
    case "float64":
      return { layout, type, valid, values: new Float64Array(datums as number[]) };
    case "int64":
      return {
        layout,
        type,
        valid,
        values: new BigInt64Array(datums.map((datum) => (datum ?? 0n) as bigint)),
      };
    case "datums":
      return { layout, type, valid, values: datums };
    case "bytes":
      return { layout, type, valid, ...rangesOf(datums as readonly (string | Uint8Array | null)[]) };
  }
}

/** Such a string is its own bytes, and copying them costs far less than an array from the encoder. */
const SHORT_ASCII = /^[ -~]{0,64}$/;

function rangesOf(
  datums: readonly (string | Uint8Array | null)[],
): Pick<BytesVector, "bytes" | "starts" | "ends"> {
  const parts = datums.map((datum) =>
    typeof datum === "string" && !SHORT_ASCII.test(datum) ? encodeUtf8(datum) : (datum ?? ""),
  );
  const offsets = new Int32Array(parts.length + 1);
  for (let i = 0; i < parts.length; i++) offsets[i + 1] = offsets[i] + parts[i].length;
  const bytes = new Uint8Array(offsets[parts.length]);
  for (const [i, part] of parts.entries()) {
    if (typeof part !== "string") bytes.set(part, offsets[i]);
    else for (let at = 0; at < part.length; at++) bytes[offsets[i] + at] = part.charCodeAt(at);
  }
  return { bytes, starts: offsets, ends: offsets.subarray(1) };
}
