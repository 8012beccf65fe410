// With many small groups, answering them takes as long as reading their rows did, so the workers share that too.

import { setImmediate as yieldToEvents } from "node:timers/promises";
import type { Limits } from "@ballpark/core";
import type { Batch } from "@ballpark/readers";
import { Aggregation } from "../execution/aggregation.js";
import { answerRange, type RangeValues, type Unanswered } from "../execution/answers.js";
import { Budget } from "../execution/budget.js";
import type { Run } from "../execution/run.js";
import type { Stage } from "../execution/stage.js";
import type { Typing } from "../expressions/compile.js";
import { inOrder, type Pieces } from "./in-order.js";
import type { Thread } from "./thread.js";

/** Plain data: all that a thread needs. */
export interface FinishTask {
  readonly kind: "finish";
  readonly stage: Stage;
  readonly typing: Typing;
  readonly limits: Limits;
  readonly range: Unanswered;
}

/** With fewer, the main thread is done before a worker has compiled the same code. */
const LEAST_SHARED_RANGES = 32;

export function finishRange({ stage, typing, limits, range }: FinishTask): RangeValues {
  const budget = new Budget(limits);
  return answerRange(new Aggregation(stage, budget, typing).aggregators, range, budget);
}

export async function* finishOnThreads(
  total: Aggregation,
  run: Run,
  workers: readonly Thread[],
): AsyncGenerator<Batch> {
  const answers = total.finish();
  // Work that is limited has to be counted in one place.
  if (answers.rangeCount < LEAST_SHARED_RANGES || workers.length === 0 || run.budget.countsWork) {
    for (const worker of workers) worker.stop();
    yield* answers;
    return;
  }
  const { stage, typing } = total;
  const pieces: Pieces<RangeValues> = {
    count: answers.rangeCount,
    perWorker: 2,
    async here(index) {
      await yieldToEvents();
      // The error to report is that of the first range that has one, and states can be answered only once.
      try {
        return answers.hasStates(index) ? undefined : answers.values(index);
      } catch {
        return undefined;
      }
    },
    async there(worker, index) {
      if (answers.hasStates(index)) return undefined;
      return worker.perform({
        kind: "finish",
        stage,
        typing,
        limits: run.limits,
        range: answers.portable(index),
      });
    },
  };
  for await (const [index, values] of inOrder(pieces, workers)) {
    run.checkpoint();
    yield answers.batch(index, values ?? answers.values(index));
  }
}
