import { closeSync, openSync, readSync } from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";
import { BallparkError } from "@ballpark/core";
import type { RandomAccess } from "../format.js";
import { readFailure } from "../input/byte-stream.js";

const CHUNK_BYTES = 65_536;
/** Timers and signals get a turn after this much reading. */
const BYTES_PER_TURN = 4_194_304;

/** A regular file. Reads are synchronous, which leaves the bytes in the cache of the core that parses them. */
export class OpenFile implements RandomAccess {
  private readonly descriptor: number;
  private bytesThisTurn = 0;

  /** `byteLength` is the size that the file had when the run began. What is appended later is not read. */
  constructor(
    private readonly path: string,
    readonly byteLength: number,
  ) {
    try {
      this.descriptor = openSync(path, "r");
    } catch (error) {
      throw readFailure(error, path);
    }
  }

  /** Fills the array, unless the file ends first. */
  async read(into: Uint8Array, offset: number): Promise<number> {
    const wanted = Math.max(0, Math.min(into.length, this.byteLength - offset));
    try {
      for (let filled = 0; filled < wanted; ) {
        const count = readSync(
          this.descriptor,
          into,
          filled,
          Math.min(wanted - filled, BYTES_PER_TURN),
          offset + filled,
        );
        if (count === 0)
          throw new BallparkError("IO_ERROR", `${this.path} became shorter while it was read.`);
        filled += count;
      }
    } catch (error) {
      throw readFailure(error, this.path);
    }
    this.bytesThisTurn += wanted;
    if (this.bytesThisTurn >= BYTES_PER_TURN) this.bytesThisTurn = await nextTurn(0);
    return wanted;
  }

  async slice(start: number, end: number): Promise<Uint8Array> {
    const bytes = new Uint8Array(Math.max(0, Math.min(end, this.byteLength) - start));
    await this.read(bytes, start);
    return bytes;
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    const buffer = new Uint8Array(CHUNK_BYTES);
    for (let at = 0; at < this.byteLength; at += CHUNK_BYTES)
      yield buffer.subarray(0, await this.read(buffer, at));
  }

  close(): void {
    closeSync(this.descriptor);
  }
}
