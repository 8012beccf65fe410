// Unwraps an input (its compression, then its encoding) and reads enough of it to know its format and layout.

import { limitExceeded, located, type Message } from "@ballpark/core";
import { previewText } from "../cells/utf8.js";
import { type Inflaters, inflated } from "../compression/index.js";
import type { ReadContext, Sample, TextLayout } from "../format.js";
import { type BinaryFormatName, isBinaryFormat, type TextFormatName } from "../formats.js";
import { TEXT_FORMATS } from "../registry.js";
import { countBreaks } from "../text/lines.js";
import { ByteStream, type Chunks } from "./byte-stream.js";
import { markedFormat, textFormat } from "./detect.js";
import { asUtf8, detectEncoding, UTF8 } from "./encoding.js";

/** Plain data. */
export interface TextContent {
  readonly kind: "text";
  readonly format: TextFormatName;
  readonly layout: TextLayout;
  /** The bytes and line breaks before the first record. */
  readonly offset: number;
  readonly lines: number;
  readonly notices: readonly Message[];
}

export type Content =
  TextContent | { readonly kind: "binary"; readonly format: BinaryFormatName } | { readonly kind: "empty" };

export interface Inspected {
  readonly content: Content;
  /** What is left to scan: UTF-8 from the first record on, or all of a binary format. */
  readonly stream: ByteStream;
  /** The input as it came. */
  readonly raw: ByteStream;
  /** Neither compressed nor in another encoding, so it can be read from any offset. */
  readonly verbatim: boolean;
  close(): Promise<void>;
}

const SAMPLE_BYTES = 65_536;
/** A format may ask for this much, however low the limit on records is. */
const GRANTED_SAMPLE_BYTES = 1_048_576;

export async function inspect(
  chunks: Chunks,
  context: ReadContext,
  inflaters: Inflaters,
): Promise<Inspected> {
  const { name, settings } = context;
  const raw = new ByteStream(limited(chunks, context), settings.live);
  const layers = [raw];
  let stream = raw;
  const wrap = (decoded: Chunks): void => {
    stream = new ByteStream(decoded, settings.live);
    layers.unshift(stream);
  };
  const close = async (): Promise<void> => {
    for (const layer of layers) await layer.close();
  };
  const found = (content: Content): Inspected => ({ content, stream, raw, verbatim: stream === raw, close });
  try {
    const unpacked = await inflated(raw, inflaters, context);
    if (unpacked) wrap(limited(unpacked, context));
    const head = await stream.peek(SAMPLE_BYTES);
    if (head.bytes.length === 0) return found({ kind: "empty" });
    const marked = markedFormat(head.bytes, context);
    if (marked && isBinaryFormat(marked)) return found({ kind: "binary", format: marked });

    const { encoding, markBytes, notices } = detectEncoding(head, context);
    stream.skip(markBytes);
    if (encoding !== UTF8) wrap(asUtf8(stream, encoding, name));
    const { bytes, complete } = await firstLines(stream);
    if (complete && bytes.every((byte) => byte === 0x20 || (byte >= 0x09 && byte <= 0x0d))) {
      return found({ kind: "empty" });
    }
    const format = marked ?? textFormat(bytes, settings);
    const layout = await describe(stream, format, context);
    const lines = countBreaks((await stream.peek(layout.start, layout.start)).bytes, 0, layout.start);
    stream.skip(layout.start);
    const offset = markBytes + layout.start;
    return found({
      kind: "text",
      format,
      layout,
      offset,
      lines,
      notices: [...notices, ...(layout.notices ?? [])],
    });
  } catch (error) {
    await close();
    throw error;
  }
}

/** A live stream may pause before the end of its first line that is not blank, which is too little to go by. */
async function firstLines(text: ByteStream): Promise<Sample> {
  let sample = await text.peek(SAMPLE_BYTES);
  while (sample.paused && !/\S[^\S\r\n]*[\r\n]/.test(previewText(sample.bytes))) {
    sample = await text.peek(SAMPLE_BYTES, sample.bytes.length + 1);
  }
  return sample;
}

async function describe(text: ByteStream, name: TextFormatName, context: ReadContext): Promise<TextLayout> {
  const { limits } = context.settings;
  const format = await TEXT_FORMATS[name]();
  const largest = Math.max(limits.maxRecordBytes, GRANTED_SAMPLE_BYTES);
  for (let size = SAMPLE_BYTES, atLeast = 1; ; ) {
    const sample = await text.peek(size, atLeast);
    const layout = format.describe(sample, context);
    if (layout !== undefined) return layout;
    atLeast = sample.bytes.length + 1;
    if (sample.paused) continue;
    if (size > largest)
      throw located(limitExceeded(limits, "maxRecordBytes", "The first record"), context.name);
    size = Math.min(4 * size, largest + SAMPLE_BYTES);
  }
}

async function* limited(chunks: Chunks, { name, settings }: ReadContext): AsyncGenerator<Uint8Array> {
  let byteLength = 0;
  for await (const chunk of chunks) {
    byteLength += chunk.length;
    if (byteLength > settings.limits.maxStreamedBytes) {
      throw located(limitExceeded(settings.limits, "maxStreamedBytes", "The input"), name);
    }
    yield chunk;
  }
}
