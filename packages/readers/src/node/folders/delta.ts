// The latest version of a Delta Lake table, by the Delta Transaction Log Protocol.

import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { arrayType, BallparkError, mapType, NULL, parseType, type SqlType, structType } from "@ballpark/core";
import type { SourceField } from "../../source.js";
import { type Action, type AddedFile, readLog } from "./delta-log.js";
import { type LoggedTable, unreadTable } from "./logged-table.js";
import { unescaped } from "./partitions.js";

/** Those that change nothing for this reader, or that are checked where a table really uses them. */
const KNOWN_FEATURES =
  /^(columnMapping|deletionVectors|timestampNtz|v2Checkpoint|vacuumProtocolCheck|(typeWidening|variantType|variantShredding)(-preview)?)$/;
const NEWEST_READER_VERSION = 3;

export async function readDelta(root: string): Promise<LoggedTable> {
  try {
    return tableOf(root, await replay(root));
  } catch (cause) {
    if (cause instanceof BallparkError) throw cause;
    throw new BallparkError("MALFORMED_INPUT", `${root}: The Delta log is damaged. Copy the table again.`, {
      cause,
    });
  }
}

interface Snapshot extends Pick<Action, "metaData" | "protocol"> {
  readonly added: readonly AddedFile[];
}

async function replay(root: string): Promise<Snapshot> {
  const added = new Map<string, AddedFile>();
  let metaData: Action["metaData"];
  let protocol: Action["protocol"];
  for await (const actions of readLog(join(root, "_delta_log"))) {
    // One commit may remove a file and add it again, with a deletion vector.
    for (const { remove } of actions) if (remove) added.delete(unescaped(remove.path));
    for (const action of actions) {
      if (action.add) added.set(unescaped(action.add.path), action.add);
      metaData = action.metaData ?? metaData;
      protocol = action.protocol ?? protocol;
    }
  }
  return { added: [...added.values()], metaData, protocol };
}

function tableOf(root: string, snapshot: Snapshot): LoggedTable {
  const { added, metaData } = snapshot;
  const obstacle = obstacleIn(snapshot);
  if (obstacle)
    throw unreadTable(`${root} is a Delta table with ${obstacle}, which Ballpark does not read itself.`);
  if (!metaData) throw new Error("no schema");
  const { fields } = JSON.parse(metaData.schemaString) as StructJson;
  const columns = fields.map(({ name, type }) => fieldOf(name, typeOf(type)));
  const keys = columns.filter(({ name }) => metaData.partitionColumns?.includes(name));
  const files = added.map(({ path, partitionValues }) => ({
    path: path.startsWith("file:")
      ? fileURLToPath(path)
      : path.startsWith("/")
        ? unescaped(path)
        : join(root, unescaped(path)),
    partition: keys.map(({ name, type }) => ({ name, type, text: partitionValues?.[name] || null })),
  }));
  return { root, fields: columns, files: files.sort((a, b) => (a.path < b.path ? -1 : 1)) };
}

function obstacleIn({ added, metaData, protocol }: Snapshot): string | undefined {
  if (added.some((file) => file.deletionVector)) return "deletion vectors";
  if ((metaData?.configuration?.["delta.columnMapping.mode"] ?? "none") !== "none") return "column mapping";
  if (added.some(({ path }) => /^(?!file:)\w+:\//.test(path))) return "files in remote storage";
  const { minReaderVersion = 1, readerFeatures } = protocol ?? {};
  if (minReaderVersion > NEWEST_READER_VERSION) return `version ${minReaderVersion} of the protocol`;
  const unknown = readerFeatures?.find((feature) => !KNOWN_FEATURES.test(feature));
  return unknown && `the feature ${unknown}`;
}

interface StructJson {
  readonly type: "struct";
  readonly fields: readonly { readonly name: string; readonly type: TypeJson }[];
}

type TypeJson =
  | string
  | StructJson
  | { readonly type: "array"; readonly elementType: TypeJson }
  | { readonly type: "map"; readonly keyType: TypeJson; readonly valueType: TypeJson };

function typeOf(json: TypeJson): SqlType {
  if (typeof json === "string") {
    try {
      return parseType(json);
    } catch {
      // VOID gives way to whatever the files say, and they explain themselves if the column is read.
      return NULL;
    }
  }
  if (json.type === "struct")
    return structType(json.fields.map(({ name, type }) => ({ name, type: typeOf(type) })));
  if (json.type === "array") return arrayType(typeOf(json.elementType));
  return json.type === "map" ? mapType(typeOf(json.keyType), typeOf(json.valueType)) : NULL;
}

function fieldOf(name: string, type: SqlType): SourceField {
  const children =
    type.kind === "struct" ? type.fields.map((field) => fieldOf(field.name, field.type)) : undefined;
  return { name, type, inferred: false, children };
}
