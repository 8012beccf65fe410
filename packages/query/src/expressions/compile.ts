import {
  BallparkError,
  BOOLEAN,
  isFloating,
  isNumeric,
  type Limits,
  type SqlType,
  typeName,
} from "@ballpark/core";
import { Budget } from "../execution/budget.js";
import type { Aggregator, CallSite } from "../functions/definition.js";
import { bindAggregate, bindScalar } from "../functions/registry.js";
import type { Call, Expression } from "../plan/plan.js";
import { converter, exactConverter } from "./cast.js";
import { type Compiled, castTo, constant, input } from "./compiled.js";
import { fieldOf } from "./fields.js";

/** The types that a compilation rests on. The data can change them midway: see `Retyping`. */
export interface Typing {
  readonly slots: readonly SqlType[];
  /** For each call, in order of compilation, the item type found in the states that it was given. */
  readonly items: readonly (SqlType | undefined)[];
}

/** Thrown by a call that was compiled without knowing its states' item type, and has just met it. */
export class ItemTypeFound {
  readonly call: number;
  readonly type: SqlType;

  constructor(call: number, type: SqlType) {
    this.call = call;
    this.type = type;
  }
}

/** Checks the types of expressions whose names are resolved, and turns them into closures. */
export class Compiler {
  readonly #typing: Typing;
  readonly #budget: Budget;
  #calls = 0;

  /** Given only limits, it has a budget of its own. */
  constructor(typing: Typing, bounds: Budget | Limits) {
    this.#typing = typing;
    this.#budget = bounds instanceof Budget ? bounds : new Budget(bounds);
  }

  expression(expression: Expression): Compiled {
    switch (expression.kind) {
      case "literal":
        return { ...constant(expression.type, expression.value), isLiteral: true };
      case "slot":
        return {
          ...input(this.#typing.slots[expression.index], expression.index),
          origin: expression.origin,
        };
      case "field":
        return fieldOf(this.expression(expression.operand), expression.name);
      case "cast": {
        const operand = this.expression(expression.operand);
        const mayRound = !expression.declared || (isFloating(expression.type) && isNumeric(operand.type));
        return {
          ...castTo(expression.type, operand, mayRound ? converter : exactConverter),
          isLiteral: false,
        };
      }
      case "call":
        return bindScalar(this.#arguments(expression), this.#site(expression));
      case "column":
        throw new BallparkError(
          "UNRESOLVED_COLUMN",
          `VALUES has no columns, so no ${expression.path.join(".")}.`,
        );
    }
  }

  condition(expression: Expression | undefined): Compiled | undefined {
    if (expression === undefined) return undefined;
    const condition = this.expression(expression);
    if (condition.type.kind === "boolean" || condition.type.kind === "null")
      return castTo(BOOLEAN, condition);
    throw new BallparkError(
      "DATATYPE_MISMATCH.FILTER_NOT_BOOLEAN",
      `A condition must be BOOLEAN; found ${typeName(condition.type)}. Compare it with something.`,
    );
  }

  aggregate(call: Call): Aggregator {
    return bindAggregate(this.#arguments(call), this.#site(call));
  }

  #arguments(call: Call): Compiled[] {
    return call.args.map((arg) => this.expression(arg));
  }

  #site({ name }: Call): CallSite {
    const call = this.#calls++;
    return {
      name,
      limits: this.#budget.limits,
      itemType: this.#typing.items[call],
      found(type) {
        throw new ItemTypeFound(call, type);
      },
    };
  }
}
