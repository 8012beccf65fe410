// The sketches that together describe one column.

import {
  BIGINT,
  compareDatums,
  DATE,
  type Datum,
  DigestState,
  DOUBLE,
  datumAt,
  HllState,
  isQuantitative,
  parseScalar,
  type SqlType,
  STRING,
  TIMESTAMP,
  TopKState,
  toText,
  type Vector,
} from "@ballpark/core";
import { converter, keyConverter } from "../../expressions/cast.js";
import type { Aggregator } from "../../functions/definition.js";

export interface ColumnShape {
  readonly type: SqlType;
  /** The sizes of the sketches for the top items, the percentiles and the distinct count. */
  readonly items: number;
  readonly accuracy: number;
  readonly lgK: number;
  /** The column is text, but some of its cells may have been read as numbers or times before a word came. */
  readonly isMixed: boolean;
  /** `min` and `max` of the column. */
  readonly extremes: readonly Aggregator[];
}

export class ColumnSketches {
  readonly #shape: ColumnShape;
  items: TopKState;
  distinct: HllState;
  digest: DigestState | undefined;
  /** The least and the greatest value. Undefined if the type has no order, or some values were seen in another. */
  extremes: readonly [Datum, Datum] | undefined;

  constructor(shape: ColumnShape) {
    const { type } = shape;
    this.#shape = shape;
    this.items = new TopKState(type, shape.items);
    this.distinct = new HllState(type, shape.lgK, true);
    this.digest = isQuantitative(type) ? new DigestState(type, shape.accuracy) : undefined;
    this.extremes =
      this.digest || type.kind === "string" || type.kind === "boolean" ? [null, null] : undefined;
  }

  get byteSize(): number {
    return this.items.byteSize + this.distinct.byteSize + (this.digest?.byteSize ?? 0);
  }

  add(vector: Vector, start: number, end: number, weights: Float64Array | null): void {
    if (this.#shape.isMixed) {
      this.#addMixed(vector, start, end, weights);
      return;
    }
    this.items.addVector(vector, start, end, weights);
    this.distinct.addVector(vector, start, end, null);
    if (this.digest && weights) {
      // Merged, they leave no buffer behind, which in a table of a thousand columns would be most of the memory.
      const part = new DigestState(this.#shape.type, this.#shape.accuracy);
      part.addVector(vector, start, end, weights);
      this.digest.merge(part);
    } else this.digest?.addVector(vector, start, end, null);
    for (const aggregator of this.extremes ? this.#shape.extremes : []) {
      const extreme = aggregator.create();
      extreme.addVector(vector, start, end, null);
      this.#cover(aggregator.finish(extreme));
    }
  }

  merge(other: ColumnSketches): void {
    this.items.merge(other.items);
    this.distinct.merge(other.distinct);
    if (other.digest) this.digest?.merge(other.digest);
    if (other.extremes) for (const value of other.extremes) this.#cover(value);
    else this.extremes = undefined;
  }

  /** These sketches under a wider type. */
  widened(shape: ColumnShape): ColumnSketches {
    const [from, wider] = [this.#shape.type, new ColumnSketches(shape)];
    if (this.items.count === 0) return wider;
    wider.items = this.items.converted(shape.type, widening(from, shape.type));
    wider.distinct.merge(this.distinct);
    // The least of some numbers is not the least of their texts.
    if (shape.type.kind === "string") wider.extremes = undefined;
    else {
      for (const value of this.extremes ?? []) wider.#cover(widening(from, shape.type)(value));
      wider.digest = this.digest?.widened(shape.type);
    }
    return wider;
  }

  serialize(): Datum {
    return [
      this.items.toPartial(),
      this.distinct.toBytes(),
      this.digest?.toBytes() ?? null,
      this.extremes ?? null,
    ];
  }

  static deserialize(shape: ColumnShape, partial: Datum): ColumnSketches {
    const [items, distinct, digest, extremes] = partial as [
      Datum,
      Uint8Array,
      Uint8Array | null,
      [Datum, Datum] | null,
    ];
    const sketches = new ColumnSketches(shape);
    sketches.items = TopKState.fromPartial(items, shape.type, shape.items);
    sketches.distinct = HllState.fromBytes(distinct, shape.type, true);
    sketches.digest = digest ? DigestState.fromBytes(digest) : undefined;
    sketches.extremes = extremes ?? undefined;
    return sketches;
  }

  /** A value must count once, whether it came before the first word, as a number or a time, or after it as text. */
  #addMixed(vector: Vector, start: number, end: number, weights: Float64Array | null): void {
    for (let row = start; row < end; row++) {
      const text = datumAt(vector, row) as string | null;
      if (text === null) continue;
      const [type, value] = quantityIn(text) ?? [STRING, text];
      const item = toText(type, value);
      this.items.add(item, weights?.[row] ?? 1);
      this.distinct.add(value, 1, type);
      this.#cover(item);
    }
  }

  #cover(value: Datum): void {
    if (value === null || this.extremes === undefined) return;
    const [min, max] = this.extremes;
    const order = (other: Datum): number => compareDatums(this.#shape.type, value, other);
    this.extremes = [min === null || order(min) < 0 ? value : min, order(max) > 0 ? value : max];
  }
}

/** Unlike a key's, this conversion may round a long integer that meets a fraction, rather than end the run. */
export function widening(from: SqlType, to: SqlType): (value: Datum) => Datum {
  return to.kind === "string" ? keyConverter(from, to) : converter(from, to);
}

/** The spellings that a reader takes for a number or a time. With a leading zero, digits are a code. */
const SPELLINGS: readonly (readonly [RegExp, SqlType])[] = [
  [/^-?(0|[1-9]\d{0,17})$/, BIGINT],
  [/^-?(0|[1-9]\d*)\.\d+$/, DOUBLE],
  [/^\d{4}-\d\d-\d\d$/, DATE],
  [/^\d{4}-\d\d-\d\d[T ]\d\d:/, TIMESTAMP],
];

function quantityIn(text: string): [SqlType, NonNullable<Datum>] | undefined {
  const type = SPELLINGS.find(([pattern]) => pattern.test(text))?.[1];
  const value = type && parseScalar(type, text);
  return type && value !== undefined ? [type, value] : undefined;
}
