import {
  BallparkError,
  type Datum,
  fitsPrecision,
  integerBits,
  layoutOf,
  type SqlType,
  typeName,
} from "@ballpark/core";

/** The datum of a type that counts in whole units, if the type holds it. */
export function fitted(type: SqlType, value: bigint): Datum {
  if (type.kind === "decimal") {
    if (fitsPrecision(value, type.precision)) return value;
    throw new BallparkError(
      "NUMERIC_VALUE_OUT_OF_RANGE",
      `A result does not fit ${typeName(type)}. Cast to DOUBLE.`,
    );
  }
  const bits = integerBits(type) || (layoutOf(type) === "int32" ? 32 : 64);
  if (BigInt.asIntN(bits, value) === value) return bits === 64 ? value : Number(value);
  throw new BallparkError(
    "ARITHMETIC_OVERFLOW",
    `The result ${value} does not fit ${typeName(type)}. Cast to a wider type.`,
  );
}
