import { checkWeight, DOUBLE, type Float64Vector, flatten, isNumeric, type Vector } from "@ballpark/core";
import type { Batch } from "@ballpark/readers";
import type { Request } from "../analysis/requests.js";
import type { Grouping } from "../analysis/select.js";
import type { Compiler } from "../expressions/compile.js";
import { atRow, type Compiled, castTo, evaluate } from "../expressions/compiled.js";
import { filterBatch } from "../expressions/filter.js";
import { expectType } from "../functions/arguments.js";
import type { Aggregator } from "../functions/definition.js";

/** An aggregation whose slots are its requests. Plain data: all that a thread needs to run it. */
export interface Stage extends Grouping {
  readonly requests: readonly Request[];
}

export interface StageCode {
  readonly where: Compiled | undefined;
  readonly keys: readonly Compiled[];
  readonly aggregators: readonly Aggregator[];
  readonly weights: readonly (Compiled | undefined)[];
}

/** What each aggregate takes of some rows. */
export interface Inputs {
  /** Null for a constant, which need not be copied or sorted with the rows. */
  readonly values: readonly (Vector | null)[];
  readonly weights: readonly (Float64Array | null)[];
}

/** A batch's rows that passed the filter, as what the groups and aggregates take. */
export interface StageInput extends Inputs {
  readonly batch: Batch;
  readonly keys: readonly Vector[];
}

export function compileStage(stage: Stage, compiler: Compiler): StageCode {
  return {
    where: compiler.condition(stage.where),
    keys: stage.keys.map((key) => compiler.expression(key)),
    aggregators: stage.aggregates.map((call) => compiler.aggregate(call)),
    weights: stage.aggregates.map(({ weight }) => weight && weighing(compiler.expression(weight))),
  };
}

export function evaluateStage(code: StageCode, unfiltered: Batch): StageInput {
  const batch = filterBatch(code.where, unfiltered);
  return {
    batch,
    keys: code.keys.map((key) => evaluate(key, batch)),
    values: code.aggregators.map(({ input }) =>
      input.constant === undefined ? evaluate(input, batch) : null,
    ),
    weights: code.weights.map((weight) => (weight ? weightsOf(evaluate(weight, batch), batch) : null)),
  };
}

function weighing(weight: Compiled): Compiled {
  return castTo(
    DOUBLE,
    expectType(weight, { of: "a weighted sketch", name: "the weight" }, isNumeric, "an integer"),
  );
}

function weightsOf(vector: Vector, batch: Batch): Float64Array {
  const { values, valid } = flatten(vector, batch.length) as Float64Vector;
  let row = 0;
  try {
    for (; row < batch.length; row++) checkWeight(valid?.[row] === 0 ? null : values[row]);
  } catch (error) {
    throw atRow(error, batch, row);
  }
  return values;
}
