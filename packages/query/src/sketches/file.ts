// The sketch file: NDJSON, so that Spark reads it as it is. A header, a line for each group, and a trailer
// with the SHA-256 of the lines before it. docs/stored-formats.md has the whole layout.

import {
  BallparkError,
  concatBytes,
  encodeUtf8,
  fromBase64,
  parseType,
  structType,
  toBase64,
  toDatum,
  toHex,
  toJsonObject,
  typeName,
} from "@ballpark/core";
import { FAMILIES, familyOf, type SketchKind } from "./families/index.js";
import { checkShape, openState, type SketchGroup, type SketchSet } from "./sketch-set.js";
import { formatStep, parseStep } from "./steps.js";

const FORMAT = "ballpark-sketches";
const VERSION = 1;

interface Header {
  readonly format: string;
  readonly version: number;
  readonly kind: SketchKind;
  readonly itemType: string;
  readonly column?: string;
  readonly groupBy: readonly { readonly name: string; readonly type: string; readonly every?: string }[];
  /** The size, under the name of the family's option. */
  readonly [size: string]: unknown;
}

export async function writeSketchFile(set: SketchSet): Promise<Uint8Array<ArrayBuffer>> {
  const { kind, itemType, size, column, groupBy } = set;
  const header: Header = {
    format: FORMAT,
    version: VERSION,
    kind,
    itemType: typeName(itemType),
    [FAMILIES[kind].size.name]: size,
    column,
    groupBy: groupBy.map(({ name, type, step }) => ({
      name,
      type: typeName(type),
      every: step ? formatStep(step) : undefined,
    })),
  };
  const more = FAMILIES[kind].lineFields?.(set);
  function* lines(): Generator<string> {
    yield JSON.stringify(header);
    for (const { key, bytes } of set.groups)
      yield JSON.stringify({ group: toJsonObject(groupBy, key), sketch: toBase64(bytes), ...more });
  }
  const body = encodeLines(lines());
  return concatBytes([body, encodeLines([await trailerOf(body)])]);
}

const BLOCK_CHARACTERS = 65_536;

/** A block at a time, since an array for each of a million lines would weigh more than the lines. */
function encodeLines(lines: Iterable<string>): Uint8Array<ArrayBuffer> {
  const blocks: Uint8Array[] = [];
  let text = "";
  for (const line of lines) {
    text += `${line}\n`;
    if (text.length < BLOCK_CHARACTERS) continue;
    blocks.push(encodeUtf8(text));
    text = "";
  }
  return concatBytes([...blocks, encodeUtf8(text)]);
}

async function trailerOf(body: Uint8Array<ArrayBuffer>): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", body);
  return JSON.stringify({ sha256: toHex(new Uint8Array(digest)).toLowerCase() });
}

const [LINE_FEED, CARRIAGE_RETURN] = [10, 13];

/** Lenient, as the checksum judges the bytes. It drops a byte-order mark. */
const decoder = /* @__PURE__ */ new TextDecoder();

export function isSketchFile(bytes: Uint8Array): boolean {
  return decoder.decode(bytes.subarray(0, 64)).startsWith(`{"format":"${FORMAT}"`);
}

/** The sets of one file, or of several that were joined end to end. */
export async function readSketchFile(bytes: Uint8Array): Promise<SketchSet[]> {
  const sets: SketchSet[] = [];
  let lines: string[] = [];
  for (const line of linesOf(bytes)) {
    if (lines.length === 0 && line === "") continue;
    if (lines.length === 0) checkVersion(line);
    if (!line.startsWith('{"sha256":')) {
      lines.push(line);
      continue;
    }
    if (line !== (await trailerOf(encodeLines(lines)))) {
      throw damaged("its checksum does not match, so it has been changed since it was saved");
    }
    sets.push(parseSet(lines));
    lines = [];
  }
  if (lines.length > 0 || bytes.at(-1) !== LINE_FEED)
    throw damaged("it is cut short, or its last line has been changed");
  return sets;
}

/** JSON escapes a carriage return, so one before a line feed can only come from a trip through Windows. */
function* linesOf(bytes: Uint8Array): Generator<string> {
  for (
    let start = 0, end = bytes.indexOf(LINE_FEED);
    end >= 0;
    start = end + 1, end = bytes.indexOf(LINE_FEED, start)
  ) {
    yield decoder.decode(bytes.subarray(start, bytes[end - 1] === CARRIAGE_RETURN ? end - 1 : end));
  }
}

/** Before the checksum, which a later version may compute in another way. */
function checkVersion(header: string): void {
  const [, version] = /^\{"format":"ballpark-sketches","version":(\d+),/.exec(header) ?? [];
  if (version === undefined) throw damaged("a header is missing or has been changed");
  if (Number(version) === VERSION) return;
  throw new BallparkError(
    "INVALID_SKETCH_FILE",
    `The sketch file has format version ${version}, and this Ballpark reads version ${VERSION}. Upgrade Ballpark.`,
  );
}

/** Anyone can compute a checksum, so the content is checked too. */
function parseSet([headerLine, ...groupLines]: readonly string[]): SketchSet {
  try {
    const header: Header = JSON.parse(headerLine);
    const { kind, column } = header;
    const [itemType, size] = [parseType(header.itemType), header[familyOf(kind).size.name] as number];
    checkShape({ kind, itemType, size });
    const groupBy = header.groupBy.map(({ name, type, every }) => ({
      name: String(name),
      type: parseType(type),
      ...(every !== undefined && { step: parseStep(every) }),
    }));
    const keyType = structType(groupBy);
    const groups = groupLines.map((line): SketchGroup => {
      const { group, sketch } = JSON.parse(line);
      const bytes = fromBase64(sketch);
      if (bytes === undefined) throw new TypeError("a state is not base64");
      openState({ kind, itemType, size }, bytes);
      return { key: toDatum(keyType, group ?? {}) as SketchGroup["key"], bytes };
    });
    return {
      kind,
      itemType,
      size,
      column: column === undefined ? undefined : String(column),
      groupBy,
      groups,
    };
  } catch (error) {
    throw damaged((error as Error).message.replace(/\.$/, ""), error);
  }
}

function damaged(reason: string, cause?: unknown): BallparkError {
  return new BallparkError("INVALID_SKETCH_FILE", `The sketch file is damaged: ${reason}.`, { cause });
}
