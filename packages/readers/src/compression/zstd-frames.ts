// The frames of Zstandard (RFC 8878, 3.1): a header, blocks, and perhaps a checksum.

import { BallparkError } from "@ballpark/core";

export const MAX_BLOCK_BYTES = 131_072;

export const BLOCK_KINDS = ["raw", "repeated", "compressed"] as const;

export interface Block {
  readonly kind: (typeof BLOCK_KINDS)[number];
  /** Of the body; or, for a repeated byte, of the output. */
  readonly size: number;
  readonly body: Uint8Array;
}

/** Decodes the blocks of one frame after another. Anything but a `BallparkError` from it means damage. */
export interface BlockDecoder {
  /** Matches reach back at most `window` bytes. */
  startFrame(window: number, hasChecksum: boolean): void;
  /** The output is valid until the next call. */
  decode(block: Block): Uint8Array;
  checksum(): number;
}

/** A number asks for so many bytes, at most a block, to be passed to `next`. An array is output. */
export type FrameSteps = Generator<number | Uint8Array, void, Uint8Array>;

const MAGIC = 0xfd2fb528;
/** Its last four bits may be anything. */
const SKIPPABLE_MAGIC = 0x184d2a50;

/** One frame. As a coroutine it serves both a stream, which must wait for its bytes, and a page, which must not. */
export function* readFrame(decoder: BlockDecoder): FrameSteps {
  const magic = numberIn(yield 4);
  if (magic - (magic % 16) === SKIPPABLE_MAGIC) {
    for (let left = numberIn(yield 4); left > 0; left -= MAX_BLOCK_BYTES)
      yield Math.min(left, MAX_BLOCK_BYTES);
    return;
  }
  verify(magic === MAGIC, "no frame starts here");
  const { window, contentBytes, hasChecksum } = yield* readHeader();
  decoder.startFrame(Math.min(window, contentBytes ?? window), hasChecksum);
  let decoded = 0;
  for (let isLast = false; !isLast; ) {
    const header = numberIn(yield 3);
    const kind = BLOCK_KINDS[(header >> 1) & 3];
    const size = header >> 3;
    verify(kind !== undefined && size <= MAX_BLOCK_BYTES, "a block's header is impossible");
    const output = decoder.decode({ kind, size, body: yield kind === "repeated" ? 1 : size });
    decoded += output.length;
    isLast = (header & 1) === 1;
    yield output;
  }
  verify(decoded === (contentBytes ?? decoded), "a frame is not of its stated size");
  if (hasChecksum) verify(numberIn(yield 4) === decoder.checksum() >>> 0, "a frame fails its checksum");
}

interface Header {
  readonly window: number;
  readonly contentBytes: number | undefined;
  readonly hasChecksum: boolean;
}

function* readHeader(): Generator<number, Header, Uint8Array> {
  const flags = numberIn(yield 1);
  verify((flags & 0x08) === 0, "a frame's header is impossible");
  const isOneSegment = (flags & 0x20) !== 0;
  const scale = isOneSegment ? undefined : numberIn(yield 1);
  if (numberIn(yield [0, 1, 2, 4][flags & 3]) !== 0) {
    throw new BallparkError(
      "UNSUPPORTED_FEATURE",
      "The Zstandard data needs the dictionary that it was made with. Unpack it with zstd -d -D.",
    );
  }
  const width = [isOneSegment ? 1 : 0, 2, 4, 8][flags >> 6];
  return {
    window: scale === undefined ? Infinity : 2 ** (7 + (scale >> 3)) * (8 + (scale & 7)),
    contentBytes: width === 0 ? undefined : numberIn(yield width) + (width === 2 ? 256 : 0),
    hasChecksum: (flags & 0x04) !== 0,
  };
}

function numberIn(littleEndian: Uint8Array): number {
  return littleEndian.reduceRight((value, byte) => 256 * value + byte, 0);
}

export function verify(condition: boolean, fault: string): asserts condition {
  if (!condition) throw new Error(fault);
}
