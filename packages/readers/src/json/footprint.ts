// JSON can take fifty times its size once it is objects, so that is estimated before they are built.

import { type Limits, limitExceeded } from "@ballpark/core";
import { CONTAINER, type Spans } from "./spans.js";
import { BACKSLASH, COLON, COMMA, OPEN_ARRAY, OPEN_OBJECT, QUOTE } from "./syntax.js";

/** Bytes of memory in V8, roughly. */
export interface Costs {
  readonly container: number;
  readonly value: number;
  /** Of each distinct key, which becomes a field. */
  readonly key: number;
}

/** As `JSON.parse` builds them. */
export const PLAIN_COSTS: Costs = { container: 40, value: 16, key: 500 };
/** As `exactValue` builds them, with the types that are inferred from those. */
export const EXACT_COSTS: Costs = { container: 300, value: 150, key: 1000 };
/** As a column holds them. */
const DATUM_COSTS: Costs = { container: 64, value: 32, key: 0 };

const FNV_PRIME = 16_777_619;

/** For the objects and arrays of one field in a batch. */
export function checkFootprint(bytes: Uint8Array, { kinds, starts, ends }: Spans, limits: Limits): void {
  if (limits.maxStateBytes === Infinity) return;
  const batch = new Footprint(DATUM_COSTS, limits);
  for (let row = 0; row < kinds.length; row++) {
    if (kinds[row] !== CONTAINER) continue;
    batch.add(bytes, starts[row], ends[row]);
    new Footprint(EXACT_COSTS, limits).add(bytes, starts[row], ends[row]);
  }
}

/** The values that are built together. */
export class Footprint {
  private readonly keyHashes = new Set<number>();
  private total = 0;

  constructor(
    private readonly costs: Costs,
    private readonly limits: Limits,
  ) {}

  /** Takes text that the scanner has passed. */
  add(bytes: Uint8Array, start: number, end: number): void {
    const { costs, keyHashes, limits } = this;
    if (limits.maxStateBytes === Infinity) return;
    for (let at = start, hash = 0; at < end; at++) {
      const byte = bytes[at];
      if (byte === QUOTE) {
        for (hash = 0; bytes[++at] !== QUOTE && at < end; ) {
          if (bytes[at] === BACKSLASH) at++;
          hash = Math.imul(hash ^ bytes[at], FNV_PRIME);
        }
      } else if (byte === COMMA) this.total += costs.value;
      else if (byte === OPEN_ARRAY || byte === OPEN_OBJECT) this.total += costs.container;
      else if (byte === COLON && !keyHashes.has(hash)) {
        keyHashes.add(hash);
        this.total += costs.key;
      }
      if (this.total > limits.maxStateBytes) {
        throw limitExceeded(limits, "maxStateBytes", "The memory for the JSON's values");
      }
    }
  }
}
