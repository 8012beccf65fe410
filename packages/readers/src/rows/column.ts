// One requested column of JavaScript values, as vectors.

import {
  BallparkError,
  BIGINT,
  type Datum,
  DOUBLE,
  decimalType,
  FLOAT,
  INT,
  isFloating,
  isIntegral,
  isRecord,
  located,
  quote,
  SMALLINT,
  type SqlType,
  TINYINT,
  toDatum,
  typedArrayName,
  type Vector,
  vectorOf,
} from "@ballpark/core";
import type { ColumnRequest } from "../source.js";
import { ownValue } from "./fields.js";

const ELEMENT_TYPES: Readonly<Record<string, SqlType>> = {
  Int8Array: TINYINT,
  Uint8Array: SMALLINT,
  Uint8ClampedArray: SMALLINT,
  Int16Array: SMALLINT,
  Uint16Array: INT,
  Int32Array: INT,
  Uint32Array: BIGINT,
  BigInt64Array: BIGINT,
  BigUint64Array: /* @__PURE__ */ decimalType(20, 0),
  Float32Array: FLOAT,
  Float64Array: DOUBLE,
};

/** The type that holds every element of a typed array; undefined for any other list. */
export function elementType(values: ArrayLike<unknown>): SqlType | undefined {
  return ArrayBuffer.isView(values) ? ELEMENT_TYPES[(values as Int8Array)[Symbol.toStringTag]] : undefined;
}

export class ColumnConverter {
  readonly #request: ColumnRequest;
  #type: SqlType;

  constructor(request: ColumnRequest) {
    this.#request = request;
    this.#type = request.type;
  }

  /** `values` are those of the top-level column. */
  convert(values: ArrayLike<unknown>, locate: (row: number) => string): Vector {
    const direct = typedVector(this.#type, values);
    if (direct) return direct;
    const { path, mayWiden } = this.#request;
    const datums: Datum[] = [];
    try {
      while (datums.length < values.length) datums.push(this.#datum(values[datums.length]));
    } catch (error) {
      if (!mayWiden || !isIntegral(this.#type)) {
        throw located(error, `${locate(datums.length)}, column ${quote(path.join("."))}`);
      }
      this.#type = DOUBLE;
      return this.convert(values, locate);
    }
    return vectorOf(this.#type, datums);
  }

  #datum(top: unknown): Datum {
    const { path } = this.#request;
    let value = top;
    for (let depth = 1; depth < path.length && value != null; depth++) {
      if (!isRecord(value)) {
        throw new BallparkError(
          "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
          `Expected an object; found ${quote(value)}.`,
        );
      }
      value = ownValue(value, path[depth]);
    }
    const { kind } = this.#type;
    // The commonest numbers need no check beyond this, and `toDatum` would make a BigInt of each integer.
    if (typeof value === "number" && (kind === "double" || (kind === "int" && value === (value | 0)))) {
      return value;
    }
    // JSON writes a double below 1e21 as bare digits, which are parsed as a bigint. It loses none as a double.
    const isWholeDouble = typeof value === "bigint" && String(Number(value)) === String(value);
    return toDatum(this.#type, isWholeDouble && isFloating(this.#type) ? Number(value) : value);
  }
}

/** A typed array as a vector, without a copy where it has the vector's layout already. */
function typedVector(type: SqlType, values: ArrayLike<unknown>): Vector | undefined {
  const element = elementType(values);
  if (typedArrayName(values) === "BigInt64Array") {
    return type.kind === "bigint"
      ? { layout: "int64", type, valid: null, values: values as BigInt64Array }
      : undefined;
  }
  if (element === undefined || element.kind === "decimal") return undefined;
  const numbers = values as ArrayLike<number>;
  if (type.kind === "double" || (type.kind === "float" && element.kind === "float")) {
    const doubles = values instanceof Float64Array ? values : new Float64Array(numbers);
    return { layout: "float64", type, valid: null, values: doubles };
  }
  if (type.kind !== element.kind || type.kind === "bigint") return undefined;
  const integers = values instanceof Int32Array ? values : new Int32Array(numbers);
  return { layout: "int32", type, valid: null, values: integers };
}
