// Arguments as the types that scalar functions work on, by Spark's implicit casts.

import {
  BallparkError,
  DOUBLE,
  INT,
  isDatetime,
  isIntegral,
  isNested,
  isNumeric,
  quote,
  type SqlType,
  STRING,
  typeName,
} from "@ballpark/core";
import { type Compiled, castTo } from "../expressions/compiled.js";
import { expectType } from "./arguments.js";
import type { CallSite } from "./definition.js";

const orText =
  (accepts: (type: SqlType) => boolean) =>
  (type: SqlType): boolean =>
    type.kind === "string" || accepts(type);

/** Any value but a nested one passes as its text. */
export function asText(arg: Compiled, site: CallSite, name = "x"): Compiled {
  return castTo(
    STRING,
    expectType(arg, { of: site.name, name }, (type) => !isNested(type), "STRING"),
  );
}

/** For a function that works on bytes as well as on characters. */
export function asTextOrBytes(arg: Compiled, site: CallSite, name = "x"): Compiled {
  return arg.type.kind === "binary" ? arg : asText(arg, site, name);
}

export function asInteger(arg: Compiled, site: CallSite, name: string, type = INT): Compiled {
  return castTo(type, expectType(arg, { of: site.name, name }, orText(isIntegral), "an integer"));
}

/** A number keeps its type, and text is read as a DOUBLE. */
export function asNumber(arg: Compiled, site: CallSite): Compiled {
  expectType(arg, { of: site.name, name: "x" }, orText(isNumeric), "a number");
  return isNumeric(arg.type) ? arg : castTo(DOUBLE, arg);
}

export function asMoment(arg: Compiled, site: CallSite, type: SqlType): Compiled {
  return castTo(
    type,
    expectType(arg, { of: site.name, name: "x" }, orText(isDatetime), "a timestamp or date"),
  );
}

export function refuseOperands(operator: string, left: Compiled, right: Compiled): never {
  throw new BallparkError(
    "DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES",
    `${operator} does not apply to ${described(left)} and ${described(right)}. Cast one of them.`,
  );
}

function described({ type, origin }: Compiled): string {
  if (origin === undefined) return typeName(type);
  const example = origin.example === undefined ? "" : `, such as ${quote(origin.example)}`;
  return `${typeName(type)} (the column ${quote(origin.column)}${example})`;
}
