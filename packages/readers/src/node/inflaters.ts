// Inflating in Node. Given a spare core, it runs there, ahead of the scan.

import type { Inflate, Inflaters } from "../compression/index.js";
import { inflateZstd } from "../compression/zstd.js";
import type { ReadCompressionName } from "../formats.js";

/** Less than this is inflated before a thread could start. */
const LONG_INPUT_BYTES = 4_194_304;

export const NODE_INFLATERS: Inflaters = {
  gzip: pumped("gzip", async function* (compressed) {
    yield* (await import("./gunzip.js")).gunzipped(compressed);
  }),
  zstd: pumped("zstd", inflateZstd),
};

function pumped(compression: ReadCompressionName, here: Inflate): Inflate {
  return async function* (compressed, settings) {
    const runsAhead =
      settings.spareCore && !settings.live && !(await compressed.peek(LONG_INPUT_BYTES)).complete;
    const pump = runsAhead ? await (await import("./pump.js")).startPump(settings) : undefined;
    yield* pump ? pump.inflate(compression, compressed) : here(compressed, settings);
  };
}
