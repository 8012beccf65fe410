import type { Datum } from "./datum.js";
import type { SqlType } from "./types.js";
import { type FlatVector, layoutOf } from "./vector.js";

/** Different values, none of them NULL, and how often each came. `counts` has their number as its length. */
export interface Counted {
  readonly values: FlatVector;
  readonly counts: Float64Array;
}

/** As plain data for another thread, without a datum for each value. */
export function packCounted({ values, counts }: Counted): Datum {
  const parts = values.layout === "bytes" ? [values.bytes, values.starts, values.ends] : [values.values];
  return [counts, ...parts].map((part) =>
    ArrayBuffer.isView(part) ? new Uint8Array(part.buffer, part.byteOffset, part.byteLength) : part,
  );
}

export function unpackCounted(type: SqlType, packed: Datum): Counted {
  const [counts, first, starts, ends] = packed as Uint8Array[];
  const view = <View>(
    Of: { new (buffer: ArrayBufferLike, offset: number, length: number): View; BYTES_PER_ELEMENT: number },
    bytes: Uint8Array,
  ): View => new Of(bytes.buffer, bytes.byteOffset, bytes.length / Of.BYTES_PER_ELEMENT);
  const arrays = {
    int32: () => ({ values: view(Int32Array, first) }),
    int64: () => ({ values: view(BigInt64Array, first) }),
    float64: () => ({ values: view(Float64Array, first) }),
    bytes: () => ({ bytes: first, starts: view(Int32Array, starts), ends: view(Int32Array, ends) }),
    datums: () => ({ values: first }),
  };
  const layout = layoutOf(type);
  const values = { layout, type, valid: null, ...arrays[layout]() } as FlatVector;
  return { values, counts: view(Float64Array, counts) };
}
