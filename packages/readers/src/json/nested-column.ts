// One requested field of a batch that is read as a whole array, map or struct.

import {
  type Datum,
  decodeUtf8,
  type Limits,
  limitExceeded,
  STRING,
  toText,
  type Vector,
  vectorOf,
} from "@ballpark/core";
import { misfit, readAsText } from "../cells/faults.js";
import { previewText, type Rejects, type Spelling } from "../cells/index.js";
import type { ColumnRequest } from "../source.js";
import { checkFootprint } from "./footprint.js";
import { nestedDatum, type Reading } from "./nested.js";
import { ABSENT, CONTAINER, ESCAPED_TEXT, type Spans, TEXT } from "./spans.js";
import { exactValue, isObject, type JsonValue } from "./values.js";

/** A field inside the column that a dotted key may give from outside it, as `"log.level"` does for `log`. */
export interface Outlier {
  /** From the column down, with dots. */
  readonly key: string;
  readonly spans: Spans;
}

const SLOT_BYTES = 8;
/** For a batch under no limit. Every struct has room for all of its type's fields, so short text can ask for gigabytes. */
const UNLIMITED_BYTES = 2 ** 28;

export class NestedColumn {
  /** A lenient request has met a value of another shape, and gets text from then on. */
  private givesText = false;

  constructor(
    private readonly request: ColumnRequest,
    private readonly spelling: Spelling,
    private readonly limits: Limits,
  ) {}

  decode(bytes: Uint8Array, spans: Spans, outliers: readonly Outlier[], rejects: Rejects): Vector {
    for (const each of [spans, ...outliers.map((outlier) => outlier.spans)])
      checkFootprint(bytes, each, this.limits);
    const { path, type, declared, lenient } = this.request;
    const { kinds, starts, ends } = spans;
    const { maxStateBytes } = this.limits;
    const limits = {
      ...this.limits,
      maxStateBytes: Number.isFinite(maxStateBytes) ? maxStateBytes : UNLIMITED_BYTES,
    };
    let size = 0;
    const reading: Reading = {
      declared,
      spelling: this.spelling,
      column: path.join("."),
      beforeStruct(fields) {
        size += SLOT_BYTES * fields;
        if (size > limits.maxStateBytes)
          throw limitExceeded(limits, "maxStateBytes", "The memory for the JSON's values");
      },
    };
    const datums: Datum[] = new Array(kinds.length).fill(null);
    const otherShapes = new Map<number, string>();
    for (let row = 0; row < kinds.length; row++) {
      try {
        if (kinds[row] !== ABSENT && kinds[row] !== CONTAINER) {
          throw misfit(previewText(bytes, starts[row], ends[row]), type, readAsText(reading.column));
        }
        datums[row] = nestedDatum(type, gathered(bytes, spans, outliers, row), reading);
      } catch (error) {
        if (size > limits.maxStateBytes) throw error;
        if (lenient) otherShapes.set(row, previewText(bytes, starts[row], ends[row]));
        else rejects.add(row, path, error);
      }
    }
    this.givesText ||= otherShapes.size > 0;
    if (!this.givesText) return vectorOf(type, datums);
    const textAt = (datum: Datum, row: number): Datum =>
      otherShapes.get(row) ?? (datum === null ? null : toText(type, datum));
    return vectorOf(STRING, datums.map(textAt));
  }
}

function gathered(bytes: Uint8Array, own: Spans, outliers: readonly Outlier[], row: number): JsonValue {
  let value = valueAt(bytes, own, row);
  for (const { key, spans } of outliers) {
    const isInside =
      own.kinds[row] !== ABSENT && spans.starts[row] > own.starts[row] && spans.ends[row] < own.ends[row];
    if (spans.kinds[row] === ABSENT || isInside) continue;
    value ??= new Map();
    if (isObject(value)) value.set(key, valueAt(bytes, spans, row));
  }
  return value;
}

function valueAt(bytes: Uint8Array, { kinds, starts, ends }: Spans, row: number): JsonValue {
  if (kinds[row] === ABSENT) return null;
  const quotes = kinds[row] & (TEXT | ESCAPED_TEXT) ? 1 : 0;
  return exactValue(decodeUtf8(bytes.subarray(starts[row] - quotes, ends[row] + quotes)));
}
