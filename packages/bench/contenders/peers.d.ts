// The parts of the npm peers that are used. They are installed only when the benchmark runs.

declare module "tdigest" {
  export class TDigest {
    push(values: readonly number[]): void;
    percentile(percentages: readonly number[]): number[];
  }
}

declare module "@datadog/sketches-js" {
  class DDSketch {
    accept(value: number): void;
    getValueAtQuantile(percentage: number): number;
  }
  const exported: { DDSketch: typeof DDSketch };
  export default exported;
}

declare module "bloom-filters" {
  class TopK {
    constructor(k: number, errorRate: number, accuracy: number);
    add(item: string): void;
    values(): { value: string; frequency: number }[];
  }
  const exported: { TopK: typeof TopK };
  export default exported;
}

declare module "@duckdb/node-api" {
  interface Connection {
    runAndReadAll(sql: string): Promise<{ getRows(): unknown[][] }>;
  }
  export const DuckDBInstance: { create(): Promise<{ connect(): Promise<Connection> }> };
}

declare module "zstddec/stream" {
  export class ZSTDDecoder {
    init(): Promise<void>;
    decodeStreaming(chunks: Iterable<Uint8Array>): Iterable<Uint8Array>;
  }
}
