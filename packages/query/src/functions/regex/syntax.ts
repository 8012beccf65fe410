// A parsed regular expression, and the cursor that its parser reads through.

import { BallparkError, quote } from "@ballpark/core";
import type { Anchor } from "./anchors.js";
import type { CharacterSet } from "./character-sets.js";

export type Node =
  | { readonly kind: "character"; readonly point: number }
  /** `size` is the length of its spelling, which the time of a test grows with. */
  | { readonly kind: "set"; readonly set: CharacterSet; readonly size: number }
  | { readonly kind: "anchor"; readonly anchor: Anchor }
  | { readonly kind: "sequence" | "choice"; readonly parts: readonly Node[] }
  | { readonly kind: "group"; readonly body: Node; readonly number: number }
  | Repeat
  /** Matches as its body first does, and gives nothing back. */
  | { readonly kind: "atomic"; readonly body: Node }
  /** Tests the body `back` characters before the place, and takes nothing. */
  | { readonly kind: "look"; readonly body: Node; readonly back: number; readonly isNegated: boolean };

export interface Repeat {
  readonly kind: "repeat";
  readonly body: Node;
  readonly min: number;
  readonly max: number;
  readonly isLazy: boolean;
}

/** The fewest and the most characters that a node matches. */
export function lengthsOf(node: Node): [number, number] {
  switch (node.kind) {
    case "character":
    case "set":
      return [1, 1];
    case "anchor":
    case "look":
      return [0, 0];
    case "sequence":
      return node.parts.map(lengthsOf).reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
    case "choice":
      return node.parts.map(lengthsOf).reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);
    case "repeat": {
      const [least, most] = lengthsOf(node.body);
      return [least * node.min || 0, most * node.max || 0];
    }
    default:
      return lengthsOf(node.body);
  }
}

export class Cursor {
  at = 0;
  readonly #written: string;
  readonly #text: string;

  constructor(pattern: string) {
    this.#written = pattern;
    const escaped = (character: string): string => `\\x{${character.codePointAt(0)?.toString(16)}}`;
    this.#text = pattern.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (whole, quoted?: string) =>
      quoted === undefined ? whole : quoted.replace(/./gsu, escaped),
    );
  }

  /** The next UTF-16 unit, or "" at the end. */
  get next(): string {
    return this.#text.charAt(this.at);
  }

  /** Passes what a sticky regular expression matches here, and gives the match. */
  take(token: RegExp): RegExpExecArray | undefined {
    token.lastIndex = this.at;
    const match = token.exec(this.#text) ?? undefined;
    if (match) this.at = token.lastIndex;
    return match;
  }

  malformed(problem: string): never {
    throw new BallparkError(
      "INVALID_PARAMETER_VALUE.PATTERN",
      `The pattern ${quote(this.#written)} ${problem}.`,
    );
  }

  unsupported(feature: string): never {
    throw new BallparkError(
      "UNSUPPORTED_FEATURE",
      `The pattern ${quote(this.#written)} has ${feature}, which Ballpark's regular expressions lack.`,
    );
  }
}
