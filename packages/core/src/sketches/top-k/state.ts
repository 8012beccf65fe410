import { advise, BallparkError, option, say } from "../../error.js";
import { datumOfId, idOfDatum } from "../../keys/datum-keys.js";
import { NO_ROOM } from "../../keys/key-table.js";
import { packCounted, unpackCounted } from "../../values/counted.js";
import type { Datum } from "../../values/datum.js";
import { DOUBLE, type SqlType, sameType, typeName } from "../../values/types.js";
import type { Vector } from "../../values/vector.js";
import { ByteReader } from "../common/byte-reader.js";
import { ByteWriter } from "../common/byte-writer.js";
import { addCounts, type SketchState, totalWeight } from "../common/state.js";
import { Counters } from "./counters.js";
import type { Frequency, FrequentItem } from "./frequency.js";
import { imageBytes, readImage, writeImage } from "./image.js";
import { highestIds } from "./ranking.js";

const NULL_COUNT_BYTES = 8;

/** The frequent items of one SQL type. `TopKSketch` states the guarantee. */
export class TopKState implements SketchState<TopKState> {
  readonly accuracy: number;
  #type: SqlType;
  #counters: Counters;
  #nullCount = 0;

  /** `accuracy` has passed `checkTopKAccuracy`. */
  constructor(type: SqlType, accuracy: number, counters = new Counters(accuracy)) {
    this.accuracy = accuracy;
    this.#type = type;
    this.#counters = counters;
  }

  /**
   * Reads the `sketch` field of Spark's state. Spark's combine can leave more items in it than `accuracy`
   * asks for, and all are kept.
   */
  static fromBytes(bytes: Uint8Array, type: SqlType, accuracy: number): TopKState {
    const reader = new ByteReader(bytes, "INVALID_SKETCH_BUFFER", `a top-k state of ${typeName(type)}`);
    const state = new TopKState(type, accuracy, readImage(reader, type, accuracy));
    state.#nullCount = reader.count("the null count", false);
    reader.expectEnd();
    return state;
  }

  /**
   * Reads a DataSketches frequent-items image, bare or with Spark's null count after it. It records a
   * table size, but no accuracy.
   */
  static fromImage(bytes: Uint8Array, type: SqlType, accuracy?: number): TopKState {
    const subject = `a frequent-items sketch of ${typeName(type)}`;
    const reader = new ByteReader(bytes, "INVALID_SKETCH_BUFFER", subject);
    const counters = readImage(reader, type, accuracy);
    const state = new TopKState(type, counters.accuracy, counters);
    if (reader.remaining === NULL_COUNT_BYTES) state.#nullCount = reader.count("the null count", false);
    reader.expectEnd();
    return state;
  }

  static fromPartial(partial: Datum, type: SqlType, accuracy: number): TopKState {
    const [lgMaxSize, weight, offset, nullCount, items] = partial as [number, number, number, number, Datum];
    const counters = Object.assign(new Counters(accuracy, lgMaxSize), { weight, offset });
    counters.addCounted(unpackCounted(type, items));
    const state = new TopKState(type, accuracy, counters);
    state.#nullCount = nullCount;
    return state;
  }

  /** Changes only when a VOID state takes the type of one merged into it. */
  get type(): SqlType {
    return this.#type;
  }

  get count(): number {
    return this.#counters.weight;
  }

  /** NULLs that Spark counted. None are counted here. */
  get nullCount(): number {
    return this.#nullCount;
  }

  /** The gap between every item's bounds. */
  get maxError(): number {
    return this.#counters.offset;
  }

  get isExact(): boolean {
    return this.#counters.offset === 0;
  }

  /** How many items have a counter. */
  get retained(): number {
    return this.#counters.table.size;
  }

  get byteSize(): number {
    return this.#counters.byteSize;
  }

  addVector(vector: Vector, start: number, end: number, weights: Float64Array | null): void {
    if (this.#type.kind === "null") return;
    const counters = this.#counters;
    counters.weight = addCounts(counters.weight, totalWeight(vector.valid, start, end, weights));
    // A row of weight 0 must not take a counter, so the runs between such rows go in one by one.
    for (let row = start; row < end; row++) {
      const runStart = row;
      if (weights === null) row = end;
      else while (row < end && weights[row] > 0) row++;
      counters.addRows(vector, runStart, row, weights);
    }
  }

  add(item: Datum, weight: number): void {
    if (item === null || weight === 0) return;
    const counters = this.#counters;
    const total = addCounts(counters.weight, weight);
    while (!counters.increase(counters.idOf(this.#type, item), weight)) counters.purge();
    counters.weight = total;
  }

  /** Adds values whose items are unknown, except that none came more than `mostOfOne` times. */
  addUnseen(weight: number, mostOfOne: number): void {
    this.#counters.weight = addCounts(this.count, weight);
    this.#counters.offset += mostOfOne;
  }

  merge(other: TopKState): void {
    const type = this.#type.kind === "null" ? other.#type : this.#type;
    if (other.#type.kind !== "null" && !sameType(type, other.#type)) {
      throw new BallparkError(
        "APPROX_TOP_K_SKETCH_TYPE_NOT_MATCH",
        `A top-k state of ${typeName(other.#type)} cannot merge into one of ${typeName(type)}. Build both on one type.`,
      );
    }
    const collated = [type, other.#type].find((either) => "collation" in either);
    if (collated && this.count > 0 && other.count > 0) {
      const cause = `Spark built these top-k states with the collation ${collated.collation}, so one item may have another spelling in each, and merging them here would count those apart.`;
      throw new BallparkError(
        "UNSUPPORTED_FEATURE",
        advise(
          cause,
          say`merge them on Spark with ${option("remote")}`,
          "build them on lower(column) or another plain STRING",
        ),
      );
    }
    const nullCount = addCounts(this.#nullCount, other.#nullCount);
    this.#counters.weight = addCounts(this.count, other.count);
    this.#nullCount = nullCount;
    this.#type = collated ?? type;
    this.#counters.absorb(other.#counters, type);
  }

  widened(): TopKState {
    return this.converted(DOUBLE, (item) => {
      if (typeof item !== "bigint" || BigInt(Number(item)) === item) return Number(item);
      throw new BallparkError(
        "CAST_OVERFLOW",
        `The items mix fractions with ${item}, which a DOUBLE cannot tell from its neighbours. Read them as STRING or DECIMAL.`,
      );
    });
  }

  clear(): void {
    this.#counters.clear();
    this.#nullCount = 0;
  }

  /** A copy with items of another type. `convert` must keep different items apart. */
  converted(type: SqlType, convert: (item: Datum) => Datum): TopKState {
    const { lgMaxSize, table, counts, offset, weight } = this.#counters;
    const copy = new TopKState(type, this.accuracy, new Counters(this.accuracy, lgMaxSize, table.size));
    for (let id = 0; id < table.size; id++) copy.add(convert(datumOfId(table, this.#type, id)), counts[id]);
    copy.#counters.weight = weight;
    copy.#counters.offset = offset;
    copy.#nullCount = this.#nullCount;
    return copy;
  }

  /** By descending count, then by ascending item. */
  top(k: number): FrequentItem<Datum>[] {
    if (k <= 0) return [];
    const { table, counts } = this.#counters;
    // A higher counter always gives a higher count.
    return highestIds(this.#counters, this.#type, k).map((id) => {
      const { count, lower, upper } = this.#bounds(counts[id]);
      return { item: datumOfId(table, this.#type, id), count, lower, upper };
    });
  }

  frequencyOf(item: NonNullable<Datum>): Frequency {
    const id = idOfDatum(this.#counters.table, this.#type, item, 0);
    return this.#bounds(id === NO_ROOM ? 0 : this.#counters.counts[id]);
  }

  /** The `sketch` field of Spark's state. */
  toBytes(): Uint8Array<ArrayBuffer> {
    const writer = new ByteWriter(imageBytes(this.#type, this.#counters) + NULL_COUNT_BYTES);
    writeImage(writer, this.#type, this.#counters);
    writer.count(this.#nullCount, false);
    return writer.finish();
  }

  /** For another thread. Unlike the bytes, it is copied by whole arrays, and needs no checking. */
  toPartial(): Datum {
    const { lgMaxSize, weight, offset } = this.#counters;
    return [lgMaxSize, weight, offset, this.#nullCount, packCounted(this.#counters.counted(this.#type))];
  }

  #bounds(lower: number): Frequency {
    const upper = lower + this.maxError;
    return { count: lower >= this.maxError ? upper : lower, lower, upper };
  }
}
