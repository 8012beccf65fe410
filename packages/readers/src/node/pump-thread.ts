// The entry of the thread that pump.ts starts.

import { Socket } from "node:net";
import { parentPort } from "node:worker_threads";
import { inflateZstd } from "../compression/zstd.js";
import { ByteStream, readFailure } from "../input/byte-stream.js";
import { received, Sender } from "./channel.js";
import type { PumpJob } from "./pump.js";

/** A thread that waited in `readSync` could not be stopped, and would keep the process from ending. */
function sendStandardInput(sender: Sender): void {
  const onread = {
    buffer: (): Uint8Array => sender.space,
    callback(byteLength: number): boolean {
      sender.commit(byteLength);
      return !sender.isFull;
    },
  };
  const options = { fd: 0, readable: true, writable: false, onread };
  const socket = new Socket(options);
  socket.on("end", () => sender.end());
  socket.on("error", (error) => sender.end(readFailure(error, "standard input")));
  sender.onRoom = (): void => void socket.resume();
}

parentPort?.on("message", ({ input, output, settings }: PumpJob) => {
  const sender = new Sender(output);
  if (input) void sender.sendAll(inflateZstd(new ByteStream(received(input)), settings));
  else sendStandardInput(sender);
});

parentPort?.postMessage("ready");
