// What a format implements. Detection, gzip, encodings, buffers, files and splits are done for it.

import type { Message } from "@ballpark/core";
import type { ReadSettings } from "./options.js";
import type { Batch, ColumnRequest, SourceField, Tally } from "./source.js";
import type { Workspace } from "./text/workspace.js";

export interface ReadContext {
  /** The input's name, for messages. */
  readonly name: string;
  readonly settings: ReadSettings;
}

export interface ScanContext extends ReadContext {
  /** A format adds to `rowsSkipped` only. */
  readonly tally: Tally;
}

/** The start of a text as UTF-8, without a byte-order mark and not yet validated. */
export interface Sample {
  readonly bytes: Uint8Array;
  /** Nothing follows these bytes. */
  readonly complete: boolean;
  /** A `live` stream has no more for now. A format answers from one whole line, rather than wait. */
  readonly paused?: boolean;
}

/** What a sample showed. Plain data, to which each format adds its own. */
export interface TextLayout {
  readonly fields: readonly SourceField[];
  /** The offset in the sample at which a scan starts. */
  readonly start: number;
  /** A scan may also start at the start of any line that starts a record. */
  readonly splittable: boolean;
  /** Later records may hold fields that the sample lacked, so the parser takes any path. */
  readonly open?: boolean;
  readonly notices?: readonly Message[];
}

/** Text to parse. The offsets index `bytes`, which is all of the parser's workspace. */
export interface TextWindow {
  readonly bytes: Uint8Array;
  /** Where the last call stopped. */
  readonly start: number;
  /** The parser goes no further than the first start of a line, outside a record, at or after this. */
  readonly stop: number;
  /** The end of the text, never inside a CRLF. The 128 bytes after it can be read, and mean nothing. */
  readonly end: number;
  /** The input ends at `end`. */
  readonly final: boolean;
  /** The line that `start` is on, from 1. */
  readonly line: number;
  /** The last `Parsed.carry` of the text before `start`. */
  readonly carry?: string;
}

export interface Parsed {
  readonly batch?: Batch;
  /** Where the next call starts. The window's own `start` asks for more text. */
  readonly next: number;
  /** Line breaks between `start` and `next`. */
  readonly lines: number;
  /** What the text after `next` must be read with, if the layout no longer says it: a log's new `#Fields`. */
  readonly carry?: string;
}

/**
 * Reads the whole records at the start of a window, as many as suit a batch, and may overwrite their text.
 * The last call has a `final` window, perhaps an empty one, where an unfinished record is an error.
 */
export type ParseWindow = (window: TextWindow) => Parsed;

export interface TextFormat<Layout extends TextLayout = TextLayout> {
  /** From `compileKernel`. Its exports become `Workspace.kernel`. */
  readonly kernel?: WebAssembly.Module;
  /** Undefined asks for a longer sample, which a complete one cannot have. */
  describe(sample: Sample, context: ReadContext): Layout | undefined;
  /** Starts one scan. This is the time to allocate from the workspace. */
  parser(
    layout: Layout,
    columns: readonly ColumnRequest[],
    workspace: Workspace,
    context: ScanContext,
  ): ParseWindow;
}

export interface RandomAccess {
  readonly byteLength: number;
  /** The caller keeps these bytes, and must not change them. */
  slice(start: number, end: number): Promise<Uint8Array>;
}

/** Rows that can be read without the rest of the file. Plain data, to which each format adds its own. */
export interface Piece {
  /** Its share of the file, for progress. */
  readonly byteLength: number;
  readonly rows?: number;
}

export interface BinaryLayout<P extends Piece = Piece> {
  readonly fields: readonly SourceField[];
  readonly pieces: readonly P[];
}

export interface BinaryFormat<P extends Piece = Piece> {
  describe(file: RandomAccess, context: ReadContext): Promise<BinaryLayout<P>>;
  /** Each request has its field's own type. */
  scan(
    file: RandomAccess,
    piece: P,
    columns: readonly ColumnRequest[],
    context: ScanContext,
  ): AsyncIterable<Batch>;
}
