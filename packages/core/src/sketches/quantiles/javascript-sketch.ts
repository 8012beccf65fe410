import { BallparkError, located, quote } from "../../error.js";
import { compareDatums, type Datum } from "../../values/datum.js";
import { toDatum } from "../../values/javascript.js";
import type { SqlType } from "../../values/types.js";
import { checkIterable, wrongType } from "../common/arguments.js";
import { asVector } from "../common/as-vector.js";
import { checkWeight } from "../common/state.js";
import { inFormOf } from "../common/value-form.js";
import type { QuantileState } from "./state.js";

/** How many numbers of a plain array or a narrow typed array go to the state at once. */
const BLOCK = 1024;
const block = /* @__PURE__ */ new Float64Array(BLOCK);

/** A quantile state that takes and gives JavaScript values: the working part of `KllSketch` and `TDigest`. */
export class JavaScriptSketch<State extends QuantileState<State>, Value> {
  state: State;
  readonly #stateFor: ((firstValue: unknown) => State) | undefined;
  /** The first value added, whose JavaScript type results take. */
  #example: unknown;
  /** Whether any number may go to the state as it is. */
  #takesNumbers = false;

  /** A state of type VOID is replaced by `stateFor` its first value. */
  constructor(state: State, stateFor?: (firstValue: unknown) => State) {
    this.state = state;
    this.#stateFor = stateFor;
  }

  add(value: unknown, weight: unknown): void {
    if (weight === 1 && typeof value === "number" && this.#takesNumbers) this.state.add(value, 1);
    else this.#addChecked(value, weight);
  }

  #addChecked(value: unknown, weight: unknown): void {
    const times = weight === 1 ? 1 : checkWeight(weight);
    if (value === null || value === undefined) return;
    if (this.#example !== undefined) {
      this.state.add(datumToAdd(this.state.type, value), times);
      return;
    }
    const state = (this.state.type.kind === "null" && this.#stateFor?.(value)) || this.state;
    state.add(datumToAdd(state.type, value), times);
    this.state = state;
    this.#example = value;
    this.#takesNumbers = state.type.kind === "double";
  }

  addAll(values: Iterable<unknown>): void {
    if (Array.isArray(values) || (ArrayBuffer.isView(values) && "length" in values)) {
      const list = values as ArrayLike<unknown>;
      for (let index = 0; index < list.length; index = this.#addRun(list, index + 1))
        this.#addAt(list[index], index);
      return;
    }
    let index = 0;
    for (const value of checkIterable("values", values)) this.#addAt(value, index++);
  }

  merge(other: JavaScriptSketch<State, Value>): void {
    this.state.merge(other.state);
    this.#example ??= other.#example;
  }

  valueOfDatum(datum: Datum): Value | null {
    return inFormOf(this.#example, this.state.type, datum) as Value | null;
  }

  quantiles(percentages: Iterable<number>, check: (percentage: unknown) => number): Value[] | null {
    const checked = Array.from(checkIterable("percentages", percentages), check);
    if (this.state.count === 0) return null;
    return this.state.quantiles(checked).map((datum) => this.valueOfDatum(datum) as Value);
  }

  rank(value: unknown): number | null {
    return this.state.count === 0 ? null : this.state.ranks([this.#datumToRank(value)])[0];
  }

  cdf(splitPoints: Iterable<unknown>): number[] | null {
    const points = Array.from(checkIterable("splitPoints", splitPoints));
    if (this.state.count === 0) return null;
    const datums = points.map((point) => this.#datumToRank(point));
    const fall = datums.findIndex(
      (datum, i) => i > 0 && compareDatums(this.state.type, datums[i - 1], datum) >= 0,
    );
    if (fall < 0) return [...this.state.ranks(datums), 1];
    throw new BallparkError(
      "INVALID_ARGUMENT",
      `splitPoints must ascend strictly; found ${quote(points[fall])} after ${quote(points[fall - 1])}.`,
    );
  }

  histogram(splitPoints: Iterable<unknown>): number[] | null {
    // Through whole counts: 0.3 - 0.2 is not 0.1.
    const { count } = this.state;
    const counts = this.cdf(splitPoints)?.map((rank) => Math.round(rank * count));
    return counts?.map((upTo, i) => (upTo - (counts[i - 1] ?? 0)) / count) ?? null;
  }

  #datumToRank(value: unknown): Datum {
    const datum = toDatum(this.state.type, value);
    if (datum === null) throw wrongType("A value to rank", "of the sketch's type", value);
    return datum;
  }

  #addAt(value: unknown, index: number): void {
    try {
      this.add(value, 1);
    } catch (error) {
      throw located(error, `Index ${index}`);
    }
  }

  /** Adds in bulk as many values from `start` on as cannot fail. Returns where it stopped. */
  #addRun(list: ArrayLike<unknown>, start: number): number {
    const { state } = this;
    if (this.#example === undefined || state.count + list.length > Number.MAX_SAFE_INTEGER) return start;
    const whole = asVector(state.type, list);
    if (whole !== undefined) {
      state.addVector(whole, start, list.length, null);
      return list.length;
    }
    if (state.type.kind !== "double") return start;
    const rows = packNumbers(list, start);
    state.addVector({ layout: "float64", type: state.type, valid: null, values: block }, 0, rows, null);
    return start + rows;
  }
}

/** `toDatum`, with the common cases first. Both states take a BIGINT as a safe integer. */
function datumToAdd(type: SqlType, value: unknown): Datum {
  const { kind } = type;
  if (typeof value === "number") {
    if (kind === "double" || (kind === "bigint" && Number.isSafeInteger(value))) return value;
    if (kind === "float" && Number.isFinite(Math.fround(value))) return Math.fround(value);
  } else if (typeof value === "bigint" && kind === "bigint" && BigInt.asIntN(64, value) === value)
    return value;
  return toDatum(type, value);
}

/** Copies values into `block` until it is full or one is not a number. Returns how many. */
function packNumbers(list: ArrayLike<unknown>, start: number): number {
  const most = Math.min(BLOCK, list.length - start);
  for (let i = 0; i < most; i++) {
    const value = list[start + i];
    if (typeof value !== "number") return i;
    block[i] = value;
  }
  return most;
}
