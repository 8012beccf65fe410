// Looks at one path, and cuts it into parts if it can be read again.

import { createReadStream } from "node:fs";
import type { Piece, ReadContext } from "../format.js";
import { FORMATS } from "../formats.js";
import { chunksOf } from "../input/byte-stream.js";
import { inspect, type TextContent } from "../input/inspect.js";
import { streamSource } from "../input/stream-source.js";
import type { ReadSettings } from "../options.js";
import { BINARY_FORMATS } from "../registry.js";
import type { Source } from "../source.js";
import { OpenFile } from "./file.js";
import { STANDARD_INPUT } from "./folders/paths.js";
import { statOf } from "./folders/stat.js";
import { NODE_INFLATERS } from "./inflaters.js";
import type { Part } from "./scan-split.js";
import { standardInput } from "./standard-input.js";

interface Described extends Pick<Source, "fields" | "open" | "notices" | "readAs"> {
  readonly parts: readonly Part[];
}

export interface Input extends Described {
  readonly name: string;
  /** Of a regular file. */
  readonly byteLength?: number;
  /** For a pipe, which stays open and has no parts. */
  readonly stream?: Source;
}

const SPLIT_BYTES = 32 * 1_048_576;
const FEW_SPLITS = 8;
const MOST_SPLIT_SCALE = 4;
const SPLIT_ROWS = 2_000_000;

export async function openInput(path: string, settings: ReadSettings): Promise<Input> {
  const isStandardInput = path === STANDARD_INPUT;
  const name = isStandardInput ? "standard input" : path;
  const context = { name, settings };
  const stats = isStandardInput ? undefined : statOf(path);
  // A file that the system makes up as it is read has a size of 0.
  if (stats?.isFile() && stats.size > 0) {
    const file = new OpenFile(path, Number(stats.size));
    try {
      return {
        name,
        byteLength: file.byteLength,
        ...(await describeFile(file, { name, settings: { ...settings, live: false, spareCore: false } })),
      };
    } finally {
      file.close();
    }
  }
  const chunks = chunksOf(isStandardInput ? standardInput(settings) : createReadStream(path), name);
  const stream = await streamSource(await inspect(chunks, context, NODE_INFLATERS), context);
  // Spark leaves empty part files, which must not keep the others from being split.
  if (stats?.isFile() && !stream.close && stream.fields.length === 0)
    return { name, byteLength: 0, fields: [], parts: [] };
  return {
    name,
    fields: stream.fields,
    open: stream.open,
    notices: stream.notices,
    readAs: stream.readAs,
    parts: [],
    stream,
  };
}

async function describeFile(file: OpenFile, context: ReadContext): Promise<Described> {
  const input = await inspect(file.chunks(), context, NODE_INFLATERS);
  const { content } = input;
  try {
    if (!input.verbatim || content.kind === "empty") {
      const { fields, open, notices, readAs } = await streamSource(input, context);
      return { fields, open, notices, readAs, parts: [{ kind: "whole" }] };
    }
    const readAs = FORMATS[content.format].title;
    const splitBytes = context.settings.tuning?.splitBytes;
    if (content.kind === "text") {
      const parts = ranges(content, file.byteLength, splitBytes ?? splitBytesFor(file, context));
      return {
        fields: content.layout.fields,
        open: content.layout.open,
        notices: content.notices,
        readAs,
        parts,
      };
    }
    const { format } = content;
    const { fields, pieces } = await (await BINARY_FORMATS[format]()).describe(file, context);
    return {
      fields,
      readAs,
      parts: bundled(pieces, splitBytes ?? SPLIT_BYTES).map((bundle) => ({
        kind: "pieces",
        format,
        pieces: bundle,
      })),
    };
  } finally {
    await input.close();
  }
}

/** A description has states for every column, which take a quarter as long to merge as a short split does to read. */
function splitBytesFor({ byteLength }: OpenFile, { settings }: ReadContext): number {
  const scale = settings.describesAll ? byteLength / SPLIT_BYTES / FEW_SPLITS : 1;
  return SPLIT_BYTES * Math.min(Math.max(scale, 1), MOST_SPLIT_SCALE);
}

/** Ranges of equal size, and an even number of them, so that two threads finish together. */
function ranges(content: TextContent, fileBytes: number, splitBytes: number): Part[] {
  const body = fileBytes - content.offset;
  const count = content.layout.splittable && body > splitBytes ? 2 * Math.ceil(body / splitBytes / 2) : 1;
  const cut = (index: number): number => content.offset + Math.ceil((body * index) / count);
  return Array.from({ length: count }, (_, index) => ({
    kind: "range",
    content,
    start: index === 0 ? 0 : cut(index),
    stop: cut(index + 1),
  }));
}

/**
 * Each split's states are built, saved and merged, which for one row group costs more than reading it. So pieces go
 * together, in bundles of about equal work, and an even number of them.
 */
function bundled(pieces: readonly Piece[], splitBytes: number): Piece[][] {
  const workOf = ({ byteLength, rows = 0 }: Piece): number =>
    Math.max(byteLength / splitBytes, rows / SPLIT_ROWS);
  const total = pieces.reduce((sum, piece) => sum + workOf(piece), 0);
  const count = total > 1 ? 2 * Math.ceil(total / 2) : 1;
  const bundles = new Map<number, Piece[]>();
  let done = 0;
  for (const piece of pieces) {
    const index = Math.min(Math.floor(((done + workOf(piece) / 2) / total) * count), count - 1);
    if (!bundles.get(index)?.push(piece)) bundles.set(index, [piece]);
    done += workOf(piece);
  }
  return [...bundles.values()];
}
