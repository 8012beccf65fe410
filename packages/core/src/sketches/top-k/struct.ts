// A top-k state as the struct of Spark's `approx_top_k_accumulate`.

import { BallparkError, quote } from "../../error.js";
import { fromBase64 } from "../../values/bytes.js";
import type { Datum } from "../../values/datum.js";
import { parseType } from "../../values/parse-type.js";
import { isBytes } from "../../values/realm.js";
import {
  BINARY,
  INT,
  isNumeric,
  NULL,
  type SqlType,
  STRING,
  type StructType,
  sameType,
  structType,
  typeName,
} from "../../values/types.js";
import { MAX_TOP_K_ACCURACY } from "./parameters.js";
import { TopKState } from "./state.js";

export function topKStateType(itemType: SqlType): StructType {
  return structType([
    { name: "sketch", type: BINARY },
    { name: "maxItemsTracked", type: INT },
    { name: "itemDataType", type: itemType },
    { name: "itemDataTypeDDL", type: STRING },
  ]);
}

/** A datum of `topKStateType(state.type)`. */
export function topKStateToDatum(state: TopKState): [Uint8Array<ArrayBuffer>, number, null, string] {
  return [state.toBytes(), state.accuracy, null, itemTypeDdl(state.type)];
}

/** Spark writes this in lower case for strings alone. */
export function itemTypeDdl(type: SqlType): string {
  return type.kind === "string" ? "item string not null" : `item ${typeName(type)} NOT NULL`;
}

function parseItemTypeDdl(ddl: unknown): SqlType {
  const name = typeof ddl === "string" ? /^\s*(?:item|`item`)\s/i.exec(ddl) : null;
  if (name === null) throw badField("itemDataTypeDDL", 'text like "item INT NOT NULL"', ddl);
  return parseType(name.input.slice(name[0].length).replace(/\bnot\s+null\s*$/i, ""));
}

/** How to read the states in a column. */
export interface TopKStateReader {
  /** VOID where only each state's own DDL tells, as after a trip through JSON. */
  readonly itemType: SqlType;
  /** Takes a struct that is not NULL. */
  read(struct: Datum): TopKState;
}

/**
 * Undefined unless `type` is that of a state. Spark finds the four fields by position. JSON keeps neither
 * their order nor the NULL one, so their names are tried first.
 */
export function topKStateReader(type: SqlType): TopKStateReader | undefined {
  if (type.kind !== "struct") return undefined;
  const names = type.fields.map(({ name }) => name.toLowerCase());
  const named = topKStateType(NULL).fields.map(({ name }) => names.indexOf(name.toLowerCase()));
  const isNamed = named[0] >= 0 && named[1] >= 0 && named[3] >= 0;
  if (!isNamed && names.length !== named.length) return undefined;
  const positions = isNamed ? named : [0, 1, 2, 3];
  const [sketch, size, item = NULL, ddl] = positions.map((at) => type.fields[at]?.type);
  const isText = sketch.kind === "string";
  if (!(isText || sketch.kind === "binary") || !isNumeric(size) || ddl.kind !== "string") return undefined;
  // In text, the type of a field that is always NULL is only some reader's guess.
  const itemType = isText ? NULL : item;
  return {
    itemType,
    read(struct: Datum): TopKState {
      const [bytes, accuracy, , text] = positions.map((at) => (struct as Datum[])[at]);
      const state = topKStateFromFields(bytes, accuracy, text);
      // Spark leaves a collation out of the DDL, so only the column's type tells it.
      if ("collation" in itemType && state.type.kind === "string")
        return state.converted(itemType, (item) => item);
      if (itemType.kind === "null" || state.type.kind === "null" || sameType(itemType, state.type))
        return state;
      throw new BallparkError(
        "APPROX_TOP_K_SKETCH_TYPE_NOT_MATCH",
        `A top-k state of ${typeName(state.type)} stands in a column of ${typeName(itemType)} states. Keep each type in its own column.`,
      );
    },
  };
}

/** Checks every field, as they come from storage. */
export function topKStateFromFields(sketch: unknown, maxItemsTracked: unknown, ddl: unknown): TopKState {
  const bytes = typeof sketch === "string" ? fromBase64(sketch) : sketch;
  if (!isBytes(bytes)) throw badField("sketch", "bytes or base64 text", sketch);
  const accuracy =
    typeof maxItemsTracked === "bigint" ? Number(maxItemsTracked) : (maxItemsTracked as number);
  if (!Number.isInteger(accuracy) || accuracy < 1 || accuracy > MAX_TOP_K_ACCURACY) {
    throw badField("maxItemsTracked", "an integer from 1 to 1,000,000", maxItemsTracked);
  }
  return TopKState.fromBytes(bytes, parseItemTypeDdl(ddl), accuracy);
}

function badField(name: string, expected: string, found: unknown): BallparkError {
  return new BallparkError(
    "INVALID_SKETCH_BUFFER",
    `A top-k state's ${name} must be ${expected}; found ${quote(found)}.`,
  );
}
