// The fields that a scan asks for, as a tree, and where each lies in the records of a batch.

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

/** Keys that differ only in this way are taken for one, unless the sample has both. */
export function foldKey(key: string): string {
  return key.trim().toLowerCase();
}

export class Selection {
  /** Set if the value itself is asked for. */
  spans: Spans | undefined = undefined;
  /** The spans of all the fields asked for inside it. */
  readonly inner: Spans[] = [];
  private readonly children = new Map<string, Selection>();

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

  child(key: string): Selection | undefined {
    const exact = this.children.get(key);
    if (exact) return exact;
    const folded = foldKey(key);
    for (const [name, child] of this.children) {
      if (foldKey(name) === folded && !(this.field(key) && this.field(name))) return child;
    }
    return undefined;
  }

  private field(name: string): SourceField | undefined {
    return this.known.find((field) => field.name === name);
  }
}
