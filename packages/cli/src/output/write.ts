import { BallparkError } from "@ballpark/core";

const CHUNK_LENGTH = 65_536;

/** Writes a chunk at a time, each when the last has been taken. False if the reader has gone. */
export async function writePieces(pieces: Iterable<string>): Promise<boolean> {
  let chunk = "";
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    if (!(await writeOut(chunk))) return false;
    chunk = "";
  }
  return writeOut(chunk);
}

/** False if the reader has gone, as `head` does. That is no error. */
export function writeOut(chunk: string | Uint8Array): Promise<boolean> {
  return new Promise((resolve, reject) => {
    process.stdout.write(chunk, (error?: NodeJS.ErrnoException | null) => {
      if (!error || error.code === "EPIPE") resolve(!error);
      else reject(new BallparkError("IO_ERROR", `Cannot write to standard output: ${error.message}.`));
    });
  });
}
