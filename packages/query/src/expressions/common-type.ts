// The type in which two values meet, by Spark's ANSI rules.

import {
  arrayType,
  BallparkError,
  BIGINT,
  type DecimalType,
  DOUBLE,
  decimalType,
  integerBits,
  isDatetime,
  isFloating,
  isIntegral,
  isInterval,
  isNested,
  isNumeric,
  MAX_DECIMAL_PRECISION,
  mapType,
  NULL,
  type SqlType,
  sameType,
  structType,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  typeName,
} from "@ballpark/core";

export function commonType(a: SqlType, b: SqlType): SqlType | undefined {
  if (b.kind === "null" || sameType(a, b)) return a;
  if (a.kind === "null") return b;
  if (isNumeric(a) && isNumeric(b)) return commonNumber(a, b);
  if (isDatetime(a) && isDatetime(b)) {
    return a.kind === "timestamp" || b.kind === "timestamp" ? TIMESTAMP : TIMESTAMP_NTZ;
  }
  return commonNested(a, b);
}

/** In a comparison, text is read as the other side's type. */
export function comparisonType(a: SqlType, b: SqlType): SqlType | undefined {
  const other = a.kind === "string" ? b : b.kind === "string" ? a : undefined;
  if (other === undefined || other.kind === "null") return commonType(a, b);
  if (isNumeric(other)) return isIntegral(other) ? BIGINT : DOUBLE;
  return isNested(other) || isInterval(other) ? undefined : other;
}

/** `subject` starts the sentence of the error: "The arguments of array". */
export function commonTypeOfAll(types: Iterable<SqlType>, subject: string, meet = commonType): SqlType {
  let common = NULL;
  for (const type of types) {
    const next = meet(common, type);
    if (next === undefined) {
      throw new BallparkError(
        "DATATYPE_MISMATCH.DATA_DIFF_TYPES",
        `${subject} must share a type; found ${typeName(common)} and ${typeName(type)}. Cast one of them.`,
      );
    }
    common = next;
  }
  return common;
}

const INTEGER_DIGITS: Readonly<Record<string, number>> = { tinyint: 3, smallint: 5, int: 10, bigint: 20 };

/** An integer or decimal type as a decimal. */
export function asDecimal(type: SqlType): DecimalType {
  return type.kind === "decimal" ? type : decimalType(INTEGER_DIGITS[type.kind], 0);
}

function commonNumber(a: SqlType, b: SqlType): SqlType {
  if (isFloating(a) || isFloating(b)) return DOUBLE;
  if (isIntegral(a) && isIntegral(b)) return integerBits(a) > integerBits(b) ? a : b;
  const [x, y] = [asDecimal(a), asDecimal(b)];
  const whole = Math.max(x.precision - x.scale, y.precision - y.scale);
  const scale = Math.min(Math.max(x.scale, y.scale), MAX_DECIMAL_PRECISION - whole);
  return decimalType(whole + scale, scale);
}

function commonNested(a: SqlType, b: SqlType): SqlType | undefined {
  if (a.kind === "array" && b.kind === "array") {
    const element = commonType(a.element, b.element);
    return element && arrayType(element);
  }
  if (a.kind === "map" && b.kind === "map") {
    const [key, value] = [commonType(a.key, b.key), commonType(a.value, b.value)];
    return key && value && mapType(key, value);
  }
  if (a.kind !== "struct" || b.kind !== "struct" || a.fields.length !== b.fields.length) return undefined;
  const fields = a.fields.flatMap(({ name, type }, i) => {
    const common =
      name.toLowerCase() === b.fields[i].name.toLowerCase() && commonType(type, b.fields[i].type);
    return common ? [{ name, type: common }] : [];
  });
  return fields.length === a.fields.length ? structType(fields) : undefined;
}
