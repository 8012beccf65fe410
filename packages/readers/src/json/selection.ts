// The fields that a scan asks for, as a tree, and where each lies in the records of a batch.

import { previewText } from "../cells/utf8.js";
import { nameKey } from "../names.js";
import type { SourceField } from "../source.js";

export const BATCH_ROWS = 4096;

// What a span holds. They are bits, so that one pass can tell all that a batch has.
export const ABSENT = 0;
export const NUMBER = 1;
export const TRUTH = 2;
export const TEXT = 4;
export const ESCAPED_TEXT = 8;
export const CONTAINER = 16;
/** The field's parent is not an object. The span is the parent's. */
export const UNREACHABLE = 32;

/** One field's values. A string's span leaves out its quotes. */
export class Spans {
  readonly kinds = new Uint8Array(BATCH_ROWS);
  readonly starts = new Int32Array(BATCH_ROWS);
  readonly ends = new Int32Array(BATCH_ROWS);

  set(row: number, kind: number, start: number, end: number): void {
    this.kinds[row] = kind;
    this.starts[row] = start;
    this.ends[row] = end;
  }
}

/** Hears what a key selects, the first time that it is met. The offsets leave out its quotes. */
export type KeyListener = (
  parent: Selection,
  start: number,
  end: number,
  child: Selection | undefined,
) => void;

interface SeenKey {
  readonly bytes: Uint8Array;
  readonly child: Selection | undefined;
}

/** Objects that serve as maps have new keys without end. */
const MAX_SEEN_KEYS = 4096;
const LONGEST_SEEN_KEY = 256;

export class Selection {
  /** Set if the value itself is asked for. */
  spans: Spans | undefined = undefined;
  /** The spans of all the fields asked for inside it. */
  readonly inner: Spans[] = [];
  private readonly children = new Map<string, Selection>();
  /** By a hash of their bytes. */
  private readonly seen = new Map<number, SeenKey>();

  /** `known` are the fields that the sample showed here. */
  constructor(private readonly known: readonly SourceField[] = []) {}

  select(path: readonly string[]): Spans {
    if (path.length === 0) {
      this.spans ??= new Spans();
      return this.spans;
    }
    const [name, ...rest] = path;
    const child = this.children.get(name) ?? new Selection(this.field(name)?.children);
    this.children.set(name, child);
    const spans = child.select(rest);
    this.inner.push(spans);
    return spans;
  }

  /** This selection and all inside it, depth first. */
  flatten(): Selection[] {
    return [this, ...Array.from(this.children.values()).flatMap((child) => child.flatten())];
  }

  /** What the key between two quotes selects. */
  childAt(bytes: Uint8Array, start: number, end: number, onKey?: KeyListener): Selection | undefined {
    let hash = 0;
    for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + bytes[at]) & 0x3fffffff;
    const seen = this.seen.get(hash);
    if (seen?.bytes.length === end - start && startsWith(bytes, start, seen.bytes)) return seen.child;
    const child = this.child(JSON.parse(previewText(bytes, start - 1, end + 1)));
    if (this.seen.size < MAX_SEEN_KEYS && end - start <= LONGEST_SEEN_KEY) {
      this.seen.set(hash, { bytes: bytes.slice(start, end), child });
      onKey?.(this, start, end, child);
    }
    return child;
  }

  /** Keys that match as column names do are taken for one, unless the sample has both. */
  private child(key: string): Selection | undefined {
    const exact = this.children.get(key);
    if (exact) return exact;
    const folded = nameKey(key);
    for (const [name, child] of this.children) {
      if (nameKey(name) === folded && !(this.field(key) && this.field(name))) return child;
    }
    return undefined;
  }

  private field(name: string): SourceField | undefined {
    return this.known.find((field) => field.name === name);
  }
}

function startsWith(bytes: Uint8Array, start: number, prefix: Uint8Array): boolean {
  for (let i = 0; i < prefix.length; i++) if (bytes[start + i] !== prefix[i]) return false;
  return true;
}
