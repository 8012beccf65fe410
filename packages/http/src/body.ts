import { BallparkError, type Limits, limitExceeded, quote } from "@ballpark/core";
import { COMPRESSIONS } from "@ballpark/readers";

/** Stands in messages where the CLI has a file's name. */
export const BODY = "The body";

const READ_COMPRESSIONS = Object.values(COMPRESSIONS).filter(({ isRead }) => isRead);
const ENCODINGS = READ_COMPRESSIONS.flatMap(({ contentEncodings }) => contentEncodings);

/** Types that say nothing of the format. Clients send them unasked: fetch for a string, curl for any data. */
export const FORM_TYPE = "application/x-www-form-urlencoded";
const VAGUE_TYPES = [
  "",
  "application/octet-stream",
  "text/plain",
  FORM_TYPE,
  ...READ_COMPRESSIONS.flatMap(({ mediaTypes }) => mediaTypes),
];

export interface MediaType {
  readonly name: string;
  readonly charset?: string;
  /** The whole `Content-Type`. */
  readonly header: string;
}

/** The body's type: one of `known`, or one that leaves the format to the content. */
export function mediaTypeOf(headers: Headers, known: readonly string[]): MediaType {
  const header = headers.get("Content-Type") ?? "";
  const name = header.split(";")[0].trim().toLowerCase();
  if (!known.includes(name) && !VAGUE_TYPES.includes(name)) {
    throw new BallparkError(
      "UNSUPPORTED_MEDIA_TYPE",
      `This route does not read ${quote(name)}. Send one of ${known.join(", ")}.`,
    );
  }
  return { name, charset: /;\s*charset="?([^";\s]+)/i.exec(header)?.[1], header };
}

export function checkBodyHeaders(headers: Headers, limits: Limits, limit: keyof Limits): void {
  const encoding = headers.get("Content-Encoding") ?? "";
  if (!["", "identity", ...ENCODINGS].includes(encoding.toLowerCase())) {
    throw new BallparkError(
      "UNSUPPORTED_MEDIA_TYPE",
      `Content-Encoding must be ${ENCODINGS.join(" or ")}, or left out; found ${quote(encoding)}.`,
    );
  }
  if (Number(headers.get("Content-Length")) > limits[limit]) throw limitExceeded(limits, limit, BODY);
}

/** Never cancels the stream: some servers would close the connection, and the refusal would be lost. */
export async function* chunksOf({ body }: Request): AsyncGenerator<Uint8Array> {
  if (body === null) return;
  const reader = fillingReader(body) ?? body.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } catch (cause) {
    throw bodyLost(cause);
  } finally {
    reader.releaseLock();
  }
}

export function bodyLost(cause?: unknown): BallparkError {
  return new BallparkError("CANCELLED", "The connection was lost before the body ended.", { cause });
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
