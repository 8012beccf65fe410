import { fstatSync, readSync } from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Chunks } from "../input/byte-stream.js";
import type { ReadSettings } from "../options.js";
import type { Pump } from "./pump.js";

/** A pipe that has given this much is worth a thread. */
const LONG_PIPE_BYTES = 2_097_152;
const FILE_CHUNK_BYTES = 262_144;

export function standardInput(settings: ReadSettings): Chunks {
  const stats = fstatSync(0);
  if (stats.isFile()) return redirectedFile();
  // On Windows, a read may be under way when the pipe is handed over.
  const mayPump = settings.spareCore && !settings.live && process.platform !== "win32";
  return mayPump && (stats.isFIFO() || stats.isSocket()) ? pumpedPipe(settings) : process.stdin;
}

async function* redirectedFile(): AsyncGenerator<Uint8Array> {
  const buffer = new Uint8Array(FILE_CHUNK_BYTES);
  for (let length = readSync(0, buffer); length > 0; length = readSync(0, buffer)) {
    yield buffer.subarray(0, length);
    await nextTurn();
  }
}

/** A pipe holds 64 KiB, so its writer stands still whenever its reader scans. Another thread keeps it flowing. */
async function* pumpedPipe(settings: ReadSettings): AsyncGenerator<Uint8Array> {
  const { stdin } = process;
  let starting: Promise<Pump | undefined> | undefined;
  let pump: Pump | undefined;
  let byteLength = 0;
  try {
    for await (const chunk of stdin) {
      yield chunk;
      byteLength += chunk.length;
      if (byteLength > LONG_PIPE_BYTES) {
        starting ??= import("./pump.js").then(async ({ startPump }) => (pump = await startPump(settings)));
      }
      if (pump === undefined) continue;
      // With no turn of the event loop between these two, no byte is lost. Node never closes descriptor 0.
      const rest: Uint8Array | null = stdin.read();
      stdin.destroy();
      if (rest) yield rest;
      return yield* pump.readStandardInput();
    }
  } finally {
    void starting?.then((started) => started?.stop());
  }
}
