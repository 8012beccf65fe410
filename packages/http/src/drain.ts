import { chunksOf } from "./body.js";

/** Cloudflare's own limit on a body, on most plans. */
const MOST_BYTES = 100_000_000;
const MOST_MILLISECONDS = 20_000;
/** A client that pauses for so long is taken to be waiting for the answer. */
const PAUSE_MILLISECONDS = 1000;

/**
 * Reads what is left of a body, within bounds. If a Worker answers while the client is still sending, a proxy
 * in front of it, such as that of `wrangler dev`, loses the connection and reports a failure of its own.
 */
export async function drain(request: Request): Promise<void> {
  if (request.body === null || Number(request.headers.get("Content-Length")) > MOST_BYTES) return;
  // The run lets go of the stream a moment after it has ended.
  if (request.body.locked) await new Promise((resolve) => setTimeout(resolve));
  if (request.body.locked) return;
  const chunks = chunksOf(request);
  const deadline = Date.now() + MOST_MILLISECONDS;
  for (let bytes = 0; bytes <= MOST_BYTES && Date.now() < deadline; ) {
    const chunk = await nextOrNothing(chunks);
    if (chunk === undefined) return;
    bytes += chunk.length;
  }
}

function nextOrNothing(chunks: AsyncIterator<Uint8Array>): Promise<Uint8Array | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PAUSE_MILLISECONDS);
    chunks
      .next()
      .then(
        ({ value }) => resolve(value),
        () => resolve(undefined),
      )
      .finally(() => clearTimeout(timer));
  });
}
