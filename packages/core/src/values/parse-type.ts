import { BallparkError, quote } from "../error.js";
import {
  arrayType,
  DAY_TIME_INTERVAL,
  decimalType,
  type Field,
  MAX_DECIMAL_PRECISION,
  mapType,
  type ScalarKind,
  type SqlType,
  structType,
  YEAR_MONTH_INTERVAL,
} from "./types.js";

const SCALARS: Readonly<Record<string, ScalarKind>> = {
  void: "null",
  boolean: "boolean",
  tinyint: "tinyint",
  byte: "tinyint",
  smallint: "smallint",
  short: "smallint",
  int: "int",
  integer: "int",
  bigint: "bigint",
  long: "bigint",
  float: "float",
  real: "float",
  double: "double",
  string: "string",
  binary: "binary",
  date: "date",
  timestamp: "timestamp",
  timestamp_ltz: "timestamp",
  timestamp_ntz: "timestamp_ntz",
};

/** Type names come out of stored states too, so their depth is bounded before it can exhaust the stack. */
const DEEPEST_TYPE = 256;

/** Reads a type in Spark's spelling, in any letter case. */
export function parseType(text: string): SqlType {
  const reader = new TypeReader(text);
  const type = reader.type(0);
  reader.expect(/\s*$/y);
  return type;
}

class TypeReader {
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  type(depth: number): SqlType {
    if (depth > DEEPEST_TYPE) this.#fail();
    const word = this.expect(/\s*(\w+)/y)[1].toLowerCase();
    if (Object.hasOwn(SCALARS, word)) return { kind: SCALARS[word] };
    if (word === "decimal" || word === "dec" || word === "numeric") return this.#decimal();
    if (word === "interval") return this.#interval();
    this.expect(/\s*</y);
    const type = this.#nested(word, depth + 1);
    this.expect(/\s*>/y);
    return type;
  }

  expect(pattern: RegExp): RegExpExecArray {
    return this.#accept(pattern) ?? this.#fail();
  }

  #nested(word: string, depth: number): SqlType {
    if (word === "array") return arrayType(this.type(depth));
    if (word === "map") {
      const key = this.type(depth);
      this.expect(/\s*,/y);
      return mapType(key, this.type(depth));
    }
    if (word !== "struct") this.#fail();
    const fields: Field[] = [];
    if (this.#accept(/\s*(?=>)/y)) return structType(fields);
    do {
      const [, plain, quoted] = this.expect(/\s*(?:(\w+)|`((?:[^`]|``)*)`)\s*:?/y);
      fields.push({ name: plain ?? quoted.replaceAll("``", "`"), type: this.type(depth) });
      this.#accept(/\s+not\s+null\b/iy);
    } while (this.#accept(/\s*,/y));
    return structType(fields);
  }

  #decimal(): SqlType {
    const [, precision = "10", scale = "0"] = this.#accept(/\s*\(\s*(\d+)\s*(?:,\s*(\d+)\s*)?\)/y) ?? [];
    if (+precision < 1 || +precision > MAX_DECIMAL_PRECISION || +scale > +precision) {
      this.#fail(`A DECIMAL has 1 to ${MAX_DECIMAL_PRECISION} digits, and a scale of at most that many.`);
    }
    return decimalType(+precision, +scale);
  }

  /** Spark's narrower interval types, such as INTERVAL MONTH, are read as the widest of their family. */
  #interval(): SqlType {
    if (this.#accept(/\s+(?:year\s+to\s+month|year|month)\b/iy)) return YEAR_MONTH_INTERVAL;
    this.expect(/\s+(?:day|hour|minute|second)(?:\s+to\s+(?:hour|minute|second))?\b/iy);
    return DAY_TIME_INTERVAL;
  }

  #accept(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }

  #fail(advice = "Use a Spark SQL type, such as BIGINT, DOUBLE, STRING, DATE or DECIMAL(10,2)."): never {
    throw new BallparkError("UNSUPPORTED_DATATYPE", `${quote(this.#text)} is not a type. ${advice}`);
  }
}
