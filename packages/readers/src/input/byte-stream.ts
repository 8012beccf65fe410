import { BallparkError, quote } from "@ballpark/core";
import type { Sample } from "../format.js";

export type ByteInput = Uint8Array | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

export type Chunks = AsyncIterable<Uint8Array>;

const EMPTY: Uint8Array = new Uint8Array(0);

/** Bytes that can be looked at before they are read. A chunk is used up before the next is asked for. */
export class ByteStream {
  private readonly chunks: AsyncIterator<Uint8Array>;
  private peeked = EMPTY;
  private chunk = EMPTY;
  private ended = false;
  /** Bytes taken from the chunks so far. */
  position = 0;

  constructor(chunks: Chunks) {
    this.chunks = chunks[Symbol.asyncIterator]();
  }

  async peek(byteLength: number): Promise<Sample> {
    if (this.peeked.length < byteLength) {
      const longer = new Uint8Array(byteLength);
      this.peeked = longer.subarray(0, await this.read(longer));
    }
    return { bytes: this.peeked.subarray(0, byteLength), complete: this.peeked.length < byteLength };
  }

  /** Passes over bytes that `peek` has shown. */
  skip(byteLength: number): void {
    this.peeked = this.peeked.subarray(byteLength);
  }

  /** Fills the array, unless the stream ends first. */
  async read(into: Uint8Array): Promise<number> {
    let filled = Math.min(this.peeked.length, into.length);
    into.set(this.peeked.subarray(0, filled));
    this.skip(filled);
    while (filled < into.length && (this.chunk.length > 0 || (await this.pull()))) {
      const part = this.chunk.subarray(0, into.length - filled);
      into.set(part, filled);
      this.chunk = this.chunk.subarray(part.length);
      this.position += part.length;
      filled += part.length;
    }
    return filled;
  }

  /** The rest, in new arrays of one size but for the last. */
  async *blocks(byteLength: number): AsyncGenerator<Uint8Array> {
    for (let filled = byteLength; filled === byteLength; ) {
      const block = new Uint8Array(byteLength);
      filled = await this.read(block);
      if (filled > 0) yield block.subarray(0, filled);
    }
  }

  async close(): Promise<void> {
    this.ended = true;
    await this.chunks.return?.();
  }

  private async pull(): Promise<boolean> {
    if (this.ended) return false;
    const { done, value } = await this.chunks.next();
    if (done) this.ended = true;
    else this.chunk = value;
    return !done;
  }
}

/** Checks what a caller's stream gives, and turns its failures into ours. */
export async function* chunksOf(input: ByteInput, name: string): AsyncGenerator<Uint8Array> {
  try {
    const chunks = ArrayBuffer.isView(input) ? [input] : "getReader" in input ? readerChunks(input) : input;
    for await (const chunk of chunks) {
      if (!ArrayBuffer.isView(chunk)) {
        throw new BallparkError(
          "INVALID_ARGUMENT",
          `${name}: Expected chunks of bytes; found ${quote(chunk)}.`,
        );
      }
      yield new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
    }
  } catch (error) {
    throw readFailure(error, name);
  }
}

/** Not every browser can iterate over a ReadableStream. */
async function* readerChunks(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    // A stream that has failed refuses to be cancelled, with the error that is already on its way.
    await reader.cancel().catch(() => undefined);
  }
}

export function readFailure(error: unknown, name: string): BallparkError {
  if (error instanceof BallparkError) return error;
  const reason = error instanceof Error ? error.message : String(error);
  return new BallparkError("IO_ERROR", `${name} cannot be read: ${reason}`, { cause: error });
}
