// What Parquet and Arrow share in distrusting a file.

import { BallparkError, type Limits, limitExceeded, located } from "@ballpark/core";
import type { RandomAccess, ScanContext } from "../format.js";
import type { ReadSettings } from "../options.js";
import type { Tally } from "../source.js";

/** `fault` completes "The file is damaged: ...". */
export function check(condition: unknown, fault: string): asserts condition {
  if (!condition) throw damaged(fault);
}

/** Whether a number that a file gave can be a length or an offset. */
export function isSize(value: number, most = Number.MAX_SAFE_INTEGER): boolean {
  return Number.isInteger(value) && value >= 0 && value <= most;
}

/** Runs a decoder. A view or a library that trips over the bytes throws its own errors, which mean damage. */
export function decoding<T>(place: string, decode: () => T): T {
  try {
    return decode();
  } catch (error) {
    throw asDamage(error, place);
  }
}

/** For a decoder that reads as it goes. It must read through `readRange`. */
export async function decodingAsync<T>(place: string, decode: () => Promise<T>): Promise<T> {
  try {
    return await decode();
  } catch (error) {
    throw asDamage(error, place);
  }
}

/** A range that the file itself named. A failure to read it is no fault of the file's. */
export async function readRange(file: RandomAccess, start: number, length: number): Promise<Uint8Array> {
  check(isSize(start) && isSize(length, file.byteLength - start), "it is cut short");
  try {
    return await file.slice(start, start + length);
  } catch (cause) {
    throw cause instanceof BallparkError ? cause : new BallparkError("IO_ERROR", String(cause), { cause });
  }
}

function asDamage(error: unknown, place: string): unknown {
  return located(error instanceof BallparkError ? error : damaged("its bytes do not decode", error), place);
}

function damaged(fault: string, cause?: unknown): BallparkError {
  const message = `The file is damaged: ${fault}. Copy or write it again.`;
  return new BallparkError("MALFORMED_INPUT", message, { cause });
}

export function unsupportedType(name: string): BallparkError {
  return new BallparkError(
    "UNSUPPORTED_DATATYPE",
    `Its type, ${name}, has no equivalent here. Cast the column when the file is written, or leave it out.`,
  );
}

/** No writer makes a larger page or buffer, and vectors index theirs with 32 bits. */
const LARGEST_PIECE = 2 ** 31 - 1;

const allowances = /* @__PURE__ */ new WeakMap<Tally, Allowance>();

/** Counts what a scan unpacks, since a few bytes of a file can claim any size. */
export class Allowance {
  readonly #limits: Limits;
  #spent = 0;

  private constructor(readonly settings: ReadSettings) {
    this.#limits = settings.limits;
  }

  /** The pieces of one scan share its tally, and so their allowance. */
  static of({ tally, settings }: ScanContext): Allowance {
    const allowance = allowances.get(tally) ?? new Allowance(settings);
    allowances.set(tally, allowance);
    return allowance;
  }

  /** To call before allocating. */
  hold(bytes: number): void {
    check(isSize(bytes, LARGEST_PIECE), "a part of it has an impossible size");
    if (bytes > this.#limits.maxHeldBytes) {
      throw limitExceeded(this.#limits, "maxHeldBytes", "A decompressed part of the input");
    }
    this.spend(bytes);
  }

  spend(bytes: number): void {
    this.#spent += bytes;
    if (this.#spent > this.#limits.maxStreamedBytes) {
      throw limitExceeded(this.#limits, "maxStreamedBytes", "The decompressed input");
    }
  }

  /** For the parts of one nested value, each of which counts as a byte at least. */
  checkRecord(bytes: number): void {
    if (bytes > this.#limits.maxRecordBytes) throw limitExceeded(this.#limits, "maxRecordBytes", "A value");
  }
}
