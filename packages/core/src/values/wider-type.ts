import {
  arrayType,
  DOUBLE,
  integerBits,
  isDatetime,
  isFloating,
  isIntegral,
  isNumeric,
  mapType,
  type SqlType,
  type StructType,
  sameType,
  TIMESTAMP,
} from "./types.js";

/** Where SQL's rules for two values differ from those for one column in two files. */
export interface Widening {
  /** One type is a decimal, and the other a decimal or an integer. */
  decimals(a: SqlType, b: SqlType): SqlType;
  structs(a: StructType, b: StructType): SqlType | undefined;
}

/** The type for values of both types, if there is one. */
export function widerType(a: SqlType, b: SqlType, rules: Widening): SqlType | undefined {
  if (b.kind === "null") return a;
  // A collation makes no other type, but top-k states that lose theirs would merge to wrong counts.
  if (sameType(a, b)) return a !== b && hasCollation(b) && !hasCollation(a) ? b : a;
  if (a.kind === "null") return b;
  if (isIntegral(a) && isIntegral(b)) return integerBits(a) > integerBits(b) ? a : b;
  if (isNumeric(a) && isNumeric(b)) return isFloating(a) || isFloating(b) ? DOUBLE : rules.decimals(a, b);
  if (isDatetime(a) && isDatetime(b)) return a.kind === "date" ? b : b.kind === "date" ? a : TIMESTAMP;
  if (a.kind === "array" && b.kind === "array") {
    const element = widerType(a.element, b.element, rules);
    return element && arrayType(element);
  }
  if (a.kind === "map" && b.kind === "map") {
    const [key, value] = [widerType(a.key, b.key, rules), widerType(a.value, b.value, rules)];
    return key && value && mapType(key, value);
  }
  return a.kind === "struct" && b.kind === "struct" ? rules.structs(a, b) : undefined;
}

function hasCollation(type: SqlType): boolean {
  if (type.kind === "struct") return type.fields.some((field) => hasCollation(field.type));
  if (type.kind === "array") return hasCollation(type.element);
  return type.kind === "map" ? hasCollation(type.value) : "collation" in type;
}
