// Functions of strings and bytes.

import {
  BallparkError,
  BINARY,
  BOOLEAN,
  encodeUtf8,
  fromBase64,
  fromHex,
  INT,
  isIntegral,
  isNested,
  quote,
  type SqlType,
  STRING,
  toBase64,
  toHex,
} from "@ballpark/core";
import { type Compiled, castTo, strict } from "../expressions/compiled.js";
import { checkValueBytes } from "../expressions/size.js";
import { expectType } from "./arguments.js";
import type { CallSite, SqlFunction } from "./definition.js";
import { likeMatcher } from "./like.js";

export const TEXT_FUNCTIONS: readonly SqlFunction[] = [
  {
    kind: "scalar",
    name: "length",
    parameters: ["x"],
    summary: "The characters of a string, or the bytes of a BINARY.",
    needs: ["text"],
    bind: ([x], site) =>
      x.type.kind === "binary"
        ? strict(INT, [x], (bytes: Uint8Array) => bytes.length)
        : strict(INT, [asText(x, site)], (text: string) => Array.from(text).length),
  },
  {
    kind: "scalar",
    name: "base64",
    parameters: ["x"],
    summary: "Bytes, or a string's UTF-8, as base64 on one line.",
    bind: ([x], site) => encoding(x, site, toBase64),
  },
  {
    kind: "scalar",
    name: "unbase64",
    parameters: ["text"],
    summary: "The bytes that base64 text spells.",
    bind: ([x], site) => decoding(x, site, fromBase64, "base64"),
  },
  {
    kind: "scalar",
    name: "hex",
    parameters: ["x"],
    summary: "An integer, bytes or a string's UTF-8, in hexadecimal.",
    bind: ([x], site) =>
      isIntegral(x.type)
        ? strict(STRING, [x], (value: bigint) => BigInt.asUintN(64, BigInt(value)).toString(16).toUpperCase())
        : encoding(x, site, toHex),
  },
  {
    kind: "scalar",
    name: "unhex",
    parameters: ["text"],
    summary: "The bytes that hexadecimal text spells.",
    bind: ([x], site) => decoding(x, site, fromHex, "hexadecimal"),
  },
  {
    kind: "scalar",
    name: "like",
    parameters: ["x", "pattern"],
    needs: ["text", "text"],
    bind([x, pattern], site) {
      const patterns = asText(pattern, site);
      const fixed = typeof patterns.constant === "string" ? likeMatcher(patterns.constant) : undefined;
      return strict(BOOLEAN, [asText(x, site), patterns], (text: string, like: string) =>
        (fixed ?? likeMatcher(like))(text),
      );
    },
  },
];

/** As in Spark, any value but a nested one passes as its text. */
function asText(x: Compiled, { name }: CallSite): Compiled {
  return castTo(
    STRING,
    expectType(x, { of: name, name: "the argument" }, (type) => !isNested(type), "STRING"),
  );
}

function encoding(x: Compiled, { name, limits }: CallSite, encode: (bytes: Uint8Array) => string): Compiled {
  const isBytes = ({ kind }: SqlType): boolean => kind === "binary" || kind === "string";
  expectType(x, { of: name, name: "x" }, isBytes, "BINARY or STRING");
  return strict(STRING, [x], (value: string | Uint8Array) => {
    checkValueBytes(2 * value.length, limits);
    return encode(typeof value === "string" ? encodeUtf8(value) : value);
  });
}

function decoding(
  x: Compiled,
  site: CallSite,
  decode: (text: string) => Uint8Array | undefined,
  notation: string,
): Compiled {
  return strict(BINARY, [asText(x, site)], (text: string) => {
    const bytes = decode(text);
    if (bytes === undefined)
      throw new BallparkError("CAST_INVALID_INPUT", `${quote(text)} is not ${notation}.`);
    return bytes;
  });
}
