import {
  arrayType,
  DOUBLE,
  decimalType,
  integerBits,
  isDatetime,
  isFloating,
  isIntegral,
  isNumeric,
  MAX_DECIMAL_PRECISION,
  mapType,
  NULL,
  type SqlType,
  sameType,
  structType,
  TIMESTAMP,
} from "@ballpark/core";

/** The type for a column that has one type in one file and another in the next, if there is one. */
export function commonType(a: SqlType, b: SqlType): SqlType | undefined {
  if (a.kind === "null") return b;
  if (b.kind === "null" || sameType(a, b)) return a;
  if (isNumeric(a) && isNumeric(b)) return commonNumber(a, b);
  if (isDatetime(a) && isDatetime(b)) return a.kind === "date" ? b : b.kind === "date" ? a : TIMESTAMP;
  if (a.kind === "array" && b.kind === "array") {
    const element = commonType(a.element, b.element);
    return element && arrayType(element);
  }
  if (a.kind === "map" && b.kind === "map") {
    const [key, value] = [commonType(a.key, b.key), commonType(a.value, b.value)];
    return key && value && mapType(key, value);
  }
  if (a.kind !== "struct" || b.kind !== "struct") return undefined;
  const fields = new Map(a.fields.map(({ name, type }) => [name, type]));
  for (const { name, type } of b.fields) {
    const common = commonType(fields.get(name) ?? NULL, type);
    if (common === undefined) return undefined;
    fields.set(name, common);
  }
  return structType(Array.from(fields, ([name, type]) => ({ name, type })));
}

function commonNumber(a: SqlType, b: SqlType): SqlType {
  if (isFloating(a) || isFloating(b)) return DOUBLE;
  if (isIntegral(a) && isIntegral(b)) return integerBits(a) > integerBits(b) ? a : b;
  const scale = Math.max(...[a, b].map((type) => (type.kind === "decimal" ? type.scale : 0)));
  return decimalType(
    Math.min(Math.max(wholeDigits(a), wholeDigits(b)) + scale, MAX_DECIMAL_PRECISION),
    scale,
  );
}

function wholeDigits(type: SqlType): number {
  return type.kind === "decimal" ? type.precision - type.scale : String(2 ** (integerBits(type) - 1)).length;
}
