// The fields that a scan asks for, as a tree, and which keys lead to them.
//
// Writers spell one field in several ways: `{"log.level": 1}`, `{"log": {"level": 1}}` and `{"Log": {"Level": 1}}`.
// So a key is cut at its dots, and each piece matches as a column's name does. The exception is a key that the sample
// showed beside another of its spellings, with another value: that one is matched as it stands.

import { previewText } from "../cells/utf8.js";
import { nameKey } from "../names.js";

/** What the sample showed of a field. */
export interface KnownField {
  readonly name: string;
  /** Only this very spelling is the field. */
  readonly literal?: boolean;
  readonly children?: readonly KnownField[];
}

/** Hears what a key selects, the first time that it is met. The offsets leave out its quotes. */
export type KeyListener = (
  parent: Selection,
  start: number,
  end: number,
  child: Selection | undefined,
) => void;

export interface SeenKey {
  readonly bytes: Uint8Array;
  readonly text: string;
  readonly child: Selection | undefined;
}

/** Objects that serve as maps have new keys without end. */
const SPARE_SEEN_KEYS = 4096;
const LONGEST_SEEN_KEY = 256;

export class Selection {
  /** Its place in `all`. */
  readonly field: number;
  /** Its value is read, and not only fields inside it. */
  isRequested = false;
  /** The name by which it was asked for. */
  name = "";
  /** The key by which the scanner last came to it. */
  lastKey = "";
  private readonly known = new Map<string, KnownField>();
  private readonly byPiece = new Map<string, Selection>();
  private readonly byLiteralKey = new Map<string, Selection>();
  /** By a hash of their bytes. */
  private readonly seen = new Map<number, SeenKey>();

  /** `all` are the selections of one tree, of which the first is the record. */
  constructor(
    known: readonly KnownField[] = [],
    readonly all: Selection[] = [],
  ) {
    this.field = all.push(this) - 1;
    this.learn(known);
  }

  get children(): Selection[] {
    return [...this.byPiece.values(), ...this.byLiteralKey.values()];
  }

  get hasChildren(): boolean {
    return this.byPiece.size + this.byLiteralKey.size > 0;
  }

  /** How the keys that lead to its children start, in lower case. */
  get wantedNames(): string[] {
    return [...this.byPiece.keys(), ...Array.from(this.byLiteralKey.keys(), (key) => piecesOf(key)[0])];
  }

  select(path: readonly string[]): Selection {
    this.isRequested ||= path.length === 0;
    if (path.length === 0) return this;
    const [name, ...rest] = path;
    const field = this.known.get(name);
    const child = field?.literal
      ? this.grow(this.byLiteralKey, name)
      : piecesOf(name).reduce<Selection>((parent, piece) => parent.grow(parent.byPiece, piece), this);
    if (child.name !== name) child.learn(field?.children ?? []);
    child.name = name;
    return child.select(rest);
  }

  /** The key between two quotes, and what it selects. */
  keyAt(bytes: Uint8Array, start: number, end: number, onKey?: KeyListener): SeenKey {
    let hash = 0;
    for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + bytes[at]) & 0x3fffffff;
    const seen = this.seen.get(hash);
    if (seen?.bytes.length === end - start && startsWith(bytes, start, seen.bytes)) return seen;
    const text: string = JSON.parse(previewText(bytes, start - 1, end + 1));
    const child = this.child(text);
    const isKept = this.seen.size < SPARE_SEEN_KEYS + this.all.length && end - start <= LONGEST_SEEN_KEY;
    const key = { bytes: bytes.slice(start, isKept ? end : start), text, child };
    if (isKept) this.seen.set(hash, key);
    onKey?.(this, start, end, child);
    return key;
  }

  private child(key: string): Selection | undefined {
    if (this.known.get(key)?.literal) return this.byLiteralKey.get(key);
    return piecesOf(key).reduce<Selection | undefined>((parent, piece) => parent?.byPiece.get(piece), this);
  }

  private learn(fields: readonly KnownField[]): void {
    for (const field of fields) this.known.set(field.name, field);
  }

  private grow(children: Map<string, Selection>, name: string): Selection {
    const child = children.get(name) ?? new Selection([], this.all);
    children.set(name, child);
    return child;
  }
}

/** Deeper than this, a key's dots are part of its last piece. */
const MAX_PIECES = 32;

export function piecesOf(key: string): string[] {
  const pieces = nameKey(key).split(".");
  return pieces.length <= MAX_PIECES
    ? pieces
    : [...pieces.slice(0, MAX_PIECES), pieces.slice(MAX_PIECES).join(".")];
}

function startsWith(bytes: Uint8Array, start: number, prefix: Uint8Array): boolean {
  for (let i = 0; i < prefix.length; i++) if (bytes[start + i] !== prefix[i]) return false;
  return true;
}
