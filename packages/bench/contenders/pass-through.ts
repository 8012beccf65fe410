// The least that a reader of a file must do: read it, or inflate it, and look at none of it.

import { createReadStream, openSync, readSync } from "node:fs";
import { createGunzip } from "node:zlib";

const CHUNK = 1 << 20;
const [, , file = "-"] = process.argv;

function* chunksOf(descriptor: number): Generator<Uint8Array> {
  const buffer = new Uint8Array(CHUNK);
  for (let length = readSync(descriptor, buffer); length > 0; length = readSync(descriptor, buffer)) {
    yield buffer.subarray(0, length);
  }
}

if (file.endsWith(".gz")) {
  createReadStream(file, { highWaterMark: CHUNK })
    .pipe(createGunzip({ chunkSize: CHUNK }))
    .resume();
} else if (file.endsWith(".zst")) {
  const decoder = new (await import("zstddec/stream")).ZSTDDecoder();
  await decoder.init();
  for (const _ of decoder.decodeStreaming(chunksOf(openSync(file, "r"))));
} else {
  for (const _ of chunksOf(0));
}
