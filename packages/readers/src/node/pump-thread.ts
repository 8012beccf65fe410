// The entry of the thread that pump.ts starts.

import { Socket } from "node:net";
import { parentPort } from "node:worker_threads";
import { inflateZstd } from "../compression/zstd.js";
import type { ReadCompressionName } from "../formats.js";
import { ByteStream, readFailure } from "../input/byte-stream.js";
import type { ReadSettings } from "../options.js";
import { received, Sender } from "./channel.js";
import { sendGunzipped } from "./gunzip.js";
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

type SendInflated = (compressed: ByteStream, sender: Sender, settings: ReadSettings) => Promise<void>;

const INFLATERS: Readonly<Record<ReadCompressionName, SendInflated>> = {
  gzip: sendGunzipped,
  zstd: (compressed, sender, settings) => sender.sendAll(inflateZstd(compressed, settings)),
};

parentPort?.on("message", ({ input, output, settings }: PumpJob) => {
  const sender = new Sender(output);
  if (input) void INFLATERS[input.compression](new ByteStream(received(input.port)), sender, settings);
  else sendStandardInput(sender);
});

parentPort?.postMessage("ready");
