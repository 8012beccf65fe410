// Bytes as hexadecimal and base64 text, and back.

import {
  BallparkError,
  BINARY,
  encodeUtf8,
  fromBase64,
  fromHex,
  isIntegral,
  quote,
  type SqlType,
  STRING,
  toBase64,
} from "@ballpark/core";
import { type Compiled, strict } from "../expressions/compiled.js";
import { writing } from "../expressions/strings/index.js";
import { expectType } from "./arguments.js";
import type { CallSite, SqlFunction } from "./definition.js";
import { asText } from "./operands.js";

const HEX_DIGITS = /* @__PURE__ */ encodeUtf8("0123456789ABCDEF");

export const ENCODINGS: readonly SqlFunction[] = [
  {
    kind: "scalar",
    name: "base64",
    parameters: ["x"],
    summary: "Bytes, or a string's UTF-8, as base64 on one line.",
    bind: ([x], site) =>
      writing({ type: STRING, args: [expectBytes(x, site)] }, (out, [{ bytes, start, end }]) => {
        let at = out.extend(4 * Math.ceil((end - start) / 3));
        const text = toBase64(bytes.subarray(start, end));
        for (let i = 0; i < text.length; i++) out.bytes[at++] = text.charCodeAt(i);
      }),
  },
  {
    kind: "scalar",
    name: "unbase64",
    parameters: ["text"],
    summary: "The bytes that base64 text spells.",
    needs: ["text"],
    bind: ([x], site) => decoding(x, site, fromBase64, "base64"),
  },
  {
    kind: "scalar",
    name: "hex",
    parameters: ["x"],
    summary: "An integer, bytes or a string's UTF-8, in hexadecimal.",
    bind([x], site) {
      if (isIntegral(x.type))
        return strict(STRING, [x], (value: bigint) =>
          BigInt.asUintN(64, BigInt(value)).toString(16).toUpperCase(),
        );
      return writing({ type: STRING, args: [expectBytes(x, site)] }, (out, [{ bytes, start, end }]) => {
        let at = out.extend(2 * (end - start));
        const digits = out.bytes;
        for (let from = start; from < end; from++) {
          digits[at++] = HEX_DIGITS[bytes[from] >> 4];
          digits[at++] = HEX_DIGITS[bytes[from] & 15];
        }
      });
    },
  },
  {
    kind: "scalar",
    name: "unhex",
    parameters: ["text"],
    summary: "The bytes that hexadecimal text spells.",
    needs: ["text"],
    bind: ([x], site) => decoding(x, site, fromHex, "hexadecimal"),
  },
];

function expectBytes(x: Compiled, { name }: CallSite): Compiled {
  const isBytes = ({ kind }: SqlType): boolean => kind === "binary" || kind === "string";
  return expectType(x, { of: name, name: "x" }, isBytes, "BINARY or STRING");
}

function decoding(
  x: Compiled,
  site: CallSite,
  decode: (text: string) => Uint8Array | undefined,
  notation: string,
): Compiled {
  return strict(BINARY, [asText(x, site, "text")], (text: string) => {
    const bytes = decode(text);
    if (bytes === undefined)
      throw new BallparkError("CAST_INVALID_INPUT", `${quote(text)} is not ${notation}.`);
    return bytes;
  });
}
