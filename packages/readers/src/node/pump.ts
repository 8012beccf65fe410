// A thread that does the first step of reading a stream, which cannot be split, while this thread scans it.

import { once } from "node:events";
import { MessageChannel, type MessagePort, Worker } from "node:worker_threads";
import type { ByteStream } from "../input/byte-stream.js";
import type { ReadSettings } from "../options.js";
import { received, Sender } from "./channel.js";

export interface PumpJob {
  readonly output: MessagePort;
  /** Zstandard to inflate. Without it, the job is to read standard input. */
  readonly input?: MessagePort;
  readonly settings: ReadSettings;
}

/** Undefined if the thread cannot start. The release puts the bundled thread beside the chunk that holds this. */
export async function startPump(settings: ReadSettings): Promise<Pump | undefined> {
  try {
    const url = settings.tuning?.pumpPath ?? new URL("./pump-thread.js", import.meta.url);
    // The parent's own flags, such as --eval or --inspect, are not for the thread.
    const worker = new Worker(url, { execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 2 } });
    await once(worker, "message");
    // A thread that dies closes its ports, which is how its reader learns of it.
    worker.on("error", () => undefined);
    return new Pump(worker, settings);
  } catch {
    return undefined;
  }
}

const INPUT_BYTES = 262_144;

/** It does one job, and then stops. */
export class Pump {
  readonly #worker: Worker;
  readonly #settings: ReadSettings;

  constructor(worker: Worker, settings: ReadSettings) {
    this.#worker = worker;
    this.#settings = settings;
  }

  inflateZstd(compressed: ByteStream): AsyncGenerator<Uint8Array> {
    const { port1, port2 } = new MessageChannel();
    void new Sender(port1).sendAll(compressed.blocks(INPUT_BYTES));
    return this.#run(port2);
  }

  /** It must be a pipe or a socket, which this thread no longer reads. */
  readStandardInput(): AsyncGenerator<Uint8Array> {
    return this.#run();
  }

  stop(): void {
    void this.#worker.terminate();
  }

  async *#run(input?: MessagePort): AsyncGenerator<Uint8Array> {
    const { port1, port2: output } = new MessageChannel();
    const job: PumpJob = { input, output, settings: this.#settings };
    this.#worker.postMessage(job, input ? [input, output] : [output]);
    try {
      yield* received(port1);
    } finally {
      port1.close();
      this.stop();
    }
  }
}
