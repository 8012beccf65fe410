// Finds a text's encoding, and turns the text into UTF-8.

import { advise, BallparkError, encodeUtf8, type Message, say } from "@ballpark/core";
import { previewText, sequenceLength } from "../cells/utf8.js";
import type { ReadContext, Sample } from "../format.js";
import { looksLikeLog } from "../logs/recognise.js";
import { readOption } from "../option-table.js";
import { encodingOf } from "../options.js";
import { countBreaks } from "../text/lines.js";
import type { ByteStream } from "./byte-stream.js";

export interface TextEncoding {
  /** The WHATWG name. */
  readonly encoding: string;
  readonly markBytes: number;
  readonly notices: readonly Message[];
}

export const UTF8 = "utf-8";
const WESTERN = "windows-1252";
const BLOCK_BYTES = 65_536;
/** Western words have few accented letters in a row. Cyrillic, Greek and Asian ones have nothing else. */
const LONGEST_WESTERN_RUN = 3;

const NAME_ENCODING = /* @__PURE__ */ say`name its encoding with ${readOption("encoding")}`;

const BYTE_ORDER_MARKS: readonly (readonly [string, readonly number[]])[] = [
  [UTF8, [0xef, 0xbb, 0xbf]],
  ["utf-32", [0xff, 0xfe, 0, 0]],
  ["utf-32", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** A byte-order mark overrules the option, as on the web. */
export function detectEncoding(sample: Sample, { name, settings }: ReadContext): TextEncoding {
  const [marked, mark = []] =
    BYTE_ORDER_MARKS.find(([, bytes]) => bytes.every((byte, at) => sample.bytes[at] === byte)) ?? [];
  if (marked === "utf-32") {
    throw new BallparkError("INVALID_ENCODING", `${name} is UTF-32, which is not read. Save it as UTF-8.`);
  }
  const known = marked ?? (settings.encoding ? encodingOf(settings.encoding) : unmarkedUtf16(sample.bytes));
  const encoding = known ?? utf8OrWestern(sample, { name, settings });
  const notice = advise(
    `${name} is not UTF-8, so it was read as Windows-1252.`,
    say`name another encoding with ${readOption("encoding")}`,
  );
  return { encoding, markBytes: mark.length, notices: !known && encoding === WESTERN ? [notice] : [] };
}

/** Digits, delimiters and Latin letters have a zero byte, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 1024);
  const zeros = [0, 0];
  for (let at = 0; at < head.length; at++) if (head[at] === 0) zeros[at % 2]++;
  const [even, odd] = zeros;
  if (8 * Math.abs(odd - even) < Math.max(head.length, 16)) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** Text with more UTF-8 than faults is damaged UTF-8, whose faults are reported where they are read. */
function utf8OrWestern({ bytes, complete }: Sample, { name, settings }: ReadContext): string {
  const text = previewText(bytes);
  if (!text.includes("\ufffd")) return UTF8;
  // A log holds whatever bytes its clients sent, and its reader keeps those that are not UTF-8 as `\xFF`.
  if (settings.logFormat !== undefined || (!settings.preferLines && looksLikeLog(text, settings)))
    return UTF8;
  let [sequences, faults, run] = [0, 0, 0];
  let foreignAt: number | undefined;
  // The sample may end inside a character.
  for (let at = 0; at < bytes.length - (complete ? 0 : 3); ) {
    const length = bytes[at] < 0x80 ? 1 : sequenceLength(bytes, at, bytes.length);
    if (length > 1) sequences++;
    if (length === 0) faults++;
    run = length === 1 ? 0 : run + Math.max(length, 1);
    if (run > LONGEST_WESTERN_RUN) foreignAt ??= at;
    at += Math.max(length, 1);
  }
  if (faults <= sequences) return UTF8;
  if (bytes.includes(0)) {
    throw new BallparkError(
      "MALFORMED_INPUT",
      advise(
        `${name} is not text, Parquet or Arrow.`,
        say`name its format with ${readOption("format")}`,
        NAME_ENCODING,
      ),
    );
  }
  if (foreignAt === undefined) return WESTERN;
  throw new BallparkError(
    "AMBIGUOUS_INPUT",
    advise(
      `${name}, line ${1 + countBreaks(bytes, 0, foreignAt)}: The text is not UTF-8, and its code page cannot be told.`,
      say`name it, as in ${readOption("encoding", "windows-1251")} or ${readOption("encoding", "shift_jis")}`,
    ),
  );
}

export async function* asUtf8(text: ByteStream, encoding: string, name: string): AsyncGenerator<Uint8Array> {
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  let passed = 0;
  const convert = (block?: Uint8Array): Uint8Array => {
    try {
      return encodeUtf8(decoder.decode(block, { stream: block !== undefined }));
    } catch {
      const place = block ? `between bytes ${passed} and ${passed + block.length}` : "at its end";
      throw new BallparkError(
        "INVALID_ENCODING",
        advise(`${name} is not valid ${encoding} ${place}.`, NAME_ENCODING),
      );
    }
  };
  for await (const block of text.blocks(BLOCK_BYTES)) {
    yield convert(block);
    passed += block.length;
  }
  yield convert();
}
