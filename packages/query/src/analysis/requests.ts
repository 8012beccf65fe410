// Works out which columns a stage reads, and how. needs.ts says what a function needs of each argument,
// readings.ts what that means for a column, and comparisons.ts both for the operators that compare.

import { DOUBLE, isIntegral, isNumeric, typeName } from "@ballpark/core";
import type { ColumnRequest, SourceField } from "@ballpark/readers";
import type { Need } from "../functions/definition.js";
import { mapChildren, slot } from "../plan/expressions.js";
import type { Call, Cast, Expression, Slot } from "../plan/plan.js";
import { type Binder, bindComparison } from "./comparisons.js";
import { findName } from "./names.js";
import { needsOf } from "./needs.js";
import { isLoose, quantityOf, type Reading, readingAs, readingFor } from "./readings.js";

/** What a table is asked for. A derived table's columns may share a name, so they go by position. */
export interface Request extends ColumnRequest {
  readonly column: number;
}

interface Place {
  readonly column: number;
  readonly path: readonly string[];
  readonly field: SourceField;
}

/** Where an expression stands. */
interface Position {
  /** An earlier condition may keep rows from it. */
  readonly isGuarded?: boolean;
  /** Its value becomes text. That of 1 differs from that of 1.0, so no integer in it may widen to DOUBLE. */
  readonly isSpelled?: boolean;
}

/** They evaluate a later argument only for the rows that the earlier ones leave open. */
const GUARDS = ["and", "or", "if", "case"];
const PRESENCE_TESTS = ["count", "is null"];
const MAX_EXPECTED_WORDS = 100;

/** Collects the columns, and fields inside them, that some expressions read. Nothing else is decoded. */
export class Requests {
  readonly list: Request[] = [];
  readonly #fields: readonly SourceField[];
  readonly #indexes = new Map<string, number>();
  /** By column: the slots that read it as its own type, and the words that it has been tested for. */
  readonly #plainSlots = new Map<string, Expression>();
  readonly #words = new Map<string, string[]>();

  constructor(fields: readonly SourceField[]) {
    this.#fields = fields;
  }

  /** Takes an expression on a table's columns, and gives it on the requested ones. */
  bind<E extends Expression | undefined>(expression: E, need?: Need): E;
  bind(expression: Expression | undefined, need?: Need): Expression | undefined {
    return expression && this.#bind(expression, need, {});
  }

  /** The field that an expression is, if it is a column or a field inside one. */
  fieldOf(expression: Expression): SourceField | undefined {
    return this.#place(expression)?.field;
  }

  /** Binds an output of a derived table. One that is a field is asked for just as the output was. */
  forward(expression: Expression, request: Request): Expression {
    const place = this.#place(expression);
    if (!place) return this.bind(expression);
    return this.add({ ...request, column: place.column, path: [...place.path, ...request.path.slice(1)] });
  }

  add(request: Request): Slot {
    const { column, path, type, mayWiden, lenient, nullWords, declared } = request;
    // These two differ only in what an undecided column may turn out to be, and in the cure for a word.
    const isShared = request.use === "order" && type.kind !== "null";
    const use = isShared ? "quantity" : request.use;
    const key = JSON.stringify([column, path, typeName(type), mayWiden, use, lenient, nullWords, declared]);
    const index = this.#indexes.get(key) ?? this.list.length;
    if (index === this.list.length || request.use === "quantity") this.list[index] = request;
    this.#indexes.set(key, index);
    return slot(index);
  }

  #bind(expression: Expression, need: Need | undefined, outer: Position): Expression {
    const position = need === "text" ? { ...outer, isSpelled: true } : outer;
    const place = this.#place(expression);
    if (place) {
      const reading = readingFor(place.field, need);
      return this.#read(
        place,
        position.isSpelled && isIntegral(reading.type) ? { ...reading, mayWiden: false } : reading,
      );
    }
    if (expression.kind === "cast") return this.#bindCast(expression, position);
    if (expression.kind !== "call")
      return mapChildren(expression, (child) => this.#bind(child, undefined, position));
    const bound =
      bindComparison(expression, this.#binder, position.isGuarded === true) ??
      this.#bindPresence(expression) ??
      this.#bindWithout(expression, need);
    if (bound) return bound;
    const needAt = needsOf(expression, need, (part) => this.fieldOf(part));
    const later = GUARDS.includes(expression.name) ? { ...position, isGuarded: true } : position;
    return mapChildren(expression, (child, i) => this.#bind(child, needAt(i), i > 0 ? later : position));
  }

  #bindCast(cast: Cast, position: Position): Expression {
    const place = this.#place(cast.operand);
    if (place && cast.declared) {
      const { inferred, type } = place.field;
      if (inferred) return this.#read(place, { type: cast.type, mayWiden: false, declared: true });
      return { ...cast, operand: this.#read(place, { type, mayWiden: false, declared: true }) };
    }
    if (cast.type.kind === "string") {
      // A time or a fraction is spelled as CAST spells it, and not as it was written.
      const need = place && isIntegral(place.field.type) ? "text" : undefined;
      return { ...cast, operand: this.#bind(cast.operand, need, { ...position, isSpelled: true }) };
    }
    const isTyped = place !== undefined && isLoose(place.field) && place.field.type.kind !== "string";
    // A word must reach `try_cast`, and would fail a cast as it fails a sum.
    const need = !isTyped
      ? undefined
      : cast.orNull
        ? "any item"
        : isNumeric(place.field.type)
          ? "quantity"
          : undefined;
    return { ...cast, operand: this.#bind(cast.operand, need, position) };
  }

  /** Any reading of a column tells where it is NULL, so one that the stage has already will do. */
  #bindPresence(test: Call): Expression | undefined {
    const place = PRESENCE_TESTS.includes(test.name) ? this.#place(test.args[0] ?? test) : undefined;
    if (!place || !isLoose(place.field)) return undefined;
    const { undecided, example, type } = place.field;
    const own = undecided && example !== undefined ? DOUBLE : type;
    const reading =
      own.kind === "boolean"
        ? readingFor(place.field, "any item")
        : readingAs(own, { use: "identity", lenient: true });
    return {
      ...test,
      args: [this.#plainSlots.get(keyOf(place)) ?? this.#read(place, reading), ...test.args.slice(1)],
    };
  }

  /** `nullif(ms, 'timeout')`, where a number is needed. */
  #bindWithout({ name, args: [x, word] }: Call, need: Need | undefined): Expression | undefined {
    const place = name === "nullif" && (need === "quantity" || need === "order") ? this.#place(x) : undefined;
    if (!place || !quantityOf(place.field) || word?.kind !== "literal" || typeof word.value !== "string")
      return undefined;
    if (/\d/.test(word.value)) return undefined;
    this.#binder.expectWord(x, word.value);
    return this.#read(place, readingFor(place.field, need));
  }

  readonly #binder: Binder = {
    fieldOf: (expression) => this.fieldOf(expression),
    read: (column, reading) => this.#read(this.#place(column) as Place, reading),
    bind: (expression, need) => this.#bind(expression, need, {}),
    expectWord: (column, word) => {
      const key = keyOf(this.#place(column) as Place);
      this.#words.set(key, [...(this.#words.get(key) ?? []), word].slice(0, MAX_EXPECTED_WORDS));
    },
  };

  #read(place: Place, reading: Reading): Expression {
    const { column, path, field } = place;
    const nullWords =
      reading.use === "order" || reading.use === "quantity" ? this.#words.get(keyOf(place)) : undefined;
    const read = this.add({ column, path, ...reading, ...(nullWords && { nullWords }) });
    const isPlain = reading.type.kind === (field.undecided ? "null" : field.type.kind) && !nullWords;
    if (isPlain && !this.#plainSlots.has(keyOf(place))) this.#plainSlots.set(keyOf(place), read);
    return field.name === "" ? read : { ...read, origin: { column: path.join("."), example: field.example } };
  }

  #place(expression: Expression): Place | undefined {
    if (expression.kind === "slot") {
      const field = this.#fields[expression.index];
      return { column: expression.index, path: [field.name], field };
    }
    const parent = expression.kind === "field" ? this.#place(expression.operand) : undefined;
    const children = parent?.field.children;
    if (expression.kind !== "field" || !parent || !children) return undefined;
    const names = children.map((child) => child.name);
    const field = children[findName(names, expression.name)];
    return field && { column: parent.column, path: [...parent.path, field.name], field };
  }
}

/** A whole column, to be shown. */
export function requestColumn(field: SourceField, column: number): Request {
  return { column, path: [field.name], ...readingFor(field, "item") };
}

function keyOf({ column, path }: Place): string {
  return JSON.stringify([column, path]);
}
