// A thread that does the first step of reading a stream, which cannot be split, while this thread scans it.

import { once } from "node:events";
import { MessageChannel, type MessagePort, Worker } from "node:worker_threads";
import type { ReadCompressionName } from "../formats.js";
import type { ByteStream } from "../input/byte-stream.js";
import type { ReadSettings } from "../options.js";
import { received, Sender } from "./channel.js";

export interface PumpJob {
  readonly output: MessagePort;
  /** What to inflate. Without it, the job is to read standard input. */
  readonly input?: { readonly port: MessagePort; readonly compression: ReadCompressionName };
  readonly settings: ReadSettings;
}

let startedEarly: Promise<Worker | undefined> | undefined;

/** For a process that exits by itself when it is done, whether or not it took the thread. */
export function startPumpEarly(): void {
  startedEarly = startWorker();
}

/** Undefined if the thread cannot start. */
export async function startPump(settings: ReadSettings): Promise<Pump | undefined> {
  const starting = startedEarly ?? startWorker(settings.tuning?.pumpPath);
  startedEarly = undefined;
  const worker = await starting;
  return worker && new Pump(worker, settings);
}

/** The release puts the bundled thread beside the chunk that holds this. */
async function startWorker(path?: string): Promise<Worker | undefined> {
  try {
    const url = path ?? new URL("./pump-thread.js", import.meta.url);
    // The parent's own flags, such as --eval or --inspect, are not for the thread.
    const worker = new Worker(url, { execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 2 } });
    await once(worker, "message");
    // A thread that dies closes its ports, which is how its reader learns of it.
    return worker.on("error", () => undefined);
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

  inflate(compression: ReadCompressionName, compressed: ByteStream): AsyncGenerator<Uint8Array> {
    const { port1, port2 } = new MessageChannel();
    void new Sender(port1).sendAll(compressed.refills(INPUT_BYTES));
    return this.#run({ port: port2, compression });
  }

  /** It must be a pipe or a socket, which this thread no longer reads. */
  readStandardInput(): AsyncGenerator<Uint8Array> {
    return this.#run();
  }

  stop(): void {
    void this.#worker.terminate();
  }

  async *#run(input?: PumpJob["input"]): AsyncGenerator<Uint8Array> {
    const { port1, port2: output } = new MessageChannel();
    const job: PumpJob = { input, output, settings: this.#settings };
    this.#worker.postMessage(job, input ? [input.port, output] : [output]);
    try {
      yield* received(port1);
    } finally {
      port1.close();
      this.stop();
    }
  }
}
