import type { IncomingMessage, RequestListener } from "node:http";
import { BallparkError } from "@ballpark/core";
import { getRequestListener } from "@hono/node-server";
import type { App } from "../app.js";
import { problemResponse } from "../problem.js";

/** How long a client may go on sending a body that has been refused. */
const LINGER_MILLISECONDS = 20_000;

export function listenerFor(app: App): RequestListener {
  return getRequestListener(
    (request, { incoming }) =>
      request.method === "POST" ? relay(app, request, incoming as IncomingMessage) : app.fetch(request),
    {
      overrideGlobalObjects: false,
      autoCleanupIncoming: false,
      // The app answers its own errors, so this is a request that could not be put to it.
      errorHandler: () =>
        problemResponse(new BallparkError("INVALID_ARGUMENT", "The URL or Host header is malformed.")),
    },
  );
}

/**
 * Takes the body out of the adapter's hands, which hangs up half a second after an early answer. A client that
 * sends everything before it reads would see a broken pipe, and never the reason.
 */
async function relay(
  app: App,
  { url, method, headers, signal }: Request,
  incoming: IncomingMessage,
): Promise<Response> {
  const chunks = incoming[Symbol.asyncIterator]();
  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const { done, value } = await chunks.next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
    },
    { highWaterMark: 0 },
  );
  const response = await app.fetch(
    new Request(url, { method, headers, signal, body, duplex: "half" } as RequestInit),
  );
  if (incoming.readableEnded) return response;
  return endingAfter(discard(chunks, incoming), response);
}

async function discard(chunks: AsyncIterator<unknown>, incoming: IncomingMessage): Promise<void> {
  const deadline = setTimeout(() => incoming.destroy(), LINGER_MILLISECONDS);
  try {
    while (!(await chunks.next()).done);
  } catch {
    // The client hung up, which it is free to do.
  } finally {
    clearTimeout(deadline);
  }
}

/** The client has the whole answer at once, but Node cannot close the connection until `event`. */
async function endingAfter(event: Promise<void>, response: Response): Promise<Response> {
  const bytes = new Uint8Array(await response.arrayBuffer());
  response.headers.set("Content-Length", String(bytes.length));
  const body = new ReadableStream<Uint8Array>({
    start: (controller) => controller.enqueue(bytes),
    pull: (controller) => event.then(() => controller.close()),
  });
  return new Response(body, response);
}
