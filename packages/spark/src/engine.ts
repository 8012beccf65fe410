import { BallparkError, resolveLimits, worded } from "@ballpark/core";
import {
  type Engine,
  localEngine,
  type NamedTable,
  type PathTable,
  type Relation,
  replaceTables,
} from "@ballpark/query";
import { findName } from "@ballpark/query/planning";
import type { ReadOptions } from "@ballpark/readers";
import { parseAddress } from "./connect/address.js";
import { Session } from "./connect/session.js";
import { Cluster } from "./plan/cluster.js";
import { Placement } from "./plan/placement.js";
import { tableReader } from "./plan/sources.js";

export interface SparkEngine extends Engine {
  /** Ends the session on the server, and any job still running in it. */
  close(): Promise<void>;
}

/**
 * Runs plans on the cluster behind a Spark Connect server, which is not called until the first run.
 * `named` gives names to paths. Any other name is one of the cluster's tables.
 */
export function sparkEngine(
  connectionString: string,
  readOptions: ReadOptions = {},
  named: ReadonlyMap<string, readonly string[]> = new Map(),
): SparkEngine {
  const read = tableReader(readOptions);
  const session = new Session(parseAddress(connectionString));
  const names = [...named.keys()];

  function locate(table: NamedTable | PathTable): Relation {
    if (table.kind === "path") return read(table);
    const paths = named.get(names[findName(names, table.path.join("."))]);
    return read(paths ? { kind: "path", paths } : table);
  }

  return {
    isRemote: true,
    close: () => session.close(),
    async run(relation, { limits, signal, onProgress, interim, wording } = {}) {
      if (interim !== undefined) {
        throw new BallparkError(
          "UNSUPPORTED_FEATURE",
          "Spark gives no answer before its job ends, so there is nothing to refresh.",
        );
      }
      const placement = new Placement(new Cluster(session, resolveLimits(limits), { signal, onProgress }));
      await session.configure(signal);
      const { plan } = await placement.place(replaceTables(relation, locate));
      // The local run's report counts the states that it was sent, not the rows that Spark read.
      const { fields, rows, report } = await localEngine().run(plan, { limits, signal, wording });
      const notices = [...placement.notices.map((notice) => worded(notice, wording)), ...report.notices];
      return { fields, rows, report: { notices: [...new Set(notices)] } };
    },
  };
}
