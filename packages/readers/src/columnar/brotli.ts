/// <reference path="./compressors.d.ts" />

import { decompressBrotli } from "hyparquet-compressors/src/brotli.js";
import { BrotliOutput } from "hyparquet-compressors/src/brotli.streams.js";

// Given more data than was stated, the decoder swaps its buffer for ever larger ones, without limit, and then
// returns the first, still empty. Letting the buffer be set only once makes that an error.
Object.defineProperty(BrotliOutput.prototype, "buffer", {
  configurable: true,
  set(value: Uint8Array): void {
    Object.defineProperty(this, "buffer", { value, writable: false });
  },
});

export function brotli(input: Uint8Array, size: number): Uint8Array {
  return decompressBrotli(input, size);
}
