import { resolveLimits } from "@ballpark/core";
import { type Engine, localEngine } from "@ballpark/query";
import { findName } from "@ballpark/query/planning";
import type { ReadOptions } from "@ballpark/readers";
import { parseAddress } from "./connect/address.js";
import { Session } from "./connect/session.js";
import { Cluster } from "./plan/cluster.js";
import { type OpenTable, Placement } from "./plan/placement.js";
import { checkSparkReadOptions, openTable, type SparkReadOptions } from "./plan/sources.js";

/** Paths by the name that SQL gives them. Any other name is one of the cluster's tables. */
type NamedPaths = ReadonlyMap<string, readonly string[]>;

export interface SparkEngine extends Engine {
  /** An engine in the same session, which reads files in another way. */
  reading(options: ReadOptions): Engine;
  /** Ends the session on the server, and any job still running in it. */
  close(): Promise<void>;
}

/** Runs plans on the cluster behind a Spark Connect server, which is not called until the first run. */
export function sparkEngine(
  connectionString: string,
  readOptions: ReadOptions = {},
  named: NamedPaths = new Map(),
): SparkEngine {
  const session = new Session(parseAddress(connectionString));
  const reading = (options: ReadOptions): Engine => engineOf(session, checkSparkReadOptions(options), named);
  return { ...reading(readOptions), reading, close: () => session.close() };
}

function engineOf(session: Session, options: SparkReadOptions, named: NamedPaths): Engine {
  return {
    lacksPercentileStates: true,
    async run(relation, { limits, signal } = {}) {
      const cluster = new Cluster(session, resolveLimits(limits), signal);
      await session.configure(signal);
      const { plan } = await new Placement(cluster, opener(cluster, options, named)).place(relation);
      // The local run's report counts the states that it was sent, not the rows that Spark read.
      const { fields, rows } = await localEngine().run(plan, { limits, signal });
      return { fields, rows, report: { notices: [] } };
    },
  };
}

function opener(cluster: Cluster, options: SparkReadOptions, named: NamedPaths): OpenTable {
  const names = [...named.keys()];
  return async (table) => {
    const qualifier = table.kind === "table" ? table.path.at(-1) : undefined;
    const paths = table.kind === "table" && named.get(names[findName(names, table.path.join("."))]);
    return { ...(await openTable(cluster, paths ? { kind: "path", paths } : table, options)), qualifier };
  };
}
