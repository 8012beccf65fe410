// The least that a reader of a file must do: read it, or inflate it, and look at none of it.

const { createReadStream, readSync } = require("node:fs");
const { createGunzip } = require("node:zlib");

const CHUNK = 1 << 20;
const [, , gzipFile] = process.argv;

if (gzipFile) {
  createReadStream(gzipFile, { highWaterMark: CHUNK })
    .pipe(createGunzip({ chunkSize: CHUNK }))
    .resume();
} else {
  const buffer = new Uint8Array(CHUNK);
  while (readSync(0, buffer) > 0);
}
