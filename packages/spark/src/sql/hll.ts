// Spark fills the HLL sketches, and they are finished here. Spark's own bytes and estimate depend on the order
// of the rows, and these depend on the set of values alone, as in a local run.

import { arrayType, BIGINT, BINARY, type Datum, HllState, structType, vectorOf } from "@ballpark/core";
import { hashedSql } from "./hll-values.js";
import type { AggregateCall, RemoteAggregate } from "./remote-aggregate.js";
import { castSql } from "./text.js";

/** Some sketches, and a count. */
const PARTS = structType([
  { name: "col1", type: arrayType(BINARY) },
  { name: "col2", type: BIGINT },
]);

type Parts = [sketches: (Uint8Array | null)[], count: bigint];

export function hll({ x, args: [{ type: itemType }], bind }: AggregateCall): RemoteAggregate {
  const aggregator = bind();
  const { lgK } = aggregator.create() as HllState;
  const sketches = Object.values(hashedSql(x, itemType)).map((value) => `hll_sketch_agg(${value}, ${lgK})`);
  // Spark skips the empty string, which some of the functions count.
  const empties = ["string", "binary"].includes(itemType.kind) ? `count_if(length(${x}) = 0)` : "0L";
  function apply(parts: Datum): Datum {
    const [images, emptyCount] = parts as Parts;
    const state = aggregator.create() as HllState;
    for (const image of images) {
      const other = HllState.fromBytes(image as Uint8Array);
      state.merge(other);
      // One merge into an empty state is a copy, and would keep Spark's running estimate.
      state.merge(other);
    }
    if (emptyCount > 0n) state.add(itemType.kind === "string" ? "" : new Uint8Array(), 1);
    return aggregator.finish(state);
  }
  const sql = `struct(array(${sketches.join(", ")}), ${empties})`;
  return { sql, type: PARTS, finish: { type: aggregator.type, apply } };
}

/** Where an image has its lgK and its flags, counted from 1, and the flag of an empty one. */
const [LG_K_AT, FLAGS_AT, EMPTY_FLAG] = [4, 6, 4];

/**
 * Whether Spark notices different sizes, and which it keeps, depends on the partitions. So it merges them all,
 * and also sends one of the smallest and one of the largest, which are then merged by the local rules.
 */
export function hllUnion({ x, bind }: AggregateCall): RemoteAggregate {
  const aggregator = bind();
  const sketch = castSql(x, BINARY);
  const byteAt = (at: number): string => `try_cast(conv(hex(substring(${sketch}, ${at}, 1)), 16, 10) AS INT)`;
  const filled = `FILTER (WHERE ${sketch} IS NOT NULL AND NOT (${byteAt(FLAGS_AT)} & ${EMPTY_FLAG}) <=> ${EMPTY_FLAG})`;
  const [smallest, largest] = ["min_by", "max_by"].map(
    (name) => `${name}(${sketch}, ${byteAt(LG_K_AT)}) ${filled}`,
  );
  function apply(parts: Datum): Datum {
    const [images, filledCount] = parts as Parts;
    const needed = filledCount > 1n ? images : images.slice(0, 1);
    const union = aggregator.create();
    union.addVector(vectorOf(BINARY, needed), 0, needed.length, null);
    return aggregator.finish(union);
  }
  const sketches = [
    `coalesce(${smallest}, first(${sketch}, true))`,
    largest,
    `hll_union_agg(${sketch}, true) ${filled}`,
  ];
  return {
    sql: `struct(array(${sketches.join(", ")}), count(1) ${filled})`,
    type: PARTS,
    finish: { type: aggregator.type, apply },
  };
}
