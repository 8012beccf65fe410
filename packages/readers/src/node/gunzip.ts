import type { ByteStream } from "../input/byte-stream.js";

const INPUT_BYTES = 65_536;
const OUTPUT_BYTES = 262_144;

/** Node's zlib inflates on another thread, while this one parses. */
export async function* nativeGunzip(compressed: ByteStream): AsyncGenerator<Uint8Array> {
  const [{ pipeline }, { createGunzip }] = await Promise.all([import("node:stream"), import("node:zlib")]);
  // A failure at either end also fails the stream that is read here.
  yield* pipeline(compressed.blocks(INPUT_BYTES), createGunzip({ chunkSize: OUTPUT_BYTES }), () => undefined);
}
