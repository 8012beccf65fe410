// The source of an input that is read from start to end.

import { BallparkError, concatBytes, limitExceeded, located } from "@ballpark/core";
import type { RandomAccess, ReadContext } from "../format.js";
import { type BinaryFormatName, FORMATS } from "../formats.js";
import { BINARY_FORMATS, TEXT_FORMATS } from "../registry.js";
import type { Batch, ColumnRequest, Source, Tally } from "../source.js";
import { scanText } from "../text/scan.js";
import type { Inspected, TextContent } from "./inspect.js";

const BLOCK_BYTES = 262_144;

/** `whole` is the input, if it is in memory already. */
export async function streamSource(
  input: Inspected,
  context: ReadContext,
  whole?: Uint8Array,
): Promise<Source> {
  const { content } = input;
  if (content.kind === "text") return textSource(input, content, context);
  try {
    if (content.kind === "empty") return { fields: [], scan: noBatches };
    const bytes = whole && input.verbatim ? whole : await hold(input, context);
    checkHeld(bytes.length, context);
    const file: RandomAccess = {
      byteLength: bytes.length,
      slice: async (start, end) => bytes.subarray(start, end),
    };
    return await binarySource(file, content.format, context, whole?.length ?? input.raw.position);
  } finally {
    await input.close();
  }
}

async function* noBatches(): AsyncGenerator<Batch> {}

function textSource(input: Inspected, content: TextContent, context: ReadContext): Source {
  const { layout, lines, notices } = content;
  let scanned = false;
  async function* scan(columns: readonly ColumnRequest[], tally: Tally): AsyncGenerator<Batch> {
    if (scanned) {
      throw new BallparkError(
        "INVALID_ARGUMENT",
        `${context.name} is a stream, which can be read only once. Save it to a file, or read it in one query.`,
      );
    }
    scanned = true;
    let counted = 0;
    const read = async (into: Uint8Array): Promise<number> => {
      const filled = await input.stream.read(into);
      tally.bytesRead += input.raw.position - counted;
      counted = input.raw.position;
      return filled;
    };
    try {
      const format = await TEXT_FORMATS[content.format]();
      const range = { read, hasEnded: () => input.stream.exhausted, byteLength: Infinity, lines };
      yield* scanText(format, layout, range, columns, { ...context, tally });
    } finally {
      await input.close();
    }
  }
  return {
    fields: layout.fields,
    open: layout.open,
    notices,
    readAs: FORMATS[content.format].title,
    scan,
    close: input.close,
  };
}

async function hold({ stream }: Inspected, context: ReadContext): Promise<Uint8Array> {
  const blocks: Uint8Array[] = [];
  let byteLength = 0;
  for await (const block of stream.blocks(BLOCK_BYTES)) {
    byteLength += block.length;
    checkHeld(byteLength, context);
    blocks.push(block);
  }
  return concatBytes(blocks);
}

function checkHeld(byteLength: number, { name, settings }: ReadContext): void {
  if (byteLength <= settings.limits.maxHeldBytes) return;
  throw located(limitExceeded(settings.limits, "maxHeldBytes", "The input, which must be held whole,"), name);
}

/** `inputBytes` is the size that progress counts up to, if the file came compressed. */
export async function binarySource(
  file: RandomAccess,
  name: BinaryFormatName,
  context: ReadContext,
  inputBytes = file.byteLength,
): Promise<Source> {
  const format = await BINARY_FORMATS[name]();
  const { fields, pieces } = await format.describe(file, context);
  async function* scan(columns: readonly ColumnRequest[], tally: Tally): AsyncGenerator<Batch> {
    for (const piece of pieces) {
      yield* format.scan(file, piece, columns, { ...context, tally });
      tally.bytesRead += Math.round((piece.byteLength * inputBytes) / file.byteLength);
    }
  }
  return { fields, readAs: FORMATS[name].title, scan };
}
