import type { DataType } from "@uwdata/flechette";
import { Type } from "@uwdata/flechette/src/constants.js";
import { TIME_UNITS } from "../columnar/time.js";
import { decodeSchemaMessage } from "./messages.js";

/** Where the durations are in the schema that Arrow adds to a Parquet file, as one of `WriterTypes`. */
export function durationsIn(message: Uint8Array): unknown {
  return outline({ typeId: Type.Struct, children: decodeSchemaMessage(message).fields });
}

function outline(type: DataType): unknown {
  if (type.typeId === Type.Duration) return `duration ${TIME_UNITS[type.unit]}`;
  if (type.typeId === Type.Dictionary) return outline(type.dictionary);
  if (type.typeId === Type.Struct)
    return { fields: type.children.map(({ name, type }) => ({ name, type: outline(type) })) };
  if (!("children" in type)) return undefined;
  const element = type.children[0].type;
  if (type.typeId !== Type.Map || element.typeId !== Type.Struct) return { elementType: outline(element) };
  return { keyType: outline(element.children[0].type), valueType: outline(element.children[1].type) };
}
