// A requested column as vectors of rows, from the pages of its leaves.

import { type Datum, datumAt, type MapEntry, type Vector, vectorOf } from "@ballpark/core";
import { sliceVector } from "../columnar/batches.js";
import type { Conversion } from "../columnar/conversion.js";
import { type Allowance, check } from "../columnar/damage.js";
import { SHORT } from "../columnar/stored.js";
import type { Page, PageReader } from "./pages.js";
import { type Column, type Group, leavesOf } from "./schema.js";

export interface Feed {
  /** The available rows are codes of a dictionary. */
  readonly isCoded?: boolean;
  /** The most rows that `take` can give now. Zero at the column's end. */
  available(): number;
  take(rows: number): Vector;
}

/** A place among the entries of one leaf. Outside lists, that makes it a feed. */
export class Cursor implements Feed {
  readonly #pages: PageReader;
  #page: Page | undefined;
  #at = 0;

  constructor(pages: PageReader) {
    this.#pages = pages;
  }

  get isCoded(): boolean {
    return this.#page?.vector.layout === "dictionary";
  }

  available(): number {
    if (this.#page === undefined || this.#at === this.#page.entries) {
      this.#page = this.#pages.next();
      this.#at = 0;
    }
    return (this.#page?.entries ?? 0) - this.#at;
  }

  take(rows: number): Vector {
    const { vector } = this.#current();
    this.#at += rows;
    return sliceVector(vector, this.#at - rows, this.#at);
  }

  takeDatum(): Datum {
    return datumAt(this.#current().vector, this.#at++);
  }

  definition(): number {
    return this.#current().definitions?.[this.#at] ?? Infinity;
  }

  /** The depth of the list that the next entry continues, or 0 if it starts a row. */
  repetition(): number {
    return this.available() === 0 ? 0 : (this.#current().repetitions?.[this.#at] ?? 0);
  }

  #current(): Page {
    check(this.available() > 0, SHORT);
    return this.#page as Page;
  }
}

/** Each value is made of objects, so fewer are held at a time. */
const NESTED_ROWS = 1024;

/** Puts structs, lists and maps together again from their leaves' levels (Melnik et al., Dremel, 2010). */
export class Assembler implements Feed {
  readonly #root: Group;
  readonly #conversion: Conversion;
  readonly #allowance: Allowance;
  /** The cursors of all the leaves in each part of the column. */
  readonly #cursors = new Map<Column, Cursor[]>();
  #parts = 0;

  /** `cursors` are in the order of `leavesOf`. */
  constructor(root: Group, cursors: readonly Cursor[], conversion: Conversion, allowance: Allowance) {
    this.#root = root;
    this.#conversion = conversion;
    this.#allowance = allowance;
    const leaves = leavesOf(root);
    const cursorOf = new Map(leaves.map((leaf, i) => [leaf, cursors[i]]));
    const visit = (column: Column): void => {
      this.#cursors.set(
        column,
        leavesOf(column).map((leaf) => cursorOf.get(leaf) as Cursor),
      );
      if (column.kind !== "leaf") column.children.forEach(visit);
    };
    visit(root);
  }

  available(): number {
    return this.#cursorsOf(this.#root).some((cursor) => cursor.available() > 0) ? NESTED_ROWS : 0;
  }

  take(rows: number): Vector {
    const cursors = this.#cursorsOf(this.#root);
    const datums = Array.from({ length: rows }, () => {
      check(
        cursors.every((cursor) => cursor.repetition() === 0),
        "the parts of a nested value disagree",
      );
      this.#parts = 0;
      return this.#read(this.#root);
    });
    return vectorOf(this.#root.type, datums);
  }

  #read(column: Column): Datum {
    this.#allowance.checkRecord(++this.#parts);
    const cursors = this.#cursorsOf(column);
    const [first] = cursors;
    if (column.kind === "leaf") return first.takeDatum();
    const level = first.definition();
    if (level < column.defined || (column.kind === "list" && level === column.defined)) {
      for (const cursor of cursors) cursor.takeDatum();
      return level < column.defined ? null : [];
    }
    if (column.kind === "struct") return column.children.map((child) => this.#read(child));
    const elements: Datum[] = [];
    do elements.push(this.#read(column.children[0]));
    while (first.repetition() > column.repeated);
    return column.type.kind === "map"
      ? this.#conversion.map(column.type, elements as unknown as MapEntry[])
      : elements;
  }

  #cursorsOf(column: Column): Cursor[] {
    return this.#cursors.get(column) as Cursor[];
  }
}
