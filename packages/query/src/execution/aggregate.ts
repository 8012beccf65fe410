import { Requests } from "../analysis/requests.js";
import type { Grouping } from "../analysis/select.js";
import { Aggregation } from "./aggregation.js";
import { batchesOf } from "./rows.js";
import type { Run } from "./run.js";
import type { Stage } from "./stage.js";
import type { Table } from "./table.js";

/** A row for each group: its keys, then its aggregates. */
export function aggregate(input: Table, { where, keys, aggregates }: Grouping, run: Run): Table {
  const requests = new Requests(input.fields);
  const stage: Stage = {
    where: requests.bind(where),
    keys: keys.map((key) => requests.bind(key)),
    aggregates: aggregates.map((call) => requests.bind(call)),
    requests: requests.list,
  };
  const streamed = new Aggregation(stage, run.budget);
  async function stream(): Promise<Aggregation> {
    for await (const batch of input.scan(stage.requests)) streamed.add(batch);
    return streamed;
  }
  return {
    fields: streamed.types.map((type) => ({ name: "", type, inferred: false })),
    async *scan(wanted) {
      const aggregation = await (input.aggregate?.(stage) ?? stream());
      yield* batchesOf(
        aggregation.finish(),
        aggregation.types,
        wanted.map((request) => request.column),
      );
    },
  };
}
