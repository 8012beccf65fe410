import { BallparkError, type Limits, limitExceeded, quote } from "@ballpark/core";
import { holdBytes } from "@ballpark/readers";

/** Stands in messages where the CLI has a file's name. */
export const BODY = "The body";

/** Types that say nothing of the format. Clients send them unasked: fetch for a string, curl for any data. */
export const FORM_TYPE = "application/x-www-form-urlencoded";
const VAGUE_TYPES = [
  "",
  "application/octet-stream",
  "application/gzip",
  "application/x-gzip",
  "text/plain",
  FORM_TYPE,
];

export interface MediaType {
  readonly name: string;
  readonly charset?: string;
}

/** The body's type: one of `known`, or one that leaves the format to the content. */
export function mediaTypeOf(request: Request, known: readonly string[]): MediaType {
  const header = request.headers.get("Content-Type") ?? "";
  const name = header.split(";")[0].trim().toLowerCase();
  if (!known.includes(name) && !VAGUE_TYPES.includes(name)) {
    throw new BallparkError(
      "UNSUPPORTED_MEDIA_TYPE",
      `This route does not read ${quote(name)}. Send one of ${known.join(", ")}.`,
    );
  }
  return { name, charset: /;\s*charset="?([^";\s]+)/i.exec(header)?.[1] };
}

/** The body as it arrives, still compressed: the readers know gzip by its first bytes, and count as they inflate. */
export function streamBody(request: Request, limits: Limits): AsyncIterable<Uint8Array> {
  checkHeaders(request, limits, "maxStreamedBytes");
  return chunksOf(request);
}

/** The whole body, inflated. */
export function holdBody(request: Request, limits: Limits): Promise<Uint8Array> {
  checkHeaders(request, limits, "maxHeldBytes");
  return holdBytes(chunksOf(request), BODY, limits);
}

function checkHeaders({ headers }: Request, limits: Limits, limit: keyof Limits): void {
  const encoding = headers.get("Content-Encoding") ?? "";
  if (!/^(|identity|gzip|x-gzip)$/i.test(encoding)) {
    throw new BallparkError(
      "UNSUPPORTED_MEDIA_TYPE",
      `Content-Encoding must be gzip, or left out; found ${quote(encoding)}.`,
    );
  }
  if (Number(headers.get("Content-Length")) > limits[limit]) throw limitExceeded(limits, limit, BODY);
}

/** Never cancels the stream: some servers would close the connection, and the refusal would be lost. */
async function* chunksOf({ body }: Request): AsyncGenerator<Uint8Array> {
  if (body === null) return;
  const reader = fillingReader(body) ?? body.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } catch (cause) {
    throw new BallparkError("CANCELLED", "The connection was lost before the body ended.", { cause });
  } finally {
    reader.releaseLock();
  }
}

type Reader = Pick<ReadableStreamDefaultReader<Uint8Array>, "read" | "releaseLock">;

const CHUNK_BYTES = 262_144;

/**
 * Reads into one buffer again and again, if the stream allows that. Left to itself, workerd hands out a new
 * array every 4 KiB, which costs three times as much as all the rest.
 */
function fillingReader(body: ReadableStream<Uint8Array>): Reader | undefined {
  let reader: ReadableStreamBYOBReader;
  try {
    reader = body.getReader({ mode: "byob" });
  } catch {
    return undefined;
  }
  let buffer = new ArrayBuffer(CHUNK_BYTES);
  return {
    async read() {
      const result = await reader.read(new Uint8Array(buffer));
      buffer = result.value?.buffer ?? buffer;
      return result;
    },
    releaseLock: () => reader.releaseLock(),
  };
}
