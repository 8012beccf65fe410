import { BallparkError } from "@ballpark/core";
import type { ByteStream, Chunks } from "./byte-stream.js";

/** Inflates all the members of a gzip stream. Anything but a `BallparkError` from it means damage. */
export type Gunzip = (compressed: ByteStream) => Chunks;

/** Deflate shrinks by at most 1,032 times, so this much gives at most 4 MiB. */
const SLICE_BYTES = 4096;

/**
 * Uses pako, because `DecompressionStream` is specified to refuse a file of several members, and does not
 * promise to wait for its reader.
 */
export async function* portableGunzip(compressed: ByteStream): AsyncGenerator<Uint8Array> {
  const { Inflate } = await import("pako");
  const output: Uint8Array[] = [];
  let member: InstanceType<typeof Inflate> | undefined;
  for await (const slice of compressed.blocks(SLICE_BYTES)) {
    if (member === undefined) {
      // Tape and tar tools pad a file with zeros.
      if (slice.every((byte) => byte === 0)) continue;
      member = Object.assign(new Inflate({ windowBits: 31 }), {
        onData: (chunk: Uint8Array): void => void output.push(chunk),
        onEnd: (status: number): void => {
          if (status !== 0) throw new Error("invalid data");
          member = undefined;
        },
      });
    }
    member.push(slice);
    yield* output.splice(0);
  }
  if (member !== undefined) throw new Error("unexpected end of file");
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
