import { isNested, type Limits, type SqlType, STRING, sameType } from "@ballpark/core";
import type { Batch } from "@ballpark/readers";
import type { Budget } from "../execution/budget.js";
import { keyConverter } from "./cast.js";
import { commonType } from "./common-type.js";
import { Compiler, ItemTypeFound, type Typing } from "./compile.js";
import { castTo, evaluate, input } from "./compiled.js";

/**
 * Keeps compiled code in step with types that only the data can tell. A stream is read once, so when a
 * column widens, as integers do at their first fraction, or a stored state first shows its item type, the code
 * is compiled again and goes on from the same batch.
 */
export class Retyping<Code> {
  readonly #bounds: Budget | Limits;
  readonly #compile: (compiler: Compiler) => Code;
  #typing: Typing;
  #code: Code;

  constructor(typing: Typing, bounds: Budget | Limits, compile: (compiler: Compiler) => Code) {
    this.#bounds = bounds;
    this.#compile = compile;
    this.#typing = typing;
    this.#code = this.#build();
  }

  get code(): Code {
    return this.#code;
  }

  get typing(): Typing {
    return this.#typing;
  }

  /** `work` may be run more than once, so it must change nothing. */
  run<Result>(batch: Batch, work: (code: Code, batch: Batch) => Result): Result {
    this.include({ slots: batch.vectors.map((vector) => vector.type), items: [] });
    const vectors = batch.vectors.map((vector, i) => {
      const type = this.#typing.slots[i];
      // Values that become text are spelled as they were written, and not as CAST would.
      return evaluate(
        castTo(type, input(vector.type, i), type.kind === "string" ? keyConverter : undefined),
        batch,
      );
    });
    for (;;) {
      try {
        return work(this.#code, { length: batch.length, vectors, locate: (row) => batch.locate(row) });
      } catch (error) {
        this.#learn(error);
        this.#code = this.#build();
      }
    }
  }

  /** Widens the types so that they hold those of another part of the data too. */
  include(other: Typing): void {
    const { slots, items } = this.#typing;
    const wider = slots.map((type, i) => commonType(type, other.slots[i]) ?? widerOf(type, other.slots[i]));
    const isNews = (type: SqlType | undefined, call: number): boolean => type !== undefined && !items[call];
    if (wider.every((type, i) => sameType(type, slots[i])) && !other.items.some(isNews)) return;
    const length = Math.max(items.length, other.items.length);
    this.#typing = {
      slots: wider,
      items: Array.from({ length }, (_, call) => items[call] ?? other.items[call]),
    };
    this.#code = this.#build();
  }

  #build(): Code {
    for (;;) {
      try {
        return this.#compile(new Compiler(this.#typing, this.#bounds));
      } catch (error) {
        this.#learn(error);
      }
    }
  }

  #learn(error: unknown): void {
    if (!(error instanceof ItemTypeFound)) throw error;
    const items = [...this.#typing.items];
    items[error.call] = error.type;
    this.#typing = { ...this.#typing, items };
  }
}

/** Unlike values meet as text. A stored state's type only becomes known, so there the later one counts. */
function widerOf(earlier: SqlType, later: SqlType): SqlType {
  if (earlier.kind === "string" || later.kind === "string") return STRING;
  return isNested(earlier) || isNested(later) ? later : STRING;
}

export function typingOf(columns: readonly { readonly type: SqlType }[]): Typing {
  return { slots: columns.map((column) => column.type), items: [] };
}
