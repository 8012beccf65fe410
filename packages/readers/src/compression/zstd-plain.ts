// Zstandard for a runtime that refuses WebAssembly. fzstd decodes the blocks, but verifies no checksum.

import { BallparkError, concatBytes, type Limits, limitExceeded } from "@ballpark/core";
import { Decompress } from "fzstd";
import { Xxh64 } from "./xxh64.js";
import { BLOCK_KINDS, type Block, type BlockDecoder, MAX_BLOCK_BYTES } from "./zstd-frames.js";

/** fzstd misreads longer distances. */
const LONGEST_WINDOW = 2 ** 25;
/** An empty raw block that is not the last. fzstd waits for 18 bytes before it starts, and for 4 before each block. */
const FILLER = [0, 0, 0];

export class PlainBlocks implements BlockDecoder {
  readonly #limits: Limits;
  #frame = new Decompress();
  #outputs: Uint8Array[] = [];
  #hash: Xxh64 | undefined;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  startFrame(window: number, hasChecksum: boolean): void {
    if (window > this.#limits.maxHeldBytes) {
      throw limitExceeded(this.#limits, "maxHeldBytes", "The window of the Zstandard data");
    }
    if (window > LONGEST_WINDOW) {
      throw new BallparkError(
        "UNSUPPORTED_FEATURE",
        "Zstandard with a window above 32 MiB needs WebAssembly, which this runtime refuses. Compress it without --long.",
      );
    }
    this.#hash = hasChecksum ? new Xxh64() : undefined;
    this.#frame = new Decompress((output) => this.#outputs.push(output));
    // The frame's own header has been read, so fzstd gets one that tells it the window and no more.
    const scale = (Math.ceil(Math.log2(Math.max(window, MAX_BLOCK_BYTES))) - 10) << 3;
    this.#frame.push(
      Uint8Array.of(0x28, 0xb5, 0x2f, 0xfd, 0, scale, ...FILLER, ...FILLER, ...FILLER, ...FILLER),
    );
  }

  decode({ kind, size, body }: Block): Uint8Array {
    const header = (size << 3) | (BLOCK_KINDS.indexOf(kind) << 1);
    this.#frame.push(
      concatBytes([Uint8Array.of(header, header >> 8, header >> 16), body, Uint8Array.from(FILLER)]),
    );
    const output = concatBytes(this.#outputs.splice(0));
    this.#hash?.update(output);
    return output;
  }

  checksum(): number {
    return this.#hash?.lowHalf() ?? 0;
  }
}
