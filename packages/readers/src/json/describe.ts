// From the start of a JSON input to its layout: where its records are, how they stand, and their fields.

import { advise, type Message, quote, say } from "@ballpark/core";
import { previewText } from "../cells/utf8.js";
import type { ReadContext, Sample } from "../format.js";
import { readOption } from "../option-table.js";
import { afterLines, canSearchOn } from "../text/expected.js";
import { findRecords, noSuchRecords, oneRowNotices, unwrappedNotice } from "./find-records.js";
import { firstRecords, type JsonLayout, layoutOf } from "./layout.js";
import { Observed } from "./observed.js";
import { bannerOf, bannerOfDocument } from "./recognise.js";
import { type Excerpt, findFraming, outlineOf } from "./sample.js";

const BANNER_BYTES = 16_384;

export function describe(sample: Sample, context: ReadContext): JsonLayout | undefined {
  const { skipLines, skipInvalid } = context.settings;
  const skipped = afterLines(sample.bytes, 0, skipLines ?? 0);
  const top = previewText(sample.bytes.subarray(skipped, skipped + BANNER_BYTES));
  const aboveDocument = bannerOfDocument(top);
  // Where invalid lines are left out anyway, those above NDJSON are counted like any others.
  const banner = aboveDocument.length > 0 || skipInvalid ? aboveDocument : bannerOf(top);
  const start = afterLines(sample.bytes, skipped, banner.length);
  const line = 1 + (skipLines ?? 0) + banner.length;
  const layout = describeDocuments({ ...sample, bytes: sample.bytes.subarray(start), line }, context);
  const notices = banner.length === 0 ? [] : [bannerNotice(banner, line - 1, context)];
  return layout && { ...layout, start, notices: [...notices, ...(layout.notices ?? [])] };
}

function describeDocuments(sample: Excerpt, context: ReadContext): JsonLayout | undefined {
  const { records: given } = context.settings;
  if (given !== undefined) return describeWrapped(sample, given, context);
  const framing = findFraming(sample, context);
  const head = framing && firstRecords(sample, { framing }, context);
  const isOutlined = framing !== "array" && !head?.values.length && !sample.complete;
  const documents = isOutlined ? outlineOf(sample, context) : head?.observed;
  const path =
    framing !== "array" && documents
      ? findRecords(documents, (head?.values.length ?? 0) <= 1, context)
      : undefined;
  if (path !== undefined) {
    const layout = describeWrapped(sample, path, context);
    return layout && { ...layout, notices: [unwrappedNotice(path, context)] };
  }
  const layout = framing && head && layoutOf(sample, { framing }, head, context);
  const isOneRow =
    layout?.keyed && framing !== "array" && sample.complete && head?.values.length === 1 && head.isAll;
  return isOneRow ? { ...layout, notices: oneRowNotices(head.observed, context) } : layout;
}

function describeWrapped(sample: Excerpt, path: string, context: ReadContext): JsonLayout | undefined {
  const standing = { framing: "array", path } as const;
  const head = firstRecords(sample, standing, context);
  if (!head.sawArray && !sample.paused && !canSearchOn(sample, context.settings)) {
    throw noSuchRecords(path, outlineOf(sample, context) ?? new Observed(), context);
  }
  return layoutOf(sample, standing, head, context);
}

function bannerNotice(banner: readonly string[], lines: number, { name }: ReadContext): Message {
  const shown = banner.filter((line) => line.trim() !== "");
  const what = banner.length === 1 ? "1 line that is" : `${banner.length} lines that are`;
  return advise(
    `${name}: Passed over ${what} not JSON, starting with ${quote(shown[0])}.`,
    say`say so with ${readOption("skipLines", lines)}`,
  );
}
