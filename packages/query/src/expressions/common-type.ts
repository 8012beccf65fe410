// The type in which two values meet, by Spark's ANSI rules.

import {
  BallparkError,
  BIGINT,
  type DecimalType,
  DOUBLE,
  decimalType,
  isIntegral,
  isInterval,
  isNested,
  isNumeric,
  MAX_DECIMAL_PRECISION,
  NULL,
  type SqlType,
  type StructType,
  structType,
  typeName,
  widerType,
} from "@ballpark/core";

export function commonType(a: SqlType, b: SqlType): SqlType | undefined {
  return widerType(a, b, { decimals: commonDecimal, structs: commonStruct });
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

/** Past 38 digits, decimal places are given up. */
function commonDecimal(a: SqlType, b: SqlType): SqlType {
  const [x, y] = [asDecimal(a), asDecimal(b)];
  const whole = Math.max(x.precision - x.scale, y.precision - y.scale);
  const scale = Math.min(Math.max(x.scale, y.scale), MAX_DECIMAL_PRECISION - whole);
  return decimalType(whole + scale, scale);
}

/** Fields match by position, and must have the same names. */
function commonStruct(a: StructType, b: StructType): SqlType | undefined {
  if (a.fields.length !== b.fields.length) return undefined;
  const fields = a.fields.flatMap(({ name, type }, i) => {
    const common =
      name.toLowerCase() === b.fields[i].name.toLowerCase() && commonType(type, b.fields[i].type);
    return common ? [{ name, type: common }] : [];
  });
  return fields.length === a.fields.length ? structType(fields) : undefined;
}
