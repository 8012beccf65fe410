import { type Limits, limitExceeded } from "@ballpark/core";
import { CHARACTERS_PER_PART, checkParts } from "../expressions/size.js";
import { childrenOf } from "./expressions.js";
import type { Expression, Relation, Select } from "./plan.js";

/**
 * Counts the parts of a plan against `maxPlanSize`. WITH, an alias or a DataFrame's column can stand for the same
 * part in many places, and every later step spells each out. So they all count, and the count stops at the limit.
 */
export class PlanSize {
  parts = 0;
  /** Of relations, one inside another. */
  depth = 0;
  readonly #limits: Limits;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  add(parts: number): void {
    this.parts += parts;
    checkParts(this.parts, this.#limits, "The query's size");
  }

  /** `position` counts from 1. */
  addColumn(position: number, name: string): void {
    if (position > this.#limits.maxColumns)
      throw limitExceeded(this.#limits, "maxColumns", "The number of columns");
    this.add(1 + Math.floor(name.length / CHARACTERS_PER_PART));
  }

  addExpression(expression: Expression): void {
    const pending = [expression];
    for (let next = pending.pop(); next; next = pending.pop()) {
      this.add(1 + Math.floor(lengthOf(next) / CHARACTERS_PER_PART));
      for (const child of childrenOf(next)) pending.push(child);
    }
  }

  addRelation(root: Relation): void {
    const pending: [Relation, number][] = [[root, 1]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [relation, depth] = next;
      this.add(relation.kind === "select" ? 1 + relation.items.length : 1);
      this.depth = Math.max(this.depth, depth);
      for (const expression of expressionsOf(relation)) this.addExpression(expression);
      for (const input of inputsOf(relation)) pending.push([input, depth + 1]);
    }
  }
}

export function measurePlan(plan: Relation, limits: Limits): PlanSize {
  const size = new PlanSize(limits);
  size.addRelation(plan);
  return size;
}

/** Of the text or bytes that a part itself holds. */
function lengthOf(part: Expression): number {
  if (part.kind === "column") return part.path.join().length;
  if (part.kind !== "literal") return part.kind === "field" ? part.name.length : 0;
  return typeof part.value === "string" || part.value instanceof Uint8Array ? part.value.length : 0;
}

function inputsOf(relation: Relation): readonly Relation[] {
  if (relation.kind === "select") return relation.from ? [relation.from] : [];
  return relation.kind === "alias" ? [relation.input] : relation.kind === "union" ? relation.inputs : [];
}

function expressionsOf(relation: Relation): readonly Expression[] {
  return relation.kind === "values"
    ? relation.rows.flat()
    : relation.kind === "select"
      ? clausesOf(relation)
      : [];
}

export function clausesOf({ items, where, groupBy = [], having, orderBy = [] }: Select): Expression[] {
  return [
    ...items.map((item) => ("star" in item ? undefined : item.expression)),
    where,
    ...groupBy,
    having,
    ...orderBy.map(({ by }) => by),
  ].filter((part) => typeof part === "object");
}
