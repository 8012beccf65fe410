import { BallparkError, quote } from "@ballpark/core";
import type { Sample } from "../format.js";

export type ByteInput = Uint8Array | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

export type Chunks = AsyncIterable<Uint8Array>;

const EMPTY: Uint8Array = new Uint8Array(0);

/** How long a live stream waits for more, once it has something to give. */
const PATIENCE_MS = 100;

/**
 * Bytes that can be looked at before they are read. A chunk is used up before the next is asked for.
 * A `live` stream gives what it has when its source pauses. Any other waits until it has all that was asked for.
 */
export class ByteStream {
  private readonly chunks: AsyncIterator<Uint8Array>;
  private peeked = EMPTY;
  private chunk = EMPTY;
  /** A chunk that was asked for, and that a live read did not wait for. */
  private awaited: Promise<IteratorResult<Uint8Array>> | undefined;
  private ended = false;
  /** Bytes taken from the chunks so far. */
  position = 0;

  constructor(
    chunks: Chunks,
    readonly live = false,
  ) {
    this.chunks = chunks[Symbol.asyncIterator]();
  }

  /** Nothing is left to read. */
  get exhausted(): boolean {
    return this.ended && this.peeked.length === 0;
  }

  /** A live stream may stop short of `byteLength`, but not of `atLeast`. */
  async peek(byteLength: number, atLeast = 1): Promise<Sample> {
    if (this.peeked.length < byteLength) {
      const longer = new Uint8Array(byteLength);
      this.peeked = longer.subarray(0, await this.read(longer, atLeast));
    }
    const isShort = this.peeked.length < byteLength;
    const bytes = this.peeked.subarray(0, byteLength);
    return { bytes, complete: isShort && this.ended, paused: isShort && !this.ended };
  }

  /** Passes over bytes that `peek` has shown. */
  skip(byteLength: number): void {
    this.peeked = this.peeked.subarray(byteLength);
  }

  /** Fills the array, unless the stream ends first, or is live and pauses after `atLeast` bytes. */
  async read(into: Uint8Array, atLeast = 1): Promise<number> {
    let filled = Math.min(this.peeked.length, into.length);
    into.set(this.peeked.subarray(0, filled));
    this.skip(filled);
    let deadline: Deadline | undefined;
    try {
      while (filled < into.length) {
        if (this.live && filled >= atLeast) deadline ??= deadlineIn(PATIENCE_MS);
        if (this.chunk.length === 0 && !(await this.pull(deadline))) break;
        const part = this.chunk.subarray(0, into.length - filled);
        into.set(part, filled);
        this.chunk = this.chunk.subarray(part.length);
        this.position += part.length;
        filled += part.length;
      }
    } finally {
      deadline?.cancel();
    }
    return filled;
  }

  /** The rest, in new arrays of at most this size. */
  async *blocks(byteLength: number): AsyncGenerator<Uint8Array> {
    while (!this.exhausted) {
      const block = new Uint8Array(byteLength);
      const filled = await this.read(block);
      if (filled > 0) yield block.subarray(0, filled);
    }
  }

  /** The rest, in one array of this size that is filled again each time. */
  async *refills(byteLength: number): AsyncGenerator<Uint8Array> {
    const block = new Uint8Array(byteLength);
    while (!this.exhausted) yield block.subarray(0, await this.read(block));
  }

  async close(): Promise<void> {
    this.ended = true;
    const closing = this.chunks.return?.();
    // A generator does not return before it has given the chunk that it owes, which may be never.
    if (this.awaited) closing?.catch(() => undefined);
    else await closing;
  }

  private async pull(deadline?: Deadline): Promise<boolean> {
    if (this.ended) return false;
    this.awaited ??= this.chunks.next();
    const next = await (deadline ? Promise.race([this.awaited, deadline.passed]) : this.awaited);
    if (next === undefined) return false;
    this.awaited = undefined;
    if (next.done) this.ended = true;
    else this.chunk = next.value;
    return !next.done;
  }
}

interface Deadline {
  readonly passed: Promise<undefined>;
  cancel(): void;
}

function deadlineIn(milliseconds: number): Deadline {
  let timer: ReturnType<typeof setTimeout>;
  const passed = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), milliseconds);
  });
  return { passed, cancel: () => clearTimeout(timer) };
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
