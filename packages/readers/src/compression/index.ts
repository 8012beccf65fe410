// Compressed streams. gzip comes from pako, or from zlib in Node. Zstandard has a kernel of its own, which also
// serves the pages of Parquet and Arrow: zstd-frames.ts reads the frames, and a `BlockDecoder` their blocks.

import { BallparkError, located } from "@ballpark/core";
import type { ReadContext } from "../format.js";
import { COMPRESSIONS, compressionOfBytes, isReadCompression, type ReadCompressionName } from "../formats.js";
import type { ByteStream, Chunks } from "../input/byte-stream.js";
import type { ReadSettings } from "../options.js";
import { inflateZstd } from "./zstd.js";

/** Inflates all the members or frames of a stream. Anything but a `BallparkError` from it means damage. */
export type Inflate = (compressed: ByteStream, settings: ReadSettings) => Chunks;

export type Inflaters = Readonly<Record<ReadCompressionName, Inflate>>;

export const PORTABLE_INFLATERS: Inflaters = {
  async *gzip(compressed) {
    yield* (await import("./gzip.js")).inflateGzip(compressed);
  },
  zstd: inflateZstd,
};

const MAGIC_BYTES = 4;

/** Undefined unless the first bytes show a compression that is read. */
export async function inflated(
  raw: ByteStream,
  inflaters: Inflaters,
  { name, settings }: ReadContext,
): Promise<Chunks | undefined> {
  const compression = compressionOfBytes((await raw.peek(MAGIC_BYTES)).bytes);
  if (compression === undefined || !isReadCompression(compression)) return undefined;
  return (async function* (): AsyncGenerator<Uint8Array> {
    try {
      yield* inflaters[compression](raw, settings);
    } catch (cause) {
      if (cause instanceof BallparkError) throw cause.message.startsWith(name) ? cause : located(cause, name);
      const message = `${name}: The ${COMPRESSIONS[compression].title} data is damaged or cut short.`;
      throw new BallparkError("MALFORMED_INPUT", message, { cause });
    }
  })();
}
