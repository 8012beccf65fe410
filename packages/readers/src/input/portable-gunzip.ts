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
import type { ByteStream } from "./byte-stream.js";

const BLOCK_BYTES = 65_536;
/** zlib's code for a gzip wrapper and the largest window. */
const GZIP_WINDOW_BITS = 31;

export async function* portableGunzip(compressed: ByteStream): AsyncGenerator<Uint8Array> {
  const stream = new ZStream();
  zlibInflateInit2(stream, GZIP_WINDOW_BITS);
  const output = new Uint8Array(BLOCK_BYTES);
  let inMember = false;
  for await (const input of compressed.blocks(BLOCK_BYTES)) {
    // A member's checksum follows its data, so no output is left behind when the input is used up.
    for (let at = 0; at < input.length; ) {
      if (!inMember && input[at] === 0) {
        at++; // Tape and tar tools pad a file with zeros.
        continue;
      }
      Object.assign(stream, { input, next_in: at, avail_in: input.length - at });
      Object.assign(stream, { output, next_out: 0, avail_out: output.length });
      const status = zlibInflate(stream, Z_NO_FLUSH);
      if (status !== Z_OK && status !== Z_STREAM_END) throw new Error(stream.msg);
      at = stream.next_in;
      yield output.subarray(0, stream.next_out);
      inMember = status === Z_OK;
      if (!inMember) zlibInflateReset(stream);
    }
  }
  if (inMember) throw new Error("unexpected end of file");
}
