import { BallparkError, quote } from "../../error.js";
import { compareDatums, type Datum } from "../../values/datum.js";
import { toDatum } from "../../values/javascript.js";
import type { SqlType } from "../../values/types.js";
import { addAll } from "../common/add-all.js";
import { checkIterable, wrongType } from "../common/arguments.js";
import type { Packers } from "../common/packing.js";
import { checkWeight } from "../common/state.js";
import { formOf, inForm, type ValueForm } from "../common/value-form.js";
import type { QuantileState } from "./state.js";

/** A quantile state that takes and gives JavaScript values: the working part of `KllSketch` and `TDigest`. */
export class JavaScriptSketch<State extends QuantileState<State>, Value> {
  state: State;
  readonly #stateFor: ((firstValue: unknown) => State) | undefined;
  /** That of the first value added. */
  form: ValueForm | undefined;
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
    const state = (this.state.type.kind === "null" && this.#stateFor?.(value)) || this.state;
    state.add(datumToAdd(state.type, value), times);
    this.state = state;
    this.form ??= formOf(value);
    this.#takesNumbers = state.type.kind === "double";
  }

  addAll(values: Iterable<unknown>, packers: Packers): void {
    const bulk = () => this.form && { type: this.state.type, state: this.state };
    addAll("values", values, { add: (value) => this.add(value, 1), bulk }, packers);
  }

  merge(other: JavaScriptSketch<State, Value>): void {
    this.state.merge(other.state);
    this.form ??= other.form;
  }

  valueOfDatum(datum: Datum): Value | null {
    return inForm(this.form, this.state.type, datum) as Value | null;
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

  /** What `console.log` shows. */
  summary(): object {
    const { count, rankError } = this.state;
    const [min, p50, p99, max] = this.state
      .quantiles([0, 0.5, 0.99, 1])
      .map((datum) => this.valueOfDatum(datum));
    return count === 0 ? { count } : { count, rankError, min, p50, p99, max };
  }

  #datumToRank(value: unknown): Datum {
    const datum = toDatum(this.state.type, value);
    if (datum === null) throw wrongType("A value to rank", "of the sketch's type", value);
    return datum;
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
