import { BallparkError } from "@ballpark/core";
import type { ByteStream, Chunks } from "./byte-stream.js";

/** Inflates all the members of a gzip stream. Anything but a `BallparkError` from it means damage. */
export type Gunzip = (compressed: ByteStream) => Chunks;

/** For any runtime. Its library is loaded when an input needs it. */
export async function* lazyGunzip(compressed: ByteStream): AsyncGenerator<Uint8Array> {
  yield* (await import("./portable-gunzip.js")).portableGunzip(compressed);
}

export async function* inflated(
  compressed: ByteStream,
  gunzip: Gunzip,
  name: string,
): AsyncGenerator<Uint8Array> {
  try {
    yield* gunzip(compressed);
  } catch (error) {
    if (error instanceof BallparkError) throw error;
    throw new BallparkError("MALFORMED_INPUT", `${name}: The gzip data is damaged or cut short.`, {
      cause: error,
    });
  }
}
