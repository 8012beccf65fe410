// A dictionary's entries are used in any order, batch after batch, so `placeStrings` would copy all of it each time.

import type { BytesVector } from "../values/vector.js";
import { KernelMemory, OWNER_START } from "./memory.js";

/** One for each column of dictionaries that a query is likely to read. */
const MEMORIES = 4;
const MAX_BYTES = 4 * 1_048_576;
const PADDING_BYTES = 128;

const residents: { readonly original: BytesVector; readonly copy: Uint8Array }[] = [];

/** The bytes of a dictionary, in a kernel's memory if they fit one. The copy lasts until the next call. */
export function residentCopy(dictionary: BytesVector): Uint8Array {
  const { bytes } = dictionary;
  const resident = residents.find(({ original }) => original === dictionary);
  if (resident) return resident.copy;
  if (bytes.length > MAX_BYTES || KernelMemory.of(bytes)) return bytes;
  const oldest = residents.length === MEMORIES ? residents.shift() : undefined;
  const memory = oldest
    ? KernelMemory.of(oldest.copy)
    : KernelMemory.create(OWNER_START + MAX_BYTES + PADDING_BYTES);
  if (memory === undefined) return bytes;
  const copy = memory.bytes.subarray(OWNER_START, OWNER_START + bytes.length);
  copy.set(bytes);
  residents.push({ original: dictionary, copy });
  return copy;
}
