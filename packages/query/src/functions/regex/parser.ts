import { type Limits, limitExceeded } from "@ballpark/core";
import { ESCAPED_ANCHORS, lastLineEnd, lineEnd, lineStart, textStart } from "./anchors.js";
import { complement, inEitherCase, isAsciiLetter, isLineEnd, range } from "./character-sets.js";
import { readCharacter, readClass } from "./characters.js";
import { Cursor, lengthsOf, type Node } from "./syntax.js";

export interface ParsedPattern {
  readonly root: Node;
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, number>;
}

export function parsePattern(pattern: string, limits: Limits): ParsedPattern {
  return new Parser(new Cursor(pattern), limits).parse();
}

const MAX_REPEATS = 2 ** 31 - 1;

class Parser {
  readonly #cursor: Cursor;
  readonly #limits: Limits;
  readonly #groupNames = new Map<string, number>();
  #groupCount = 0;
  #depth = 0;
  /** Those of i, m and s that are on. */
  #flags = "";

  constructor(cursor: Cursor, limits: Limits) {
    this.#cursor = cursor;
    this.#limits = limits;
  }

  parse(): ParsedPattern {
    const root = this.#choice();
    if (this.#cursor.next !== "") this.#cursor.malformed("has a ) that closes nothing");
    return { root, groupCount: this.#groupCount, groupNames: this.#groupNames };
  }

  #choice(): Node {
    const parts = [this.#sequence()];
    while (this.#cursor.take(/\|/y)) parts.push(this.#sequence());
    return parts.length === 1 ? parts[0] : { kind: "choice", parts };
  }

  #sequence(): Node {
    const parts: Node[] = [];
    while (!["", "|", ")"].includes(this.#cursor.next)) {
      const flags = this.#cursor.take(/\(\?([idmsuxUc]*)(?:-([idmsuxUc]*))?\)/y);
      if (flags) this.#setFlags(flags[1], flags[2]);
      else parts.push(this.#repeated(this.#atom()));
    }
    return parts.length === 1 ? parts[0] : { kind: "sequence", parts };
  }

  #setFlags(on: string, off = ""): void {
    const [unknown] = /[^ims]/.exec(on) ?? [];
    if (unknown) this.#cursor.unsupported(`the flag (?${unknown})`);
    this.#flags = [..."ims"]
      .filter((flag) => (this.#flags + on).includes(flag) && !off.includes(flag))
      .join("");
  }

  #repeated(body: Node): Node {
    const [, sign, least, comma, most, manner] =
      this.#cursor.take(/(?:([?*+])|\{(\d+)(,)?(\d*)\})([?+]?)/y) ?? [];
    if (manner === undefined) return body;
    const min = sign ? +(sign === "+") : Number(least);
    const max = sign ? (sign === "?" ? 1 : Infinity) : comma ? Number(most || Infinity) : min;
    if (max < min || Math.max(min, Number(most ?? 0)) > MAX_REPEATS)
      this.#cursor.malformed("has a faulty count of repeats");
    if (manner !== "+") return { kind: "repeat", body, min, max, isLazy: manner === "?" };
    // Java takes each turn of a possessive repeat as it first matches.
    const turn: Node = body.kind === "set" || body.kind === "character" ? body : { kind: "atomic", body };
    return { kind: "atomic", body: { kind: "repeat", body: turn, min, max, isLazy: false } };
  }

  #atom(): Node {
    const cursor = this.#cursor;
    const { at } = cursor;
    const [ignoresCase, hasLines, dotTakesAll] = [..."ims"].map((flag) => this.#flags.includes(flag));
    if (cursor.take(/\(/y)) return this.#group();
    if (cursor.take(/\[/y)) return { kind: "set", set: readClass(cursor, ignoresCase), size: cursor.at - at };
    if (cursor.take(/\./y))
      return { kind: "set", set: dotTakesAll ? () => true : complement(isLineEnd), size: 1 };
    if (cursor.take(/\^/y)) return { kind: "anchor", anchor: hasLines ? lineStart : textStart };
    if (cursor.take(/\$/y)) return { kind: "anchor", anchor: hasLines ? lineEnd : lastLineEnd };
    if (cursor.take(/\\b\{g/y)) cursor.unsupported("\\b{g}");
    const [, letter] = cursor.take(/\\([AzZbB])/y) ?? [];
    if (letter) return { kind: "anchor", anchor: ESCAPED_ANCHORS[letter] };
    if ("?*+{".includes(cursor.next)) {
      cursor.malformed(
        `has a ${cursor.next} that repeats nothing. For the plain character, write [${cursor.next}]`,
      );
    }
    const read = readCharacter(cursor, ignoresCase);
    if (typeof read !== "number") return { kind: "set", set: read, size: 1 };
    if (ignoresCase && isAsciiLetter(read))
      return { kind: "set", set: inEitherCase(range(read, read)), size: 1 };
    return { kind: "character", point: read };
  }

  /** Reads on from just after the opening bracket. */
  #group(): Node {
    const cursor = this.#cursor;
    if (++this.#depth > this.#limits.maxNesting)
      throw limitExceeded(this.#limits, "maxNesting", "A pattern's depth");
    const outerFlags = this.#flags;
    const [opening, kind, name, on, off] =
      cursor.take(/\?(?:([=!>]|<[=!])|<([a-zA-Z][a-zA-Z\d]*)>|([idmsuxUc]*)(?:-([idmsuxUc]*))?:)|(?!\?)/y) ??
      cursor.malformed("has an unknown kind of group after (?");
    if (on !== undefined) this.#setFlags(on, off);
    const number = opening === "" || name ? ++this.#groupCount : undefined;
    if (this.#groupNames.has(name)) cursor.malformed(`has two groups called ${name.slice(0, 40)}`);
    if (name) this.#groupNames.set(name, this.#groupCount);
    const body = this.#choice();
    if (!cursor.take(/\)/y)) cursor.malformed("has a ( that is never closed");
    this.#flags = outerFlags;
    this.#depth--;
    if (number !== undefined) return { kind: "group", body, number };
    if (kind === undefined) return body;
    if (kind === ">") return { kind: "atomic", body };
    const isNegated = kind.endsWith("!");
    return kind.startsWith("<")
      ? this.#lookBehind(body, isNegated)
      : { kind: "look", body, back: 0, isNegated };
  }

  /** Each alternative has one length, so it is a look ahead from that far back. */
  #lookBehind(body: Node, isNegated: boolean): Node {
    const inner = body.kind === "group" ? body.body : body;
    const looks = (inner.kind === "choice" ? inner.parts : [inner]).map((part): Node => {
      const [back, most] = lengthsOf(part);
      if (back !== most) this.#cursor.unsupported("a lookbehind of varying length");
      return { kind: "look", body: part, back, isNegated: false };
    });
    const any: Node = { kind: "choice", parts: looks };
    return { kind: "look", body: body.kind === "group" ? { ...body, body: any } : any, back: 0, isNegated };
  }
}
