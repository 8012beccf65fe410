import { fstatSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";
import { BallparkError } from "@ballpark/core";

const STDOUT = 1;
const CHUNK_LENGTH = 65_536;

/** Short strings, or whole chunks of UTF-8. */
export type Pieces = Iterable<string> | Iterable<Uint8Array>;

export function textOf(pieces: Pieces): string {
  return [...pieces]
    .map((piece) => (typeof piece === "string" ? piece : Buffer.from(piece).toString()))
    .join("");
}

/** Writes a chunk at a time, each when the last has been taken. False if the reader has gone. */
export async function writePieces(pieces: Pieces): Promise<boolean> {
  for (const chunk of chunksOf(pieces)) if (!(await writeOut(chunk))) return false;
  return true;
}

function* chunksOf(pieces: Pieces): Generator<string | Uint8Array> {
  let chunk = "";
  for (const piece of pieces) {
    if (typeof piece !== "string") yield piece;
    else chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}

/** False if the reader has gone, as `head` does. That is no error. */
export async function writeOut(chunk: string | Uint8Array): Promise<boolean> {
  try {
    // Node's stream for a file ignores a short write, so a full disk could cut the output short unnoticed.
    if (fstatSync(STDOUT).isFile()) writeFileSync(STDOUT, chunk);
    else await promisify(process.stdout.write.bind(process.stdout))(chunk);
    return true;
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    if (code === "EPIPE") return false;
    throw new BallparkError("IO_ERROR", `Cannot write to standard output: ${message}.`, { cause });
  }
}
