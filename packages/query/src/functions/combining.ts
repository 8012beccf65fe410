import { type Datum, datumAt, type SqlType, type Vector } from "@ballpark/core";
import type { Compiled } from "../expressions/compiled.js";
import type { Accumulator, Aggregator } from "./definition.js";

interface Mergeable {
  readonly byteSize: number;
}

/** How one kind of stored state is combined. */
export interface StateCodec<State extends Mergeable> {
  read(stored: NonNullable<Datum>): State;
  write(state: State): Datum;
  /** May change and return either. `into` is undefined for the first state. */
  merge(into: State | undefined, other: State): State;
  /** The result when there were no states. */
  empty(): State;
}

class Combination<State extends Mergeable> implements Accumulator {
  readonly #codec: StateCodec<State>;
  state: State | undefined;

  constructor(codec: StateCodec<State>, state?: State) {
    this.#codec = codec;
    this.state = state;
  }

  get byteSize(): number {
    return this.state?.byteSize ?? 0;
  }

  addVector(vector: Vector, start: number, end: number): void {
    for (let row = start; row < end; row++) {
      const stored = datumAt(vector, row);
      if (stored !== null) this.state = this.#codec.merge(this.state, this.#codec.read(stored));
    }
  }

  merge(other: this): void {
    if (other.state) this.state = this.#codec.merge(this.state, other.state);
  }
}

/** The aggregate that merges a column of stored states, skipping NULLs. */
export function combining<State extends Mergeable>(
  input: Compiled,
  type: SqlType,
  codec: StateCodec<State>,
): Aggregator<Combination<State>> {
  return {
    input,
    type,
    rowByRow: true,
    create: () => new Combination(codec),
    serialize: ({ state }) => (state ? codec.write(state) : null),
    deserialize: (partial) => new Combination(codec, partial === null ? undefined : codec.read(partial)),
    widen: ({ state }) => new Combination(codec, state),
    finish: ({ state }) => codec.write(state ?? codec.empty()),
  };
}
