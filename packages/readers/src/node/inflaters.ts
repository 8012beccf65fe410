// Inflating in Node. Given a spare core, it runs there, ahead of the scan.

import { on } from "node:events";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Inflaters } from "../compression/index.js";
import { inflateZstd } from "../compression/zstd.js";
import type { ByteStream } from "../input/byte-stream.js";
import type { ReadSettings } from "../options.js";

export const NODE_INFLATERS: Inflaters = { gzip: nativeGzip, zstd: pumpedZstd };

/** Less than this is inflated before a thread could start. */
const LONG_INPUT_BYTES = 4_194_304;
const STEP_BYTES = 262_144;

async function runsAhead(compressed: ByteStream, { spareCore, live }: ReadSettings): Promise<boolean> {
  return spareCore === true && !live && !(await compressed.peek(LONG_INPUT_BYTES)).complete;
}

/**
 * zlib works on a thread of Node's pool, but stops after each chunk until this thread's event loop has had a turn.
 * So to run ahead it needs long chunks, room for several, and frequent turns.
 */
async function* nativeGzip(compressed: ByteStream, settings: ReadSettings): AsyncGenerator<Uint8Array> {
  const [{ pipeline }, { createGunzip }] = await Promise.all([import("node:stream"), import("node:zlib")]);
  const chunkSize = (await runsAhead(compressed, settings)) ? 8 * STEP_BYTES : STEP_BYTES;
  // A failure at either end also fails the stream that is read here.
  const gunzip = pipeline(compressed.blocks(chunkSize / 2), createGunzip({ chunkSize }), () => undefined);
  try {
    // The stream's own iterator would copy all the waiting chunks into one.
    for await (const [chunk] of on(gunzip, "data", { close: ["end"], highWaterMark: 2 })) {
      for (let at = 0; at < chunk.length; at += STEP_BYTES) {
        yield chunk.subarray(at, at + STEP_BYTES);
        await nextTurn();
      }
    }
  } finally {
    gunzip.destroy();
  }
}

async function* pumpedZstd(compressed: ByteStream, settings: ReadSettings): AsyncGenerator<Uint8Array> {
  const pump = (await runsAhead(compressed, settings))
    ? await (await import("./pump.js")).startPump(settings)
    : undefined;
  yield* pump ? pump.inflateZstd(compressed) : inflateZstd(compressed, settings);
}
