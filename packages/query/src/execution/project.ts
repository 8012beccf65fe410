import type { Batch, SourceField } from "@ballpark/readers";
import { type Request, Requests } from "../analysis/requests.js";
import type { Output } from "../analysis/select.js";
import { type Compiled, evaluate } from "../expressions/compiled.js";
import { filterBatch, pickRows } from "../expressions/filter.js";
import type { Meter } from "../expressions/meter.js";
import { Retyping, typingOf } from "../expressions/retyping.js";
import { everyRow } from "../expressions/selection.js";
import { batchBytes } from "../expressions/size.js";
import type { Expression } from "../plan/plan.js";
import { type Budget, STEPS } from "./budget.js";
import type { Table } from "./table.js";

interface Code {
  readonly filter: Compiled | undefined;
  readonly columns: readonly Compiled[];
  readonly meter: Meter;
}

/**
 * The rows that pass `filter`, as `outputs`. Only the outputs that are asked for are computed, and one
 * that is a plain column is asked of the input as it was asked here, so a subquery costs no type inference.
 */
export function project(
  input: Table,
  outputs: readonly Output[],
  filter: Expression | undefined,
  budget: Budget,
): Table {
  function compile(bind: (requests: Requests) => Expression[]): [Request[], Retyping<Code>] {
    const requests = new Requests(input.fields);
    const [condition, columns] = [requests.bind(filter, "condition"), bind(requests)];
    const retyping = new Retyping(typingOf(requests.list), budget, (compiler) => ({
      filter: compiler.condition(condition),
      columns: columns.map((column) => compiler.expression(column)),
      meter: compiler.meter,
    }));
    return [requests.list, retyping];
  }

  const [, { code }] = compile((requests) => outputs.map(({ expression }) => requests.bind(expression)));
  const columns = new Requests(input.fields);
  return {
    fields: outputs.map(({ expression, alias: name }, i): SourceField => {
      const field = columns.fieldOf(expression);
      return field
        ? { ...field, name, unlisted: false }
        : { name, type: code.columns[i].type, inferred: false };
    }),
    async *scan(wanted) {
      const [requests, retyping] = compile((list) =>
        wanted.map((request) => list.forward(outputs[request.column].expression, request)),
      );
      const width = requests.length + wanted.length;
      for await (const whole of input.scan(requests)) {
        for (const batch of piecesOf(whole, width)) {
          budget.spend(width * (STEPS.call + batch.length * STEPS.value));
          const result = retyping.run(batch, apply);
          // The result stays in memory while the steps above work on it.
          const bytes = batchBytes(result.length, wanted.length) + retyping.code.meter.held;
          try {
            budget.charge(bytes);
            yield result;
          } finally {
            budget.charge(-bytes);
          }
        }
      }
    },
  };
}

/** A batch is cut to about this size, so that a wide SELECT takes no more memory than a narrow one. */
const PIECE_BYTES = 2_097_152;

export function* piecesOf(batch: Batch, width: number, bytes = PIECE_BYTES): Generator<Batch> {
  const length = Math.ceil(bytes / batchBytes(1, width));
  if (batch.length <= length) {
    yield batch;
    return;
  }
  const rows = everyRow(batch.length);
  for (let start = 0; start < rows.length; start += length)
    yield pickRows(batch, rows.subarray(start, start + length));
}

function apply(code: Code, unfiltered: Batch): Batch {
  const batch = filterBatch(code.filter, unfiltered);
  return { ...batch, vectors: code.columns.map((column) => evaluate(column, batch)) };
}
