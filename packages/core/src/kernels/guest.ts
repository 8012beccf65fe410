// A guest kernel has no constants in memory and keeps nothing between calls, so it can run on any memory.

import type { BytesVector } from "../values/vector.js";
import { GUEST_START, KernelMemory, OWNER_START } from "./memory.js";

export const GUEST_ROWS = 8192;
export const GUEST_BYTES = 262_144;

/** The guests' part of a memory holds the starts of `GUEST_ROWS` strings, their ends, and the scratch space. */
const ENDS = 49_152;
const SCRATCH = 81_920;

/** Text that lies in no kernel's memory is copied to a spare one, unless it is too long or too scattered. */
const MAX_COPIED_BYTES = 4_194_304;
const MAX_COPIED_PER_ROW = 512;
const PADDING_BYTES = 128;

export interface Guest<Exports> {
  readonly kernel: Exports;
  /** All of the kernel's memory. */
  readonly bytes: Uint8Array;
  readonly words: Int32Array;
  /** The address of `GUEST_BYTES` bytes, which the next guest overwrites. */
  readonly scratch: number;
}

/** String `i` runs from `text` + `starts[i]` to `text` + `ends[i]`, and the 64 bytes after it can be read. */
export interface PlacedStrings<Exports> extends Guest<Exports> {
  readonly text: number;
  /** Addresses of 32-bit integers. NULL is an empty string. */
  readonly starts: number;
  readonly ends: number;
}

let spare: KernelMemory | undefined;

function spareMemory(): KernelMemory | undefined {
  spare ??= KernelMemory.create(OWNER_START + MAX_COPIED_BYTES + PADDING_BYTES);
  return spare;
}

/** For work on what the caller copies to the scratch space. Undefined where the runtime refuses. */
export function spareKernel<Exports>(module: WebAssembly.Module | undefined): Guest<Exports> | undefined {
  const memory = module && spareMemory();
  return (
    memory && { kernel: memory.kernel(module), bytes: memory.bytes, words: memory.words, scratch: SCRATCH }
  );
}

/** Brings a kernel to at most `GUEST_ROWS` rows of a vector. Undefined leaves them to the TypeScript path. */
export function placeStrings<Exports>(
  module: WebAssembly.Module | undefined,
  vector: BytesVector,
  start: number,
  end: number,
): PlacedStrings<Exports> | undefined {
  if (module === undefined) return undefined;
  const home = KernelMemory.of(vector.bytes);
  const memory = home ?? spareMemory();
  if (memory === undefined) return undefined;
  const { bytes, words } = memory;
  words.set(vector.starts.subarray(start, end), GUEST_START >> 2);
  words.set(vector.ends.subarray(start, end), ENDS >> 2);
  if (vector.valid !== null && !emptyNulls(words, vector.valid.subarray(start, end))) return undefined;
  const text = home ? vector.bytes.byteOffset : copyText(vector.bytes, memory, end - start);
  if (text === undefined) return undefined;
  return {
    kernel: memory.kernel(module),
    bytes,
    words,
    scratch: SCRATCH,
    text,
    starts: GUEST_START,
    ends: ENDS,
  };
}

/** Moves each NULL to the start of the first string that is not, and returns whether there is one. */
function emptyNulls(words: Int32Array, valid: Uint8Array): boolean {
  const first = valid.findIndex(Boolean);
  if (first < 0) return false;
  const starts = GUEST_START >> 2;
  const ends = ENDS >> 2;
  const place = words[starts + first];
  for (let i = 0; i < valid.length; i++) if (valid[i] === 0) words[starts + i] = words[ends + i] = place;
  return true;
}

/** Copies the stretch of text that the placed strings lie in, and returns the address that its offset 0 has. */
function copyText(text: Uint8Array, { bytes, words }: KernelMemory, rows: number): number | undefined {
  const starts = GUEST_START >> 2;
  const ends = ENDS >> 2;
  let from = text.length;
  let to = 0;
  for (let i = 0; i < rows; i++) {
    if (words[starts + i] < from) from = words[starts + i];
    if (words[ends + i] > to) to = words[ends + i];
  }
  if (to - from > Math.min(MAX_COPIED_BYTES, MAX_COPIED_PER_ROW * rows)) return undefined;
  bytes.set(text.subarray(from, to), OWNER_START);
  return OWNER_START - from;
}
