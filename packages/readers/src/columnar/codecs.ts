/// <reference path="./compressors.d.ts" />

import { BallparkError } from "@ballpark/core";
import CRC32 from "crc-32";
import { type Allowance, check } from "./damage.js";
import { lz4Block, lz4Frame, lz4Hadoop } from "./lz4.js";
import { viewOf } from "./stored.js";

/** `size` is the length that the file gives for the result. */
export type Decompress = (input: Uint8Array, size: number) => Uint8Array;

interface Codec {
  /** The most that a byte can grow to. A larger claim is damage, caught before anything is allocated. */
  readonly expansion: number;
  load(): Decompress | Promise<Decompress>;
}

/** All in plain JavaScript, so they run anywhere. The names are Parquet's, but for Arrow's LZ4_FRAME. */
const CODECS: Readonly<Record<string, Codec>> = {
  UNCOMPRESSED: { expansion: 1, load: () => (input) => input },
  LZ4: { expansion: 255, load: () => lz4Hadoop },
  LZ4_RAW: { expansion: 255, load: () => lz4Block },
  LZ4_FRAME: { expansion: 255, load: () => lz4Frame },
  SNAPPY: {
    expansion: 22,
    async load() {
      const { snappyUncompress } = await import("hyparquet/src/snappy.js");
      return (input, size) => {
        const output = new Uint8Array(size);
        snappyUncompress(input, output);
        return output;
      };
    },
  },
  GZIP: {
    expansion: 1032,
    async load() {
      const { gunzip } = await import("hyparquet-compressors/src/gzip.js");
      return (input, size) => checkTrailer(input, gunzip(input, new Uint8Array(size)));
    },
  },
  ZSTD: {
    expansion: 2 ** 15,
    async load() {
      const { decompress } = await import("fzstd");
      return (input, size) => decompress(input, new Uint8Array(size));
    },
  },
  BROTLI: {
    expansion: 2 ** 21,
    load: async () => (await import("./brotli.js")).brotli,
  },
};

/** gzip ends with the checksum and the size of its last member, which is nearly always its only one. */
function checkTrailer(input: Uint8Array, output: Uint8Array): Uint8Array {
  const trailer = viewOf(input.subarray(-8));
  const member = output.subarray(-trailer.getUint32(4, true));
  check(CRC32.buf(member) === trailer.getInt32(0, true), "a page fails its checksum");
  return output;
}

export async function loadCodec(name: string, allowance: Allowance): Promise<Decompress> {
  if (!Object.hasOwn(CODECS, name)) {
    throw new BallparkError(
      "UNSUPPORTED_FEATURE",
      `The codec ${name} is not supported. Write the file with Snappy, Zstandard, gzip, Brotli or LZ4.`,
    );
  }
  const { expansion, load } = CODECS[name];
  const decompress = await load();
  return (input, size) => {
    check(size <= input.length * expansion, "a part of it has an impossible size");
    allowance.hold(size);
    // Writers store nothing as no bytes, which no codec reads.
    const output = size === 0 ? new Uint8Array(0) : decompress(input, size);
    check(output.length === size, "a part of it does not decompress to its stated size");
    return output;
  };
}
