import type { Batch } from "@ballpark/readers";
import { asRequested, derivedField } from "../analysis/derived.js";
import { Requests } from "../analysis/requests.js";
import type { Grouping } from "../analysis/select.js";
import { Aggregation } from "./aggregation.js";
import type { Run } from "./run.js";
import type { Stage } from "./stage.js";
import type { Table } from "./table.js";

/** A row for each group: its keys, then its aggregates. */
export function aggregate(
  input: Table,
  { where, keys, aggregates, willBeSorted }: Grouping,
  run: Run,
): Table {
  const requests = new Requests(input.fields);
  const stage: Stage = {
    where: requests.bind(where, "condition"),
    keys: keys.map((key) => requests.bind(key, "item")),
    aggregates: aggregates.map((call) => requests.bind(call)),
    requests: requests.list,
    willBeSorted,
  };
  const peephole = run.peephole.take();

  async function* read(): AsyncGenerator<Batch> {
    const aggregation = new Aggregation(stage, run.budget);
    if (peephole) peephole.aggregation = aggregation;
    if (input.aggregate) {
      yield* input.aggregate(aggregation);
    } else {
      for await (const batch of input.scan(stage.requests)) aggregation.add(batch);
      yield* aggregation.finish();
    }
  }

  const fields = new Aggregation(stage, run.budget).types.map((type, i) => {
    const origin = i < keys.length ? requests.fieldOf(keys[i]) : undefined;
    return derivedField(origin?.name ?? "", type, [origin]);
  });
  return {
    fields,
    async *scan(wanted) {
      const reread = asRequested(fields, wanted);
      for await (const batch of peephole?.snapshot ?? read()) {
        yield reread({ ...batch, vectors: wanted.map(({ column }) => batch.vectors[column]) });
      }
    },
  };
}
