import type { ReadSettings } from "../options.js";
import { pageDecompressor } from "./kernel.js";

/** The function fills `output`, and returns how much it wrote, or a negative number for damage. */
export async function loadSnappyPages(
  settings: ReadSettings,
): Promise<(page: Uint8Array, output: Uint8Array) => number> {
  const decompressor = pageDecompressor(settings);
  if (decompressor === undefined) {
    const { snappyUncompress } = await import("hyparquet/src/snappy.js");
    return (page, output) => {
      snappyUncompress(page, output);
      return output.length;
    };
  }
  const { kernel, memory } = decompressor;
  return (page, output) => {
    const from = kernel.FREE.value;
    const to = from + page.length;
    memory.reserve(to + output.length + kernel.SPILL.value);
    memory.bytes.set(page, from);
    const end = kernel.decodeSnappy(from, to, to, to + output.length) >>> 0;
    output.set(memory.bytes.subarray(to, end));
    return end - to;
  };
}
