// Runs requests on the thread that received them, which is all that a Worker, Bun or Deno offers. They take
// turns by counted work, and in a Worker they also share a bound on memory.

import type { Limits } from "@ballpark/core";
import { compressionOfBytes } from "@ballpark/readers";
import { chunksOf } from "../body.js";
import { type Runner, runJob } from "../jobs.js";
import type { Job, Route } from "../routes/route.js";
import { SharedMemory } from "./memory.js";
import { unlessStalling } from "./slow-body.js";
import { Turns } from "./turns.js";

/** The buffers of a request that has just begun. */
const BASE_BYTES = 524_288;

export function takingTurns(limits: Limits): Runner {
  return (route, head, request) => {
    const turns = new Turns();
    const onSpend: Job["run"]["onSpend"] = ({ work }) => {
      turns.work = work;
    };
    const run = { limits, signal: request.signal, onSpend };
    return runJob(route, { ...head, body: chunksOf(request), run, paced: turns.paced });
  };
}

export function sharingMemory(limits: Limits): Runner {
  const memory = new SharedMemory(limits.maxStateBytes);
  return async (route, head, request) => {
    const tenant = memory.join();
    let [bodyBytes, stateBytes] = [BASE_BYTES, 0];
    const findRoom = (): Promise<void> => tenant.request(bodyBytes + stateBytes);
    const turns = new Turns(findRoom);
    const onSpend: Job["run"]["onSpend"] = ({ work, bytes }) => {
      [turns.work, stateBytes] = [work, bytes];
      tenant.hold(bodyBytes + stateBytes);
    };
    const chunks = chunksOf(request);
    async function* body(): AsyncGenerator<Uint8Array> {
      const footprint = footprintOf(route, limits);
      for await (const chunk of unlessStalling(chunks, () => memory.waiting > 0)) {
        bodyBytes = BASE_BYTES + footprint(chunk);
        await findRoom();
        yield chunk;
      }
    }
    try {
      await findRoom();
      const run = { limits, signal: request.signal, onSpend };
      return await runJob(route, { ...head, body: body(), run, paced: turns.paced });
    } finally {
      tenant.leave();
      // Not awaited: a read from a client that stalled is still pending.
      void chunks.return(undefined);
    }
  };
}

/** JSON and sketch files take many times their bytes, once they are objects. */
const PARSED_GROWTH = 16;

/** Given each chunk in turn, tells the most that the body so far can take, beside the run's states. */
function footprintOf({ body }: Route, limits: Limits): (chunk: Uint8Array) => number {
  const [growth, most] =
    body.limit === "maxHeldBytes"
      ? [PARSED_GROWTH, limits.maxStateBytes]
      : [1, Math.min(Math.max(limits.maxHeldBytes, limits.maxRecordBytes), limits.maxStateBytes)];
  let bytes = 0;
  return (chunk) => {
    // There is no telling how far a compressed body inflates.
    const isCompressed = bytes === 0 && compressionOfBytes(chunk) !== undefined;
    bytes = isCompressed ? most : Math.min(bytes + growth * chunk.length, most);
    return bytes;
  };
}
