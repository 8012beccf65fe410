import { BallparkError } from "../../error.js";
import type { ErrorCode } from "../../error-codes.js";
import { dataViewOf } from "../../values/bytes.js";
import { isBytes } from "../../values/realm.js";

/** A little-endian cursor over untrusted bytes. Each read names its field, for the error if it runs short. */
export class ByteReader {
  readonly source: Uint8Array;
  readonly #view: DataView;
  readonly #code: ErrorCode;
  readonly #subject: string;
  #at = 0;

  /** `subject` completes "The bytes are not ...". */
  constructor(bytes: Uint8Array, code: ErrorCode, subject: string) {
    this.#code = code;
    this.#subject = subject;
    if (!isBytes(bytes)) this.fail("they must be given as a Uint8Array");
    this.source = bytes;
    this.#view = dataViewOf(bytes);
  }

  get remaining(): number {
    return this.source.length - this.#at;
  }

  uint8(field: string): number {
    return this.#view.getUint8(this.skip(1, field));
  }

  uint16(field: string): number {
    return this.#view.getUint16(this.skip(2, field), true);
  }

  uint32(field: string): number {
    return this.#view.getUint32(this.skip(4, field), true);
  }

  float32(field: string): number {
    return this.#view.getFloat32(this.skip(4, field), true);
  }

  float64(field: string): number {
    return this.#view.getFloat64(this.skip(8, field), true);
  }

  /** A 64-bit count, which must be exact as a double. */
  count(field: string, littleEndian = true): number {
    const at = this.skip(8, field);
    const low = this.#view.getUint32(littleEndian ? at : at + 4, littleEndian);
    const count = low + 2 ** 32 * this.#view.getUint32(littleEndian ? at + 4 : at, littleEndian);
    if (!Number.isSafeInteger(count)) this.fail(`${field} is negative or above 2^53 - 1`);
    return count;
  }

  /** A view, not a copy. Take an array's bytes before allocating for it. */
  bytes(length: number, field: string): Uint8Array {
    const start = this.skip(length, field);
    return new Uint8Array(this.source.buffer, this.source.byteOffset + start, length);
  }

  expectEnd(): void {
    if (this.remaining > 0) this.fail(`${this.remaining} bytes follow the end`);
  }

  fail(reason: string): never {
    throw new BallparkError(this.#code, `The bytes are not ${this.#subject}: ${reason}.`);
  }

  /** Passes over bytes, and returns where they start in `source`. */
  skip(length: number, field: string): number {
    if (!(length >= 0 && length <= this.remaining)) this.fail(`they end inside ${field}`);
    this.#at += length;
    return this.#at - length;
  }
}
