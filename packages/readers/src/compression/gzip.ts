// Gzip for any runtime. `DecompressionStream` is specified to refuse a file of several members, and does not
// promise to wait for its reader, so a small body could fill memory.

import {
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  ZStream,
  zlibInflate,
  zlibInflateInit2,
  zlibInflateReset,
} from "pako";
import type { ByteStream } from "../input/byte-stream.js";

const BLOCK_BYTES = 65_536;
/** zlib's code for a gzip wrapper and the largest window. */
const GZIP_WINDOW_BITS = 31;

export async function* inflateGzip(compressed: ByteStream): AsyncGenerator<Uint8Array> {
  const members = new Members();
  for await (const input of compressed.blocks(BLOCK_BYTES)) yield* members.inflate(input);
  members.finish();
}

/** Fills `output`, and returns how much it wrote. */
export function inflateGzipPage(page: Uint8Array, output: Uint8Array): number {
  const members = new Members();
  let written = 0;
  for (const chunk of members.inflate(page)) {
    output.set(chunk, written);
    written += chunk.length;
  }
  members.finish();
  return written;
}

class Members {
  readonly #stream = new ZStream();
  readonly #output = new Uint8Array(BLOCK_BYTES);
  #inMember = false;

  constructor() {
    zlibInflateInit2(this.#stream, GZIP_WINDOW_BITS);
  }

  /** A member's checksum follows its data, so no output is left behind when the last input is used up. */
  *inflate(input: Uint8Array): Generator<Uint8Array> {
    const [stream, output] = [this.#stream, this.#output];
    for (let at = 0; at < input.length; ) {
      if (!this.#inMember && input[at] === 0) {
        at++; // Tape and tar tools pad a file with zeros.
        continue;
      }
      Object.assign(stream, { input, next_in: at, avail_in: input.length - at });
      Object.assign(stream, { output, next_out: 0, avail_out: output.length });
      const status = zlibInflate(stream, Z_NO_FLUSH);
      if (status !== Z_OK && status !== Z_STREAM_END) throw new Error(stream.msg);
      at = stream.next_in;
      yield output.subarray(0, stream.next_out);
      this.#inMember = status === Z_OK;
      if (!this.#inMember) zlibInflateReset(stream);
    }
  }

  finish(): void {
    if (this.#inMember) throw new Error("the data ends inside a member");
  }
}
