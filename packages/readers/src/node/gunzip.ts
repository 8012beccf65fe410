// zlib, in two ways that read the same streams.

import { pipeline } from "node:stream";
import { constants, createGunzip } from "node:zlib";
import type { ByteStream, Chunks } from "../input/byte-stream.js";
import type { Sender } from "./channel.js";

const CHUNK_BYTES = 262_144;

export async function* gunzipped(compressed: ByteStream): AsyncGenerator<Uint8Array> {
  // A failure at either end also fails the stream that is read here.
  yield* pipeline(
    compressed.blocks(CHUNK_BYTES / 2),
    createGunzip({ chunkSize: CHUNK_BYTES }),
    () => undefined,
  );
}

/** What `gunzipSync` itself runs on. Node does not document it, so it is used only where it is found. */
interface Engine {
  readonly _handle?: {
    writeSync?(
      flush: number,
      ...ranges: [
        input: Uint8Array,
        at: number,
        length: number,
        output: Uint8Array,
        at: number,
        length: number,
      ]
    ): void;
  };
  readonly _writeState?: readonly [outputLeft: number, inputLeft: number];
}

/**
 * Inflates straight into the sender's buffers, on this thread, and ends the sender. zlib's stream takes new memory for
 * each chunk and hands each to another thread, which together add a third to the time.
 */
export async function sendGunzipped(compressed: ByteStream, sender: Sender): Promise<void> {
  const gunzip = createGunzip().on("error", () => undefined);
  const { _handle: handle, _writeState: left } = gunzip as Engine;
  if (handle?.writeSync === undefined || left === undefined) return sender.sendAll(gunzipped(compressed));

  /** False if the rest is padding, after the last member. */
  async function inflate(input: Uint8Array, flush: number): Promise<boolean> {
    for (let at = 0; ; ) {
      await sender.room();
      const { space } = sender;
      handle?.writeSync?.(flush, input, at, input.length - at, space, 0, space.length);
      if (gunzip.errored) throw gunzip.errored;
      const [outputLeft, inputLeft] = left as NonNullable<typeof left>;
      sender.commit(space.length - outputLeft);
      at = input.length - inputLeft;
      if (outputLeft > 0) return inputLeft === 0;
    }
  }

  async function inflateAll(chunks: Chunks): Promise<void> {
    for await (const chunk of chunks) if (!(await inflate(chunk, constants.Z_NO_FLUSH))) return;
    await inflate(new Uint8Array(0), constants.Z_FINISH);
  }

  await inflateAll(compressed.refills(CHUNK_BYTES)).then(
    () => sender.end(),
    (error) => sender.end(error),
  );
}
