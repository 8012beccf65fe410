import {
  decimalType,
  integerBits,
  MAX_DECIMAL_PRECISION,
  NULL,
  type SqlType,
  structType,
  type Widening,
  widerType,
} from "@ballpark/core";

/** No decimal place is given up, and struct fields match by name, so a file may lack some. */
const ACROSS_FILES: Widening = {
  decimals(a, b) {
    const scale = Math.max(...[a, b].map((type) => (type.kind === "decimal" ? type.scale : 0)));
    return decimalType(
      Math.min(Math.max(wholeDigits(a), wholeDigits(b)) + scale, MAX_DECIMAL_PRECISION),
      scale,
    );
  },
  structs(a, b) {
    const fields = new Map(a.fields.map(({ name, type }) => [name, type]));
    for (const { name, type } of b.fields) {
      const common = typeAcrossFiles(fields.get(name) ?? NULL, type);
      if (common === undefined) return undefined;
      fields.set(name, common);
    }
    return structType(Array.from(fields, ([name, type]) => ({ name, type })));
  },
};

/** The type for a column that has one type in one file and another in the next, if there is one. */
export function typeAcrossFiles(a: SqlType, b: SqlType): SqlType | undefined {
  return widerType(a, b, ACROSS_FILES);
}

function wholeDigits(type: SqlType): number {
  return type.kind === "decimal" ? type.precision - type.scale : String(2 ** (integerBits(type) - 1)).length;
}
