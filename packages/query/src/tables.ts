// The forms in which a caller can hand over a table.

import { BallparkError, isBytes, isRecord, quote } from "@ballpark/core";
import {
  type ByteInput,
  checkReadOptions,
  openBlobs,
  openBytes,
  openColumns,
  openRows,
  type ReadOptions,
  type Source,
} from "@ballpark/readers";
import { withColumnTypes } from "./analysis/column-types.js";
import type { OpenSource, ReadHints } from "./plan/plan.js";

/** The bytes of a file in any input format. A stream is read once. */
export type Bytes = Uint8Array | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

/** Rows, an async iterable of rows, columns by name, or bytes. An array of Blobs is several files as one table. */
export type TableData =
  Iterable<object> | AsyncIterable<object> | { readonly [column: string]: ArrayLike<unknown> } | Bytes;

/** `name` is for messages, and its extension may tell the format of bytes. */
export function sourceOf(data: TableData, name: string, options: ReadOptions = {}): OpenSource {
  checkReadOptions(options);
  return withColumnTypes(openerOf(data, name, options), options);
}

function openerOf(data: TableData, name: string, options: ReadOptions): OpenSource {
  const fromBytes = (bytes: ByteInput, hints: ReadHints): Promise<Source> =>
    openBytes(bytes, name, { ...options, ...hints });
  if (isBytes(data)) return (hints) => fromBytes(data, hints);
  const blobs = Array.isArray(data) ? data : [data];
  if (blobs.length > 0 && blobs.every(isBlob))
    return (hints) => openBlobs(blobs, name, { ...options, ...hints });
  if (typeof data === "object" && data !== null) {
    if (Symbol.asyncIterator in data) {
      return onceOnly(name, async (hints) => {
        const [head, items] = await peek<object>(data);
        return isBytes(head) ? fromBytes(items as AsyncIterable<Uint8Array>, hints) : openRows(items, name);
      });
    }
    // Not every browser's streams are async iterables.
    if (data instanceof ReadableStream) return onceOnly(name, (hints) => fromBytes(data, hints));
    if (Symbol.iterator in data) {
      const open = (): Promise<Source> => openRows(data, name);
      return "next" in data ? onceOnly(name, open) : open;
    }
    if (isRecord(data)) return async () => openColumns(data, name);
  }
  throw new BallparkError(
    "INVALID_ARGUMENT",
    `${name} must be rows, columns or bytes; found ${quote(data)}.`,
  );
}

/** One of another realm fails `instanceof`. */
function isBlob(value: unknown): value is Blob {
  return value instanceof Blob || /^\[object (Blob|File)\]$/.test(Object.prototype.toString.call(value));
}

/** A stream or a generator would look empty the second time. */
export function onceOnly(name: string, open: OpenSource): OpenSource {
  let isUsed = false;
  return async (hints) => {
    if (isUsed) {
      throw new BallparkError(
        "INVALID_ARGUMENT",
        `${name} is a stream, which can be read only once. Pass an array or a file, or read it in one place.`,
      );
    }
    isUsed = true;
    return open(hints);
  };
}

/** The first item, which tells bytes from rows, and all the items. */
async function peek<T>(items: AsyncIterable<T>): Promise<[T | undefined, AsyncIterable<T>]> {
  const iterator = items[Symbol.asyncIterator]();
  const head = await iterator.next();
  async function* all(): AsyncGenerator<T> {
    try {
      for (let next = head; !next.done; next = await iterator.next()) yield next.value;
    } finally {
      await iterator.return?.();
    }
  }
  return [head.value, all()];
}
