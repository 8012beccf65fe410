// A stream of bytes from one thread to another. A few buffers go back and forth, so nothing is allocated or locked,
// and the sender waits when the receiver has them all.

import { on } from "node:events";
import type { MessagePort } from "node:worker_threads";
import { BallparkError, type PackedError, packError, unpackError } from "@ballpark/core";
import type { Chunks } from "../input/byte-stream.js";

/** Bytes, or the end. A failure without an error is one of a decoder, and so means damage. */
type Delivery = Uint8Array<ArrayBuffer> | { readonly failed: boolean; readonly error?: PackedError };

const BUFFERS = 6;
const BUFFER_BYTES = 1_048_576;

export class Sender {
  /** Called when a buffer comes back. */
  onRoom: () => void = () => {};
  readonly #port: MessagePort;
  readonly #empty = Array.from({ length: BUFFERS }, () => new ArrayBuffer(BUFFER_BYTES));
  #filled = 0;

  constructor(port: MessagePort) {
    this.#port = port;
    port.on("message", (buffer: ArrayBuffer) => {
      this.#empty.push(buffer);
      this.onRoom();
    });
  }

  /** Where the next bytes go. */
  get space(): Uint8Array {
    return new Uint8Array(this.#empty[0], this.#filled);
  }

  /** `space` is the last there is, so it must not be written before `onRoom`. */
  get isFull(): boolean {
    return this.#empty.length === 1;
  }

  /** Takes bytes that were written to `space`. */
  commit(byteLength: number): void {
    this.#filled += byteLength;
    if (this.#filled === BUFFER_BYTES) this.#flush();
  }

  /** Waits until `space` may be written. */
  async room(): Promise<void> {
    if (!this.isFull) return;
    await new Promise<void>((resolve) => {
      this.onRoom = resolve;
    });
  }

  end(failure?: unknown): void {
    this.#flush();
    const error = failure instanceof BallparkError ? packError(failure) : undefined;
    this.#port.postMessage({ failed: failure !== undefined, error } satisfies Delivery);
  }

  /** Never fails: the receiver does. */
  async sendAll(chunks: Chunks): Promise<void> {
    try {
      for await (const chunk of chunks) {
        for (let at = 0; at < chunk.length; ) {
          await this.room();
          const { space } = this;
          const part = chunk.subarray(at, at + space.length);
          space.set(part);
          at += part.length;
          this.commit(part.length);
        }
      }
      this.end();
    } catch (error) {
      this.end(error);
    }
  }

  #flush(): void {
    const buffer = this.#empty.shift() as ArrayBuffer;
    this.#port.postMessage(new Uint8Array(buffer, 0, this.#filled), [buffer]);
    this.#filled = 0;
  }
}

export async function* received(port: MessagePort): AsyncGenerator<Uint8Array> {
  for await (const [delivery] of on(port, "message", { close: ["close"] }) as AsyncIterable<[Delivery]>) {
    if (!("failed" in delivery)) {
      yield delivery;
      port.postMessage(delivery.buffer, [delivery.buffer]);
    } else if (delivery.failed) {
      throw delivery.error ? unpackError(delivery.error) : new Error("the data does not decode");
    } else {
      return;
    }
  }
  throw new BallparkError("IO_ERROR", "The thread that was reading ahead has stopped.");
}
