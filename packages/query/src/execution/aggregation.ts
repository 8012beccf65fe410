// GROUP BY. An aggregation evaluates each batch (stage.ts) and hands the rows to their groups (groups.ts). It
// follows types that widen (widening.ts), and merges in what other threads aggregated (partial.ts). At the end each
// group gives a row (answers.ts).

import type { SqlType } from "@ballpark/core";
import type { Batch } from "@ballpark/readers";
import type { Typing } from "../expressions/compile.js";
import { Retyping, typingOf } from "../expressions/retyping.js";
import { batchBytes } from "../expressions/size.js";
import type { Aggregator } from "../functions/definition.js";
import type { Answers } from "./answers.js";
import { type Budget, STEPS } from "./budget.js";
import { Groups } from "./groups.js";
import type { PartialAggregation } from "./partial.js";
import { piecesOf } from "./project.js";
import { compileStage, evaluateStage, type Stage, type StageCode } from "./stage.js";
import { mergeWidened, sameTyping } from "./widening.js";

/** Under a limit on memory, a batch of many keys and aggregates is evaluated in pieces of this size. */
const PIECE_SHARE_OF_LIMIT = 1 / 8;

export class Aggregation {
  readonly stage: Stage;
  readonly #budget: Budget;
  readonly #retyping: Retyping<StageCode>;
  /** Its code lags that of `#retyping` until `#follow`. */
  #groups: Groups;
  #isFinished = false;

  constructor(stage: Stage, budget: Budget, typing = typingOf(stage.requests)) {
    this.stage = stage;
    this.#budget = budget;
    this.#retyping = new Retyping(typing, budget, (compiler) => compileStage(stage, compiler));
    this.#groups = new Groups(this.#retyping.code, budget);
  }

  get typing(): Typing {
    return this.#retyping.typing;
  }

  get aggregators(): readonly Aggregator[] {
    return this.#groups.code.aggregators;
  }

  /** Of the keys, then of the aggregates. */
  get types(): SqlType[] {
    const { keys, aggregators } = this.#groups.code;
    return [...keys, ...aggregators].map(({ type }) => type);
  }

  add(batch: Batch): void {
    const width = this.stage.keys.length + this.stage.aggregates.length;
    const bytes = PIECE_SHARE_OF_LIMIT * this.#budget.limits.maxStateBytes;
    for (const piece of piecesOf(batch, width, bytes)) this.#addPiece(piece, width);
  }

  #addPiece(batch: Batch, width: number): void {
    this.#budget.check(batchBytes(batch.length, width));
    this.#budget.spend(width * (STEPS.call + batch.length * STEPS.cell));
    const input = this.#retyping.run(batch, evaluateStage);
    this.#follow();
    this.#groups.add(input);
  }

  /** The states are let go. */
  serialize(): PartialAggregation {
    return { ...this.#groups.serialize(), typing: this.typing };
  }

  /** Merges in the part of the data that comes next. */
  absorb(part: PartialAggregation): void {
    this.#retyping.include(part.typing);
    this.#follow();
    if (sameTyping(part.typing, this.#retyping.typing)) {
      this.#groups.absorb(part);
      return;
    }
    const narrow = new Aggregation(this.stage, this.#budget, part.typing).#groups;
    narrow.absorb(part);
    mergeWidened(narrow, this.#groups);
  }

  /** A row for each group. Without keys there is one, even if no row was added. The states are let go. */
  finish(): Answers {
    this.#isFinished = true;
    return this.#groups.finish(this.stage.willBeSorted === true);
  }

  /** What `finish` would give now, unless it has been called. Nothing changes. */
  snapshot(): Batch[] | undefined {
    return this.#isFinished ? undefined : [...this.#groups.snapshot()];
  }

  /** Rebuilds the keys and states if their types have widened. */
  #follow(): void {
    const narrow = this.#groups;
    if (narrow.code === this.#retyping.code) return;
    this.#groups = new Groups(this.#retyping.code, this.#budget);
    mergeWidened(narrow, this.#groups);
  }
}
