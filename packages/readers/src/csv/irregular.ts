// The records that are not simply rows: those to pass over, those to remark on, and those at fault.

import { advise, BallparkError, type Message, quote, say } from "@ballpark/core";
import { SKIP_ROWS } from "../cells/faults.js";
import { previewText } from "../cells/index.js";
import type { ScanContext } from "../format.js";
import { readOption } from "../option-table.js";
import { addRemark, type RemarkKind } from "../remarks.js";
import { BACKSLASH, type Dialect, NONE } from "./dialect.js";
import { HeaderBytes } from "./header-bytes.js";
import { type Likeness, likenessTo, reorderedHeader } from "./joined.js";
import type { CsvLayout } from "./layout.js";
import { type Outcome, RecordReader } from "./record.js";
import { cellsOf } from "./sample.js";
import { looksLikeRows } from "./swallowing.js";

/** Judges the record that a reader has just read. */
export class RecordJudge {
  readonly header: HeaderBytes | undefined;
  private readonly likenessOf: ReturnType<typeof likenessTo>;
  private readonly holdsText: readonly boolean[];
  /** One column of text, in which the header is a word like any other. */
  private readonly isListOfWords: boolean;

  constructor(
    private readonly record: RecordReader,
    private readonly layout: CsvLayout,
    private readonly wanted: readonly number[],
    private readonly context: ScanContext,
  ) {
    this.header = layout.header && new HeaderBytes(layout.header.bytes, layout.dialect, layout.width);
    this.likenessOf = likenessTo(layout.header?.cells ?? []);
    this.holdsText = layout.columns.map(({ type }) => type.kind === "string" || type.kind === "null");
    const [first] = layout.columns;
    this.isListOfWords = layout.width === 1 && this.holdsText[0] && (first.undecided || !first.quantityType);
  }

  /** Takes a record without a fault, of some `lines` that start with `line`. */
  judge(bytes: Uint8Array, line: number, lines: number): "row" | "no row" | "invalid" {
    const { record, layout, context } = this;
    if (record.isBlank(bytes, layout.width)) return "no row";
    const likeness = this.likenessToHeader(bytes);
    if (likeness === "other order") throw reorderedHeader(context.name, line);
    if (likeness === "perhaps") this.remark("like the header", line);
    if (likeness === "same order") {
      const mayBeValue = this.isListOfWords && !record.hasMark;
      this.remark(mayBeValue ? "header or value" : "repeated header", line);
      return mayBeValue ? "row" : "no row";
    }
    if (record.width !== layout.width && !context.settings.ragged) return "invalid";
    const kept = record.keptQuotes;
    if (kept >= 0 && kept < layout.width) {
      const example = previewText(
        bytes,
        record.starts[kept],
        Math.min(record.ends[kept], record.starts[kept] + 256),
      );
      if (this.wanted.includes(kept) || !/^".*"$/.test(example))
        this.remark("quotes kept", line, { example });
    }
    if (lines > 1 && context.settings.quote === undefined) {
      const isSuspect = looksLikeRows(
        bytes.subarray(record.start, record.end),
        layout.dialect.delimiter,
        this.holdsText,
      );
      if (isSuspect) this.remark("rows in quotes", line, { detail: String(lines) });
    }
    return "row";
  }

  /** The error for an invalid record, with the cures that would mend its line. */
  malformed(outcome: Outcome, text: Uint8Array, line: number): BallparkError {
    const { width, fields, dialect } = this.layout;
    const found = this.record.width;
    const column = found < fields.length ? quote(fields[found].name) : Math.min(found, width) + 1;
    const shown = quote(previewText(text, 0, 256));
    const problem =
      outcome === "record"
        ? `Expected ${width} ${width === 1 ? "cell" : "cells"}; found ${found} in ${shown}.`
        : `${outcome === "open quote" ? "A quote is never closed" : "Text follows a closing quote"} in ${shown}.`;
    const mends = (change: Partial<Dialect>): boolean => {
      const reader = new RecordReader({ ...dialect, sparingWidth: undefined, ...change }, 0);
      return reader.read(text, 0, text.length, true) === "record" && reader.width === width;
    };
    const cures: Message[] = [
      dialect.quote !== NONE &&
        mends({ escape: BACKSLASH }) &&
        say`name the escape with ${readOption("escape", "\\")}`,
      mends({ quote: NONE, escape: this.context.settings.escape?.charCodeAt(0) ?? NONE }) &&
        say`read quotes as text with ${readOption("quote", "none")}`,
      dialect.quote === NONE &&
        mends({ quote: 0x22, escape: 0x22 }) &&
        say`read quotes as quoting with ${readOption("quote", '"')}`,
    ].filter((cure) => cure !== false);
    if (cures.length === 0 && outcome === "record")
      cures.push(say`allow rows of any width with ${readOption("ragged", true)}`);
    return new BallparkError(
      "MALFORMED_INPUT",
      advise(`${this.context.name}, line ${line}, column ${column}: ${problem}`, ...cures, SKIP_ROWS),
    );
  }

  private likenessToHeader(bytes: Uint8Array): Likeness | undefined {
    const { record, header } = this;
    if (!header?.mayMatch(bytes, record.start, record.end)) return undefined;
    return this.likenessOf(cellsOf(record, bytes));
  }

  private remark(kind: RemarkKind, line: number, more?: { example?: string; detail?: string }): void {
    addRemark(this.context.tally, { kind, name: this.context.name, line, count: 1, ...more });
  }
}
