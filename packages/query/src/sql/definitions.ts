import { BallparkError, quote } from "@ballpark/core";
import type { Relation } from "../plan/plan.js";

/** The names that WITH has defined, at the place that the parser has reached. Inner ones hide outer ones. */
export class Definitions {
  readonly #scopes: Map<string, Relation>[] = [];

  enter(): void {
    this.#scopes.push(new Map());
  }

  leave(): void {
    this.#scopes.pop();
  }

  define(name: string, relation: Relation): void {
    const scope = this.#scopes[this.#scopes.length - 1];
    if (scope.has(name.toLowerCase()))
      throw new BallparkError("PARSE_SYNTAX_ERROR", `WITH defines ${quote(name)} twice.`);
    scope.set(name.toLowerCase(), relation);
  }

  find(name: string): Relation | undefined {
    const key = name.toLowerCase();
    return this.#scopes.findLast((scope) => scope.has(key))?.get(key);
  }
}
