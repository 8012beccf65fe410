// A page is unpacked into the memory of the page before it, which is mapped and in the cache already.

import { KernelMemory, OWNER_START } from "@ballpark/core";
import type { ReadSettings } from "../options.js";

const ARENA_BYTES = 16 * 1_048_576;
/** Lets a kernel load whole blocks at the end of a string. */
const PADDING_BYTES = 128;
const ALIGNMENT = 16;

let idleMemory: KernelMemory | undefined;

/** The memory of one row group's scan. It is a kernel's while that lasts, so that kernels read strings in place. */
export class Arena {
  readonly #memory: KernelMemory | undefined;
  #used = OWNER_START;

  constructor({ tuning }: ReadSettings) {
    if (tuning?.wasm === false) return;
    this.#memory = idleMemory ?? KernelMemory.create(ARENA_BYTES);
    idleMemory = undefined;
  }

  /** The bytes are not zeroed. */
  allocate(byteLength: number): Uint8Array {
    const start = this.#used;
    if (!this.#memory || start + byteLength + PADDING_BYTES > ARENA_BYTES) return new Uint8Array(byteLength);
    this.#used += Math.ceil(byteLength / ALIGNMENT) * ALIGNMENT;
    return this.#memory.bytes.subarray(start, start + byteLength);
  }

  release(): void {
    idleMemory = this.#memory ?? idleMemory;
  }
}

/** Each array that it gives takes the place of the last, and holds whatever that held. */
export class Scratch {
  readonly #arena: Arena;
  #space: Uint8Array = new Uint8Array(0);

  constructor(arena: Arena) {
    this.#arena = arena;
  }

  readonly bytes = (length: number): Uint8Array => {
    // The pages of a column are of much the same size.
    if (length > this.#space.length) this.#space = this.#arena.allocate(length + (length >> 3));
    return this.#space.subarray(0, length);
  };

  integers(length: number): Int32Array {
    const { buffer, byteOffset } = this.bytes(4 * length);
    return new Int32Array(buffer, byteOffset, length);
  }
}
