// Reads one split, on any thread.

import type { Piece, ScanContext } from "../format.js";
import type { BinaryFormatName } from "../formats.js";
import { inspect, type TextContent } from "../input/inspect.js";
import { streamSource } from "../input/stream-source.js";
import type { ReadSettings } from "../options.js";
import { BINARY_FORMATS, TEXT_FORMATS } from "../registry.js";
import { alignment, type FileSchema } from "../schemas/align.js";
import type { Batch, ColumnRequest, Tally } from "../source.js";
import { afterBreak, findBreak } from "../text/lines.js";
import { scanText } from "../text/scan.js";
import { OpenFile } from "./file.js";
import { type PartitionValue, withPartition } from "./folders/partitions.js";
import { NODE_INFLATERS } from "./inflaters.js";
import type { Bookmark, Extent, Split } from "./split.js";

/** The records that start from `start` up to `stop`. */
interface RangePart {
  readonly kind: "range";
  readonly content: TextContent;
  readonly start: number;
  readonly stop: number;
}

export type Part =
  | RangePart
  | { readonly kind: "pieces"; readonly format: BinaryFormatName; readonly pieces: readonly Piece[] }
  | { readonly kind: "whole" };

/** Plain data. */
export interface FilePart {
  readonly path: string;
  readonly fileBytes: number;
  readonly partition: readonly PartitionValue[];
  readonly part: Part;
  readonly settings: ReadSettings;
}

export interface FileSplit extends Split, FilePart {
  readonly schema: FileSchema;
}

const SEEK_BYTES = 16_384;

/** Without a bookmark, a speculative split guesses its start, and its errors and line numbers mean nothing. */
export async function* scanSplit(
  split: Split,
  columns: readonly ColumnRequest[],
  tally: Tally,
  from?: Bookmark,
): AsyncGenerator<Batch, Extent> {
  const { path, fileBytes, schema, settings } = split as FileSplit;
  const { requests, align } = alignment(schema, columns, { name: path, settings, tally });
  const range = { from, extent: { start: 0, end: fileBytes, lines: 0 } };
  for await (const batch of scanPart(split as FileSplit, requests, tally, range)) yield align(batch);
  return range.extent;
}

/** The columns have the file's own names. A range of text starts `from` a bookmark, if given, and sets its `extent`. */
export async function* scanPart(
  { path, fileBytes, partition, part, settings }: FilePart,
  columns: readonly ColumnRequest[],
  tally: Tally,
  range: { readonly from?: Bookmark; extent?: Extent } = {},
): AsyncGenerator<Batch> {
  const context = { name: path, settings, tally };
  const file = new OpenFile(path, fileBytes);
  async function* batches(requests: readonly ColumnRequest[]): AsyncGenerator<Batch> {
    if (part.kind === "range") {
      range.extent = yield* scanRange(file, part, requests, context, range.from);
    } else if (part.kind === "pieces") {
      const format = await BINARY_FORMATS[part.format]();
      for (const piece of part.pieces) {
        yield* format.scan(file, piece, requests, context);
        tally.bytesRead += piece.byteLength;
      }
    } else {
      const source = await streamSource(await inspect(file.chunks(), context, NODE_INFLATERS), context);
      yield* source.scan(requests, tally);
    }
  }
  try {
    yield* partition.length === 0 ? batches(columns) : withPartition(partition, columns, batches);
  } finally {
    file.close();
  }
}

async function* scanRange(
  file: OpenFile,
  { content, start, stop }: RangePart,
  columns: readonly ColumnRequest[],
  context: ScanContext,
  from: Bookmark | undefined,
): AsyncGenerator<Batch, Extent> {
  const isFirst = start === 0;
  const { offset, lines } = isFirst ? content : (from ?? { offset: await lineStart(file, start), lines: 0 });
  let position = offset;
  let counted = start;
  const countUpTo = (reached: number): void => {
    context.tally.bytesRead += Math.min(reached, stop) - counted;
    counted = Math.min(reached, stop);
  };
  const read = async (into: Uint8Array): Promise<number> => {
    const filled = await file.read(into, position);
    position += filled;
    countUpTo(position);
    return filled;
  };
  // The last range runs to the end of the input, where a format checks that nothing is left open.
  const byteLength = stop === file.byteLength ? Infinity : stop - offset;
  const format = await TEXT_FORMATS[content.format]();
  const covered = yield* scanText(
    format,
    content.layout,
    { read, byteLength, lines, carry: from?.carry },
    columns,
    context,
  );
  countUpTo(stop);
  return {
    start: offset,
    end: offset + covered.byteLength,
    lines: covered.lines + (isFirst ? lines : 0),
    carry: covered.carry,
  };
}

/** The first start of a line at or after an offset. */
async function lineStart(file: OpenFile, offset: number): Promise<number> {
  for (let base = offset - 1; base < file.byteLength; base += SEEK_BYTES) {
    const bytes = await file.slice(base, base + SEEK_BYTES + 1);
    const at = findBreak(bytes, 0, bytes.length);
    if (at < Math.min(bytes.length, SEEK_BYTES)) return base + afterBreak(bytes, at, bytes.length);
  }
  return file.byteLength;
}
