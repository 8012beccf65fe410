import { concatBytes, type Limits, limitExceeded } from "@ballpark/core";
import { inflated, PORTABLE_INFLATERS } from "./compression/index.js";
import { type ByteInput, ByteStream, type Chunks, chunksOf } from "./input/byte-stream.js";

const BLOCK_BYTES = 65_536;

/** A whole input, inflated if it is compressed. `maxHeldBytes` applies both before and after that. */
export async function holdBytes(input: ByteInput, name: string, limits: Limits): Promise<Uint8Array> {
  async function* limited(chunks: Chunks): AsyncGenerator<Uint8Array> {
    let byteLength = 0;
    for await (const chunk of chunks) {
      byteLength += chunk.length;
      if (byteLength > limits.maxHeldBytes) throw limitExceeded(limits, "maxHeldBytes", name);
      yield chunk;
    }
  }
  const raw = new ByteStream(limited(chunksOf(input, name)));
  try {
    const unpacked = await inflated(raw, PORTABLE_INFLATERS, { name, settings: { limits } });
    const content = unpacked ? new ByteStream(limited(unpacked)) : raw;
    const blocks: Uint8Array[] = [];
    for await (const block of content.blocks(BLOCK_BYTES)) blocks.push(block);
    return concatBytes(blocks);
  } finally {
    await raw.close();
  }
}
