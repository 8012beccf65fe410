import {
  advise,
  BallparkError,
  located,
  NULL,
  option,
  parseType,
  type SqlType,
  say,
  typeName,
} from "@ballpark/core";
import { FAMILIES, SKETCH_KINDS } from "./families/index.js";
import { isSketchFile, readSketchFile } from "./file.js";
import type { NamedSketches } from "./merge.js";
import { type SketchSet, takesType } from "./sketch-set.js";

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

/** Whether a file that starts with these bytes holds sketches, and not data. 64 of them are enough. */
export function isSketchBytes(start: Uint8Array): boolean {
  return isSketchFile(start) || SKETCH_KINDS.some((kind) => FAMILIES[kind].bare.recognises(start));
}

function readBare(bytes: Uint8Array, declared: SqlType | undefined): SketchSet {
  const kind = SKETCH_KINDS.find((candidate) => FAMILIES[candidate].bare.recognises(bytes));
  if (kind === undefined) {
    const names = SKETCH_KINDS.map((other) => FAMILIES[other].bare.name).join(", ");
    throw new BallparkError(
      "INVALID_SKETCH_FILE",
      advise(
        `This is not a sketch file, nor one sketch's own bytes (${names}).`,
        say`make one with ${option("save")}`,
      ),
    );
  }
  const { bare, column } = FAMILIES[kind];
  if (declared === undefined && bare.typeChoices !== undefined) {
    throw new BallparkError(
      "INVALID_ARGUMENT",
      advise(
        "A DataSketches image does not record its item type.",
        say`give it with ${option("type")}: ${bare.typeChoices}`,
      ),
    );
  }
  const state = bare.open(bytes, declared ? column.itemType(declared) : NULL);
  const groups = [{ key: [], bytes: state.toBytes() }];
  return { kind, itemType: state.type, size: bare.sizeOf(state), groupBy: [], groups };
}

function checkDeclared(set: SketchSet, declared: SqlType): void {
  const { kind, itemType } = set;
  if (itemType.kind === "null" || takesType(set, FAMILIES[kind].column.itemType(declared))) return;
  throw new BallparkError(
    "SKETCH_MISMATCH",
    say`It holds sketches of ${typeName(itemType)}, but ${option("type")} says ${typeName(declared)}.`,
  );
}
