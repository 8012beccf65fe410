import { arrayType, BINARY, type Datum, DEFAULT_KLL_K, KllState, MAX_KLL_K, parseType } from "@ballpark/core";
import type { AggregateCall, AggregateWriter, RemoteAggregate } from "./remote-aggregate.js";
import { castSql } from "./text.js";

/** The `kll` command's sketch stands in a struct, beside a NULL of its item type. */
export function kll({ x, bind }: AggregateCall): RemoteAggregate {
  const aggregator = bind();
  const { type } = aggregator;
  const { type: item, k } = aggregator.create() as KllState;
  const sketch = `kll_sketch_agg_${item.kind}(${castSql(x, item)}, ${k})`;
  return { sql: type.kind === "struct" ? castSql(`struct(${sketch}, NULL)`, type) : sketch, type };
}

/**
 * Without a k, the result has the first sketch's. In Spark a partition that holds no sketch counts as one
 * of k = 200, which would coarsen finer ones. So Spark merges at its largest k, and that is cut down here.
 */
export function kllMerge(itemType: string): AggregateWriter {
  const item = parseType(itemType);
  function apply(parts: Datum): Datum {
    const [first, all] = (parts as (Uint8Array | null)[]).map(
      (bytes) => bytes && KllState.fromBytes(bytes, item),
    );
    const merged = new KllState(item, first?.k ?? DEFAULT_KLL_K);
    merged.merge(all as KllState);
    return merged.toBytes();
  }
  return ({ name, x, args: [, k] }) => {
    const sketches = castSql(x, BINARY);
    if (k) return { sql: `${name}(${sketches}, ${k.constant})`, type: BINARY };
    return {
      sql: `array(first(${sketches}, true), ${name}(${sketches}, ${MAX_KLL_K}))`,
      type: arrayType(BINARY),
      finish: { type: BINARY, apply },
    };
  };
}
