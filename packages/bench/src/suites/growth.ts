// The command beside itself, on ten times the data and on a great many groups.

import { flights, orders } from "../data/files.js";
import { costsOf } from "../measure/costs.js";
import { ballparkCommand } from "../programs/ballpark.js";
import { type Row, ratioOfAtLeast, under } from "../report/rows.js";

const OF_FLIGHTS = [
  { command: "top-k", column: "origin" },
  { command: "percentile", column: "delay" },
] as const;
const OF_ORDERS = [
  { command: "top-k", column: "product" },
  { command: "percentile", column: "price" },
] as const;

export function* growth(rounds = 3): Iterable<Row> {
  for (const asked of OF_FLIGHTS) {
    const whole = ballparkCommand({ ...asked, file: flights(10, "csv") });
    const tenth = { ...ballparkCommand({ ...asked, file: flights(1, "csv") }), name: "100 MB" };
    const [ours, other] = costsOf([whole, tenth], rounds);
    const work = `\`${asked.command}\`, 1 GB of CSV`;
    yield { work, ours: ours.time, other: other.time, target: ratioOfAtLeast(0.1) };
    yield { work: `${work}: memory`, ours: ours.memory, other: other.memory, target: ratioOfAtLeast(0.8) };
  }
  for (const asked of OF_ORDERS) {
    const program = ballparkCommand({ ...asked, file: orders(1_000_000), groupBy: "customer" });
    const [{ time, memory }] = costsOf([program], rounds);
    const work = `\`${asked.command}\`, a million groups`;
    yield { work, ours: time, target: under(15, "s") };
    yield { work: `${work}: memory`, ours: memory, target: under(1000, "MB") };
  }
}
