import type { SqlType } from "../../values/types.js";
import type { Vector } from "../../values/vector.js";

/** A typed array as it stands, if whatever it holds is a value of `type`. */
export function asVector(type: SqlType, values: unknown): Vector | undefined {
  const { kind } = type;
  if (values instanceof Float64Array && kind === "double")
    return { layout: "float64", type, valid: null, values };
  if (values instanceof BigInt64Array && kind === "bigint")
    return { layout: "int64", type, valid: null, values };
  const takesInt32 = kind === "int" || kind === "bigint";
  return values instanceof Int32Array && takesInt32
    ? { layout: "int32", type, valid: null, values }
    : undefined;
}
