import type { Batch, SourceField } from "@ballpark/readers";
import { type Request, Requests } from "../analysis/requests.js";
import type { Output } from "../analysis/select.js";
import { type Compiled, evaluate } from "../expressions/compiled.js";
import { filterBatch } from "../expressions/filter.js";
import { Retyping, typingOf } from "../expressions/retyping.js";
import { batchBytes } from "../expressions/size.js";
import type { Expression } from "../plan/plan.js";
import type { Budget } from "./budget.js";
import type { Table } from "./table.js";

interface Code {
  readonly filter: Compiled | undefined;
  readonly columns: readonly Compiled[];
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
    const [condition, columns] = [requests.bind(filter), bind(requests)];
    const retyping = new Retyping(typingOf(requests.list), budget.limits, (compiler) => ({
      filter: compiler.condition(condition),
      columns: columns.map((column) => compiler.expression(column)),
    }));
    return [requests.list, retyping];
  }

  function bindRequest(request: Request, requests: Requests): Expression {
    const { expression } = outputs[request.column];
    if (expression.kind !== "slot") return requests.bind(expression);
    const path = [input.fields[expression.index].name, ...request.path.slice(1)];
    return requests.add({ ...request, column: expression.index, path });
  }

  const [, { code }] = compile((requests) => outputs.map(({ expression }) => requests.bind(expression)));
  return {
    fields: outputs.map(({ expression, alias: name }, i): SourceField => {
      const computed = { name, type: code.columns[i].type, inferred: false };
      return expression.kind === "slot" ? { ...input.fields[expression.index], name } : computed;
    }),
    async *scan(wanted) {
      const [requests, retyping] = compile((list) => wanted.map((request) => bindRequest(request, list)));
      for await (const batch of input.scan(requests)) {
        budget.check(batchBytes(batch.length, requests.length + wanted.length));
        yield retyping.run(batch, apply);
      }
    },
  };
}

function apply(code: Code, unfiltered: Batch): Batch {
  const batch = filterBatch(code.filter, unfiltered);
  return { ...batch, vectors: code.columns.map((column) => evaluate(column, batch)) };
}
