import {
  BallparkError,
  DigestState,
  KllState,
  located,
  NULL,
  parseType,
  type SqlType,
  sameType,
  TopKState,
  typeName,
} from "@ballpark/core";
import { input } from "../expressions/compiled.js";
import { kllItemType } from "../functions/kll.js";
import { isSketchFile, readSketchFile } from "./file.js";
import type { NamedSketches } from "./merge.js";
import type { AnyState, SketchKind, SketchSet } from "./sketch-set.js";

/** Byte 2 of a DataSketches image. */
const [FREQUENT_ITEMS_FAMILY, KLL_FAMILY] = [10, 15];
const DIGEST_MAGIC = "BPTD";

/**
 * Reads sketch files, perhaps several joined end to end, or one bare state. `type` is the item type, which
 * a DataSketches image does not record. `name` is for messages.
 */
export async function loadSketches(bytes: Uint8Array, name: string, type?: string): Promise<NamedSketches[]> {
  const declared = type === undefined ? undefined : parseType(type);
  try {
    const sets = isSketchFile(bytes) ? await readSketchFile(bytes) : [readBare(bytes, declared)];
    if (declared) for (const set of sets) checkDeclared(set, declared);
    return sets.map((set, i) => ({ name: sets.length > 1 ? `${name} (file ${i + 1})` : name, set }));
  } catch (error) {
    throw located(error, name);
  }
}

function readBare(bytes: Uint8Array, declared: SqlType | undefined): SketchSet {
  if (String.fromCharCode(...bytes.subarray(0, 4)) === DIGEST_MAGIC) {
    const digest = DigestState.fromBytes(bytes);
    return setOf("percentile", digest, digest.accuracy);
  }
  // Both families start with a small count of header words, which no text does.
  if (!(bytes[0] < 8 && (bytes[2] === KLL_FAMILY || bytes[2] === FREQUENT_ITEMS_FAMILY))) {
    throw new BallparkError(
      "INVALID_SKETCH_FILE",
      "This is not a sketch file, nor a DataSketches KLL or frequent-items image. Make one with --save.",
    );
  }
  if (declared === undefined) {
    const choice = bytes[2] === KLL_FAMILY ? "bigint, float or double" : "such as string or bigint";
    throw new BallparkError(
      "INVALID_ARGUMENT",
      `A DataSketches image does not record its item type. Give it with --type: ${choice}.`,
    );
  }
  if (bytes[2] === FREQUENT_ITEMS_FAMILY) {
    const state = TopKState.fromImage(bytes, declared);
    return setOf("top-k", state, state.accuracy);
  }
  const state = KllState.fromBytes(bytes, kllItemType(input(declared, 0)));
  return setOf("kll", state, state.k);
}

function setOf(kind: SketchKind, state: AnyState, size: number): SketchSet {
  return { kind, itemType: state.type, size, groupBy: [], groups: [{ key: [], bytes: state.toBytes() }] };
}

function checkDeclared({ kind, itemType }: SketchSet, declared: SqlType): void {
  const expected = kind === "kll" ? kllItemType(input(declared, 0)) : declared;
  if (sameType(itemType, expected) || sameType(itemType, NULL)) return;
  throw new BallparkError(
    "SKETCH_MISMATCH",
    `It holds sketches of ${typeName(itemType)}, but --type says ${typeName(declared)}.`,
  );
}
