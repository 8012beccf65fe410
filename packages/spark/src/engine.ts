import { BallparkError } from "@ballpark/core";
import type { Engine } from "@ballpark/query";
import type { ReadOptions } from "@ballpark/readers";

export interface SparkEngine extends Engine {
  close(): Promise<void>;
}

export function sparkEngine(_connectionString: string, _readOptions: ReadOptions = {}): SparkEngine {
  return {
    lacksPercentileStates: true,
    run: () =>
      Promise.reject(new BallparkError("UNSUPPORTED_FEATURE", "The cluster engine runs no plans yet.")),
    close: async () => {},
  };
}
