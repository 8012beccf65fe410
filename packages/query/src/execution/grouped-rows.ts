import { DOUBLE, type FlatVector, type Float64Vector, type Vector } from "@ballpark/core";
import { assembled, compactBytes, compacted, sliced } from "./compact.js";
import type { Inputs } from "./stage.js";

/** What each aggregate takes of some rows, in compact vectors. Plain data. */
export interface CompactInputs extends Inputs {
  readonly values: readonly (FlatVector | null)[];
}

export interface GroupedRows extends CompactInputs {
  /** The group of each row. */
  readonly groups: Int32Array;
}

/** The objects around the arrays, which tell where a live input gives a row at a time. */
const CHUNK_OVERHEAD = 1024;

export function compactedInputs(inputs: Inputs, length: number): CompactInputs {
  return mapColumns([inputs], ([vector]) => compacted(vector, length));
}

export function slicedInputs(inputs: CompactInputs, start: number, end: number): CompactInputs {
  return mapColumns([inputs], ([vector]) => sliced(vector as FlatVector, start, end));
}

/** All the rows of the chunks, each in the place that its chunk's array of `places` gives it. */
export function assembledInputs(
  chunks: readonly CompactInputs[],
  places: readonly Int32Array[],
): CompactInputs {
  const length = places.reduce((sum, own) => sum + own.length, 0);
  return mapColumns(chunks, (vectors) =>
    assembled(
      vectors.map((vector, i) => ({ vector: vector as FlatVector, places: places[i] })),
      length,
    ),
  );
}

/** The memory that some rows take as `GroupedRows`. */
export function groupedBytes({ values, weights }: Inputs, length: number): number {
  let bytes = CHUNK_OVERHEAD + length * (4 + 8 * weights.filter(Boolean).length);
  for (const vector of new Set(values)) if (vector) bytes += compactBytes(vector, length);
  return bytes;
}

/** Makes each column from that column of every chunk. Aggregates of one column go on sharing one vector. */
function mapColumns(chunks: readonly Inputs[], make: (vectors: Vector[]) => FlatVector): CompactInputs {
  const values: (FlatVector | null)[] = [];
  for (const [a, vector] of chunks[0].values.entries()) {
    const twin = values.findIndex((_, b) => chunks.every((chunk) => chunk.values[b] === chunk.values[a]));
    values.push(vector && (values[twin] ?? make(chunks.map((chunk) => chunk.values[a] as Vector))));
  }
  const weights = chunks[0].weights.map(
    (weight, a) => weight && (make(chunks.map((chunk) => doubles(chunk.weights[a]))) as Float64Vector).values,
  );
  return { values, weights };
}

function doubles(values: Float64Array | null): Float64Vector {
  return { layout: "float64", type: DOUBLE, valid: null, values: values as Float64Array };
}
