import type { Limits } from "@ballpark/core";
import type { InputFormat } from "./formats.js";

/** How to read an input. Each is detected when left out, unless the input leaves it truly open. */
export interface ReadOptions {
  /** Otherwise taken from the file's extension, else from its content. */
  readonly format?: InputFormat;
  /** The character between CSV cells, or `tab`, or `whitespace` for runs of blanks. */
  readonly delimiter?: string;
  /** The character around CSV cells, or `none` if quotes are text. */
  readonly quote?: string;
  /** The character before a quote inside a quoted cell. The quote itself means that it is doubled. */
  readonly escape?: string;
  /** Allow CSV rows of any width. Missing cells are NULL. */
  readonly ragged?: boolean;
  /** Whether the first CSV row names the columns. Without one they are `_c0`, `_c1`, ... as in Spark. */
  readonly header?: boolean;
  /** Lines to pass over before the table starts. */
  readonly skipLines?: number;
  /** A WHATWG label, such as `utf-8`, `utf-16le` or `windows-1252`. */
  readonly encoding?: string;
  /** The decimal mark of numbers in text. The other mark then separates thousands. */
  readonly decimal?: "." | ",";
  /** The order in dates such as 01/02/2024. */
  readonly dateOrder?: "dmy" | "mdy" | "ymd";
  /** SQL types by column name, instead of those inferred: `{ zip: "STRING" }`. */
  readonly columnTypes?: Readonly<Record<string, string>>;
  /** The path to the array of records in a JSON document, such as `data.items`. */
  readonly records?: string;
  /** An nginx `log_format` or Apache `LogFormat` string, or the name of a built-in log format. */
  readonly logFormat?: string;
  /** Leave out and count the rows that cannot be read, instead of failing. */
  readonly skipInvalid?: boolean;
}

/** `ReadOptions`, and what the caller knows of the run. Plain data. */
export interface ReadSettings extends ReadOptions {
  readonly limits: Limits;
  /** No column was named, so text that nothing marks as a table is one item a line. */
  readonly preferLines?: boolean;
  /** All columns are to be described, so a JSON document that wraps one array of records stands for those. */
  readonly describesAll?: boolean;
  /** Column names that the caller expects: evidence of which line is the header. */
  readonly expectedColumns?: readonly string[];
  /** Someone watches the answer grow, so a stream's rows are delivered as they come, and not in full batches. */
  readonly live?: boolean;
  /** A core is free to fetch and inflate a stream while this one scans it. */
  readonly spareCore?: boolean;
  readonly tuning?: Tuning;
}

/** What must not change an answer. Tests vary it to show that. */
export interface Tuning {
  /** Bytes of a text file in one split. */
  readonly splitBytes?: number;
  /** Bytes of text that a scan holds at a time, unless a record is longer. */
  readonly windowBytes?: number;
  /** False keeps a scan in TypeScript, as in a runtime that refuses WebAssembly. */
  readonly wasm?: boolean;
  /** The bundle of node/pump-thread.ts, if it is not where the release puts it. */
  readonly pumpPath?: string;
}

/** The delimiter that stands for runs of blanks. */
export const WHITESPACE = "whitespace";

/** A tab is hard to type, so it has other spellings. */
export function delimiterOf(option: string): string {
  return option === "\\t" || option === "tab" ? "\t" : option;
}

/** The WHATWG name for a label, if this runtime decodes it. */
export function encodingOf(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}
