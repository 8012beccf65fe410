// One job on the cluster. It outlives the stream that started it: when a stream breaks, or the server ends it
// early, as it does every two minutes, another is attached after the last reply that arrived.

import { randomUUID } from "node:crypto";
import type { Channel, Fields } from "./channel.js";
import { damagedResult } from "./errors.js";
import { CallFailure } from "./failure.js";
import { type ExecuteReply, INTERRUPT_BY_OPERATION_ID, METHODS } from "./protocol.js";

/** A stream that ends sooner than this, and without a reply, counts as a failed one. */
const QUIET_STREAM_MS = 1000;

/** Each reply once, in order, up to the one that marks the end. A caller that stops early stops the job. */
export async function* repliesTo(
  request: Fields,
  channel: Channel,
  signal: AbortSignal | undefined,
): AsyncGenerator<ExecuteReply> {
  const operation = { operationId: randomUUID(), serverSessionId: request.serverSessionId };
  let mayBeRunning = true;
  try {
    for await (const reply of acrossStreams(request, operation, channel, signal)) {
      const { arrowChunk, responseId, complete } = reply;
      if (complete) mayBeRunning = false;
      // The server keeps what it has sent until it hears that it arrived.
      else if (arrowChunk)
        void channel.courtesy(METHODS.releaseReplies, { ...operation, until: { responseId } });
      yield reply;
    }
  } catch (error) {
    const { cause } = error as Error;
    if (cause instanceof CallFailure && cause.errorClass !== undefined) mayBeRunning = false;
    throw error;
  } finally {
    if (mayBeRunning)
      await channel.courtesy(METHODS.interrupt, { ...operation, interruptType: INTERRUPT_BY_OPERATION_ID });
    void channel.courtesy(METHODS.releaseReplies, { ...operation, all: {} });
  }
}

async function* acrossStreams(
  request: Fields,
  operation: Fields,
  channel: Channel,
  signal: AbortSignal | undefined,
): AsyncGenerator<ExecuteReply> {
  const retries = channel.retries();
  let last: ExecuteReply | undefined;
  for (let isStarted = false; ; ) {
    const [before, opened] = [last, Date.now()];
    const stream = isStarted
      ? channel.stream(METHODS.reattach, { ...operation, lastResponseId: last?.responseId }, signal)
      : channel.stream(METHODS.execute, { ...request, ...operation }, signal);
    isStarted = true;
    try {
      for await (last of stream) {
        retries.reset();
        yield last;
        if (last.complete) return;
      }
    } catch (error) {
      // The request itself was lost. It is safe to send again, as the server has no such job.
      isStarted = last !== undefined || !isUnknownJob(error) || !retries.areLeft;
      if (isStarted) await channel.recover(error, retries, signal);
      else await retries.pause(signal);
      continue;
    }
    if (last !== before || Date.now() - opened >= QUIET_STREAM_MS) continue;
    if (!retries.areLeft) throw damagedResult("its streams end before it does");
    await retries.pause(signal);
  }
}

function isUnknownJob(error: unknown): boolean {
  return (
    error instanceof CallFailure &&
    /^INVALID_HANDLE\.(OPERATION|SESSION)_NOT_FOUND$/.test(error.errorClass ?? "")
  );
}
