import { BIGINT, BINARY, DOUBLE, FLOAT, isIntegral, isNumeric, type SqlType, typeName } from "@ballpark/core";
import type { ColumnRequest, SourceField } from "@ballpark/readers";
import type { Need } from "../functions/definition.js";
import { functionNamed } from "../functions/registry.js";
import { mapChildren, slot } from "../plan/expressions.js";
import type { Expression } from "../plan/plan.js";
import { findName } from "./names.js";

/** What a table is asked for. A derived table's columns may share a name, so they go by position. */
export interface Request extends ColumnRequest {
  readonly column: number;
}

interface Place {
  readonly column: number;
  readonly path: readonly string[];
  readonly field: SourceField;
}

/** Collects the columns, and fields inside them, that some expressions read. Nothing else is decoded. */
export class Requests {
  readonly list: Request[] = [];
  readonly #fields: readonly SourceField[];
  readonly #indexes = new Map<string, number>();

  constructor(fields: readonly SourceField[]) {
    this.#fields = fields;
  }

  /** Takes an expression on a table's columns, and gives it on the requested ones. */
  bind<E extends Expression | undefined>(expression: E): E;
  bind(expression: Expression | undefined): Expression | undefined {
    return expression && this.#bind(expression, undefined, true);
  }

  add(request: Request): Expression {
    const { column, path, type, mayWiden, declared } = request;
    const key = JSON.stringify([column, path, typeName(type), mayWiden, declared]);
    if (!this.#indexes.has(key)) this.#indexes.set(key, this.list.push(request) - 1);
    return slot(this.#indexes.get(key) as number);
  }

  #bind(expression: Expression, need: Need | undefined, mayWiden: boolean): Expression {
    const place = this.#place(expression);
    if (place) {
      const type = typeFor(place.field, need);
      return this.add({
        ...request(place, type),
        mayWiden: mayWiden && need !== "bigint" && widens(place.field, type),
      });
    }
    const declared = expression.kind === "cast" && expression.declared ? expression : undefined;
    const operand = declared && this.#place(declared.operand);
    if (declared && operand?.field.inferred)
      return this.add({ ...request(operand, declared.type), declared: true });
    if (declared && operand) {
      // Told that the type is the user's choice, a reader may round nanoseconds down.
      return { ...declared, operand: this.add({ ...request(operand, operand.field.type), declared: true }) };
    }
    const needs = expression.kind === "call" ? functionNamed(expression.name).needs : undefined;
    return mapChildren(expression, (child, i) => {
      const isWeight = expression.kind === "call" && child === expression.weight;
      return this.#bind(child, isWeight ? "quantity" : needs?.[i], mayWiden && !spellsNumbers(expression));
    });
  }

  #place(expression: Expression): Place | undefined {
    if (expression.kind === "slot") {
      const field = this.#fields[expression.index];
      return { column: expression.index, path: [field.name], field };
    }
    const parent = expression.kind === "field" ? this.#place(expression.operand) : undefined;
    const children = parent?.field.children;
    if (expression.kind !== "field" || !parent || !children) return undefined;
    const field =
      children[
        findName(
          children.map((child) => child.name),
          expression.name,
        )
      ];
    return field && { column: parent.column, path: [...parent.path, field.name], field };
  }
}

/** A whole column, as it is. */
export function requestColumn(field: SourceField, column: number): Request {
  return { column, path: [field.name], type: field.type, mayWiden: widens(field, field.type) };
}

function request({ column, path }: Place, type: SqlType): Request {
  return { column, path, type, mayWiden: false };
}

function widens(field: SourceField, type: SqlType): boolean {
  return field.inferred && isIntegral(type);
}

/** The text of 1 differs from that of 1.0, so here a column that widened would give two answers for one value. */
function spellsNumbers(expression: Expression): boolean {
  if (expression.kind === "cast") return expression.type.kind === "string";
  return expression.kind === "call" && ["like", "length", "hex"].includes(expression.name);
}

function typeFor(field: SourceField, need: Need | undefined): SqlType {
  if (!field.inferred || need === undefined) return field.type;
  if (need === "binary") return field.type.kind === "string" || field.undecided ? BINARY : field.type;
  const quantity = field.quantityType ?? field.type;
  if (need === "quantity" || !isNumeric(quantity)) return quantity;
  if (need === "bigint") return field.undecided || field.type.kind === "null" ? BIGINT : quantity;
  return need === "float" ? FLOAT : DOUBLE;
}
