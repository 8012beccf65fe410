import { BallparkError } from "@ballpark/core";
import { loadSnappyPages } from "../compression/snappy.js";
import { loadZstdPages } from "../compression/zstd.js";
import type { ReadSettings } from "../options.js";
import { type Allowance, check } from "./damage.js";
import { lz4Block, lz4Frame, lz4Hadoop } from "./lz4.js";

/** `size` is the length that the file gives for the result, which may be put where `allocate` says. */
export type Decompress = (
  input: Uint8Array,
  size: number,
  allocate?: (size: number) => Uint8Array,
) => Uint8Array;

interface Codec {
  /** The most that a byte can grow to. A larger claim is damage, caught before anything is allocated. */
  readonly expansion: number;
  load(settings: ReadSettings): Decompress | Promise<Decompress>;
}

/** The names are Parquet's, but for Arrow's LZ4_FRAME. */
const CODECS: Readonly<Record<string, Codec>> = {
  UNCOMPRESSED: { expansion: 1, load: () => (input) => input },
  LZ4: { expansion: 255, load: () => lz4Hadoop },
  LZ4_RAW: { expansion: 255, load: () => lz4Block },
  LZ4_FRAME: { expansion: 255, load: () => lz4Frame },
  SNAPPY: { expansion: 22, load: async (settings) => allocating(await loadSnappyPages(settings)) },
  GZIP: {
    expansion: 1032,
    load: async () => allocating((await import("../compression/gzip.js")).inflateGzipPage),
  },
  ZSTD: { expansion: 2 ** 15, load: async (settings) => allocating(await loadZstdPages(settings)) },
  BROTLI: { expansion: 2 ** 21, load: async () => (await import("./brotli.js")).brotli },
};

function allocating(fill: (input: Uint8Array, output: Uint8Array) => number): Decompress {
  return (input, size, allocate = (length) => new Uint8Array(length)) => {
    const output = allocate(size);
    return output.subarray(0, Math.max(fill(input, output), 0));
  };
}

export async function loadCodec(name: string, allowance: Allowance): Promise<Decompress> {
  if (!Object.hasOwn(CODECS, name)) {
    throw new BallparkError(
      "UNSUPPORTED_FEATURE",
      `The codec ${name} is not supported. Write the file with Snappy, Zstandard, gzip, Brotli or LZ4.`,
    );
  }
  const { expansion, load } = CODECS[name];
  const decompress = await load(allowance.settings);
  return (input, size, allocate) => {
    check(size <= input.length * expansion, "a part of it has an impossible size");
    allowance.hold(size);
    // Writers store nothing as no bytes, which no codec reads.
    const output = size === 0 ? new Uint8Array(0) : decompress(input, size, allocate);
    check(output.length === size, "a part of it does not decompress to its stated size");
    return output;
  };
}
