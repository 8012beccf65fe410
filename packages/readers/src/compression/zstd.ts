// Zstandard, as a stream or as one page of a columnar file. Either may hold any number of frames.

import type { ByteStream } from "../input/byte-stream.js";
import type { ReadSettings } from "../options.js";
import { pageDecompressor, releaseDecompressor, takeDecompressor } from "./kernel.js";
import { type BlockDecoder, MAX_BLOCK_BYTES, readFrame, verify } from "./zstd-frames.js";
import { KernelBlocks } from "./zstd-kernel.js";

const CUT_SHORT = "the data ends inside a frame";

export async function* inflateZstd(
  compressed: ByteStream,
  settings: ReadSettings,
): AsyncGenerator<Uint8Array> {
  const decompressor = settings.tuning?.wasm === false ? undefined : takeDecompressor();
  const decoder = decompressor
    ? new KernelBlocks(decompressor, settings.limits)
    : await plainBlocks(settings);
  const buffer = new Uint8Array(MAX_BLOCK_BYTES);
  try {
    while (!(await compressed.peek(1)).complete) {
      const steps = readFrame(decoder);
      for (let step = steps.next(); !step.done; ) {
        const input = buffer.subarray(0, typeof step.value === "number" ? step.value : 0);
        if (typeof step.value !== "number") yield step.value;
        else verify((await compressed.read(input, input.length)) === input.length, CUT_SHORT);
        step = steps.next(input);
      }
    }
  } finally {
    if (decompressor) releaseDecompressor(decompressor);
  }
}

/** The function fills `output`, and returns how much it wrote. */
export async function loadZstdPages(
  settings: ReadSettings,
): Promise<(page: Uint8Array, output: Uint8Array) => number> {
  const decompressor = pageDecompressor(settings);
  const decoder = decompressor
    ? new KernelBlocks(decompressor, settings.limits)
    : await plainBlocks(settings);
  return (page, output) => {
    let [read, written] = [0, 0];
    while (read < page.length) {
      const steps = readFrame(decoder);
      for (let step = steps.next(); !step.done; ) {
        const from = read;
        if (typeof step.value === "number") {
          read += step.value;
          verify(read <= page.length, CUT_SHORT);
        } else {
          output.set(step.value, written);
          written += step.value.length;
        }
        step = steps.next(page.subarray(from, read));
      }
    }
    return written;
  };
}

async function plainBlocks({ limits }: ReadSettings): Promise<BlockDecoder> {
  return new (await import("./zstd-plain.js")).PlainBlocks(limits);
}
