import { type Limits, limitExceeded } from "@ballpark/core";
import type { Decompressor } from "./kernel.js";
import { type Block, type BlockDecoder, MAX_BLOCK_BYTES, verify } from "./zstd-frames.js";

/** The most that `zstd --long` writes. With the room to slide it, it still fits a 32-bit memory. */
const LONGEST_WINDOW = 2 ** 31;
/** Output between two slides of the window, at least. */
const SLIDE_BYTES = 4_194_304;

/** Output is appended to the window that matches copy from, which slides back when it reaches the end of its room. */
export class KernelBlocks implements BlockDecoder {
  readonly #decompressor: Decompressor;
  readonly #limits: Limits;
  readonly #start: number;
  #end = 0;
  #window = 0;
  /** Bytes at the end of the output that the checksum has still to take in. Undefined if the frame has none. */
  #unhashed: number | undefined;

  constructor(decompressor: Decompressor, limits: Limits) {
    this.#decompressor = decompressor;
    this.#limits = limits;
    this.#start = decompressor.kernel.FREE.value;
  }

  startFrame(window: number, hasChecksum: boolean): void {
    this.#window = Math.min(window, LONGEST_WINDOW);
    this.#end = this.#start;
    this.#unhashed = hasChecksum ? 0 : undefined;
    this.#decompressor.kernel.startFrame();
    this.#decompressor.kernel.startHash();
  }

  decode({ kind, size, body }: Block): Uint8Array {
    this.#makeRoom();
    const { kernel, memory } = this.#decompressor;
    const from = this.#end;
    this.#end += size;
    if (kind === "raw") {
      memory.bytes.set(body, from);
    } else if (kind === "repeated") {
      memory.bytes.fill(body[0], from, this.#end);
    } else {
      memory.bytes.set(body, kernel.BLOCK.value);
      this.#end = kernel.decodeBlock(size, this.#start, from) >>> 0;
      verify(this.#end !== 0, "a block does not decode");
    }
    if (this.#unhashed !== undefined) this.#unhashed = kernel.hashStripes(from - this.#unhashed, this.#end);
    return memory.bytes.subarray(from, this.#end);
  }

  checksum(): number {
    return this.#decompressor.kernel.finishHash(this.#end - (this.#unhashed ?? 0), this.#end);
  }

  /** A small input may declare a long window, so memory is taken only as the output needs it. */
  #makeRoom(): void {
    const { kernel, memory } = this.#decompressor;
    const held = this.#end - this.#start;
    if (Math.min(held, this.#window) > this.#limits.maxHeldBytes) {
      throw limitExceeded(this.#limits, "maxHeldBytes", "The window of the Zstandard data");
    }
    const room = this.#window + Math.max(SLIDE_BYTES, this.#window / 2);
    if (held > room) {
      const kept = Math.max(this.#window, this.#unhashed ?? 0);
      memory.bytes.copyWithin(this.#start, this.#end - kept, this.#end);
      this.#end = this.#start + kept;
    }
    const spare = MAX_BLOCK_BYTES + kernel.SPILL.value;
    if (this.#end + spare > memory.bytes.length)
      memory.reserve(this.#start + Math.min(2 * held, room) + spare);
  }
}
