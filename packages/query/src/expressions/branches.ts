// Expressions that choose among operands, and compute each only for the rows that choose it.

import {
  type Datum,
  type FlatVector,
  flatten,
  gather,
  int64Words,
  type SqlType,
  type Vector,
  vectorOf,
} from "@ballpark/core";
import { STEPS } from "../execution/budget.js";
import type { Compiled } from "./compiled.js";
import { keptRows } from "./filter.js";
import { everyRow, picked, type Selection } from "./selection.js";
import { batchBytes } from "./size.js";
import { TextBuilder } from "./strings/builder.js";
import { nullVector } from "./vectorized.js";

/** Without a condition, it takes all the rows that are left. */
export interface Branch {
  readonly when?: Compiled;
  readonly value: Compiled;
}

/** The values of some rows, in the order of `rows`. */
interface Part {
  readonly rows: Int32Array;
  readonly vector: Vector;
}

/** The value of the first branch whose condition is TRUE, or else NULL. Every value has the type. */
export function firstBranch(type: SqlType, branches: readonly Branch[]): Compiled {
  const labels = branches.flatMap(({ value }) => (value.constant === null ? [] : [value.constant]));
  const isLabelling = labels.length > 0 && !labels.includes(undefined);
  const dictionary = isLabelling ? vectorOf(type, labels as Datum[]) : undefined;
  return {
    type,
    vector(all) {
      const parts: Part[] = [];
      let left = everyRow(all.length);
      let label = 0;
      for (const { when, value } of branches) {
        if (left.length === 0) break;
        all.meter.spend(STEPS.call + left.length * STEPS.value);
        const [rows, rest] = when
          ? parted(left, keptRows(when, picked(all, left)))
          : [left, left.subarray(0, 0)];
        left = rest;
        if (value.constant === null) continue;
        if (dictionary)
          parts.push({ rows, vector: labelled(dictionary, labels.length, label++, rows.length) });
        else if (rows.length > 0) parts.push({ rows, vector: value.vector(picked(all, rows)) });
      }
      return interleaved(type, parts, all);
    },
  };
}

/** The first value that is not NULL. Every value has the type. */
export function firstPresent(type: SqlType, values: readonly Compiled[]): Compiled {
  return {
    type,
    vector(all) {
      const parts: Part[] = [];
      let left = everyRow(all.length);
      for (const value of values) {
        if (left.length === 0) break;
        all.meter.spend(STEPS.call + left.length * STEPS.value);
        const vector = value.vector(picked(all, left));
        const { valid } = vector;
        const present = everyRow(left.length).filter((row) => valid === null || valid[row] !== 0);
        const [rows, rest] = parted(left, present);
        if (rows.length > 0) parts.push({ rows, vector: rest.length > 0 ? gather(vector, present) : vector });
        left = rest;
      }
      return interleaved(type, parts, all);
    },
  };
}

/** The rows at the ascending `places`, and the others. */
function parted(rows: Int32Array, places: Int32Array): [Int32Array, Int32Array] {
  const [taken, rest] = [new Int32Array(places.length), new Int32Array(rows.length - places.length)];
  let count = 0;
  for (let i = 0; i < rows.length; i++) {
    if (count < places.length && places[count] === i) taken[count++] = rows[i];
    else rest[i - count] = rows[i];
  }
  return [taken, rest];
}

function labelled(dictionary: FlatVector, size: number, code: number, length: number): Vector {
  const codes = new Int32Array(length).fill(code);
  return { layout: "dictionary", type: dictionary.type, valid: null, codes, dictionary, size };
}

/** A row that is in no part is NULL. */
function interleaved(type: SqlType, parts: readonly Part[], { length, meter }: Selection): Vector {
  meter.hold(batchBytes(length, 1));
  if (parts.length === 0) return nullVector(type, length);
  const [{ rows: firstRows, vector: first }] = parts;
  if (firstRows.length === length) return first;
  const valid = validityOf(parts, length);
  const isAlike = (vector: Vector): boolean =>
    vector.layout === "dictionary" && first.layout === "dictionary" && vector.dictionary === first.dictionary;
  if (first.layout === "dictionary" && parts.every(({ vector }) => isAlike(vector))) {
    const codes = new Int32Array(length);
    for (const { rows, vector } of parts) scatter((vector as typeof first).codes, codes, rows);
    return { ...first, valid, codes };
  }
  const flats = parts.map(({ rows, vector }) => ({ rows, vector: flatten(vector, rows.length) }));
  const whole = nullVector(type, length);
  const text = whole.layout === "bytes" ? new TextBuilder(length, meter) : undefined;
  for (const { rows, vector } of flats) {
    if (vector.layout === "bytes") {
      for (let i = 0; i < rows.length; i++) {
        if (vector.valid?.[i] !== 0) text?.append(vector.bytes, vector.starts[i], vector.ends[i]);
        text?.finish(rows[i]);
      }
    } else if (vector.layout === "int64") {
      scatterPairs(int64Words(vector.values), int64Words((whole as typeof vector).values), rows);
    } else {
      scatter<Datum>(vector.values, (whole as typeof vector).values as Datum[], rows);
    }
  }
  return text ? text.toVector(type, valid) : { ...whole, valid };
}

function validityOf(parts: readonly Part[], length: number): Uint8Array | null {
  const count = parts.reduce((total, { rows, vector }) => total + (vector.valid ? 0 : rows.length), 0);
  if (count === length) return null;
  const valid = new Uint8Array(length);
  for (const { rows, vector } of parts) {
    for (let i = 0; i < rows.length; i++) valid[rows[i]] = vector.valid === null ? 1 : vector.valid[i];
  }
  return valid;
}

function scatter<T>(from: ArrayLike<T>, into: { [row: number]: T }, rows: Int32Array): void {
  for (let i = 0; i < rows.length; i++) into[rows[i]] = from[i];
}

function scatterPairs(from: Int32Array, into: Int32Array, rows: Int32Array): void {
  for (let i = 0; i < rows.length; i++) {
    into[2 * rows[i]] = from[2 * i];
    into[2 * rows[i] + 1] = from[2 * i + 1];
  }
}
