// Values are converted a page or a dictionary at a time, so some belong to no row. One that cannot be read therefore
// does not fail at once: a `Fault` takes its place, and counts only if it turns up in a row.

import {
  advise,
  BallparkError,
  type Datum,
  datumAt,
  errorCategory,
  type FlatVector,
  type MapEntry,
  type MapType,
  mapDatum,
  messageOf,
  type SqlType,
  say,
  toText,
  type Vector,
  vectorOf,
} from "@ballpark/core";
import { Rejects } from "../cells/rejects.js";
import type { ScanContext } from "../format.js";
import { readOption } from "../option-table.js";
import { addRemark } from "../remarks.js";
import type { Batch, ColumnRequest } from "../source.js";
import { sliceVector } from "./batches.js";
import type { Meaning } from "./meanings.js";

class Fault {
  constructor(readonly error: BallparkError) {}
}

/** Gives the stored values of one requested column their meaning. */
export class Conversion {
  readonly #request: ColumnRequest;
  readonly #context: ScanContext;
  #hasFaults = false;

  constructor(request: ColumnRequest, context: ScanContext) {
    this.#request = request;
    this.#context = context;
  }

  /** Whatever its type, the result has the `datums` layout if it holds a fault. */
  convert(meaning: Meaning, stored: FlatVector, count: number): FlatVector {
    const whole = this.#attempt(() => meaning.convert(stored, count, this.#onCut));
    if (!(whole instanceof Fault)) return whole;
    if (whole.error.code === "UNSUPPORTED_DATATYPE")
      return withFaults(meaning.type, new Array(count).fill(whole), stored.valid);
    const convertOne = (row: number): Datum =>
      datumAt(meaning.convert(sliceVector(stored, row, row + 1) as FlatVector, 1, this.#onCut), 0);
    return withFaults(
      meaning.type,
      Array.from({ length: count }, (_, row) => this.#attempt(() => convertOne(row))),
      stored.valid,
    );
  }

  /** Of a repeated key the last value counts, as Parquet specifies. */
  map(type: MapType, entries: readonly MapEntry[]): Datum {
    const fault = this.#hasFaults ? faultIn(entries) : undefined;
    const byKey = (): MapEntry[] => [
      ...new Map(entries.map((entry) => [toText(type.key, entry[0]), entry])).values(),
    ];
    return (fault ?? this.#attempt(() => mapDatum(type, entries.length > 1 ? byKey() : entries))) as Datum;
  }

  /** A vector without faults. The rows that had one are rejected, or for a lenient request are NULL. */
  settle(vector: Vector, length: number, rejects: Rejects): Vector {
    const { layout } = vector.layout === "dictionary" ? vector.dictionary : vector;
    if (!this.#hasFaults || layout !== "datums") return vector;
    const { path, lenient } = this.#request;
    const { tally, name } = this.#context;
    const datums = Array.from({ length }, (_, row): Datum => {
      const datum = datumAt(vector, row);
      const { error } = faultIn(datum) ?? {};
      if (error === undefined) return datum;
      if (lenient)
        addRemark(tally, {
          kind: "unread values",
          name,
          subject: path.join("."),
          example: error.message,
          count: 1,
        });
      else rejects.add(row, path, withCure(error));
      return null;
    });
    return vectorOf(vector.type, datums);
  }

  readonly #onCut = (): void => {
    const { tally, name } = this.#context;
    if (!this.#request.declared) addRemark(tally, { kind: "fine times", name, count: 1 });
  };

  #attempt<T>(convert: () => T): T | Fault {
    try {
      return convert();
    } catch (error) {
      if (
        !(error instanceof BallparkError) ||
        (errorCategory(error.code) !== "data" && !this.#request.lenient)
      )
        throw error;
      this.#hasFaults = true;
      return new Fault(error);
    }
  }
}

export function settledBatch(batch: Batch, conversions: readonly Conversion[], context: ScanContext): Batch {
  const rejects = new Rejects(context, batch.locate);
  return rejects.finish(
    batch.length,
    batch.vectors.map((vector, i) => conversions[i].settle(vector, batch.length, rejects)),
  );
}

/** As `vectorOf`, for datums that may be faults. */
export function convertedVector(type: SqlType, datums: readonly Datum[]): FlatVector {
  if (!datums.some((datum) => datum instanceof Fault)) return vectorOf(type, datums);
  return withFaults(
    type,
    datums,
    datums.includes(null) ? Uint8Array.from(datums, (datum) => Number(datum !== null)) : null,
  );
}

function withFaults(type: SqlType, values: readonly (Datum | Fault)[], valid: Uint8Array | null): FlatVector {
  return { layout: "datums", type, valid, values: values as Datum[] };
}

function faultIn(datum: unknown): Fault | undefined {
  if (datum instanceof Fault) return datum;
  return Array.isArray(datum) ? datum.map(faultIn).find(Boolean) : undefined;
}

function withCure(error: BallparkError): BallparkError {
  return new BallparkError(
    error.code,
    advise(messageOf(error), say`leave such rows out with ${readOption("skipInvalid", true)}`),
  );
}
