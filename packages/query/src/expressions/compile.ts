import {
  BallparkError,
  BOOLEAN,
  datumAt,
  flatten,
  isFloating,
  isNumeric,
  type Limits,
  type SqlType,
  typeName,
  type Vector,
} from "@ballpark/core";
import { Budget, STEPS } from "../execution/budget.js";
import type { Aggregator, CallSite } from "../functions/definition.js";
import { bindAggregate, bindScalar, functionNamed } from "../functions/registry.js";
import type { Call, Cast, Expression, FieldAccess } from "../plan/plan.js";
import { converter, exactConverter, lenientConverter } from "./cast.js";
import { type Compiled, castLazily, castTo, constant, input } from "./compiled.js";
import { fieldOf } from "./fields.js";
import { Meter } from "./meter.js";
import { fitsNumbers } from "./numbers.js";
import { type Selection, selectionOf } from "./selection.js";
import { datumBytes, typeSize } from "./size.js";
import { isFaultOfValue, stepsOn } from "./vectorized.js";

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
  readonly meter: Meter;
  readonly #typing: Typing;
  readonly #budget: Budget;
  #calls = 0;
  #slotsRead = 0;
  #foldedBytes = 0;
  /** Whoever asks for a part goes on to ask for those inside it, which need not be compiled again. */
  #parts: Map<Expression, Compiled> | undefined;

  /** Given only limits, it has a budget of its own. */
  constructor(typing: Typing, bounds: Budget | Limits) {
    this.#typing = typing;
    this.#budget = bounds instanceof Budget ? bounds : new Budget(bounds);
    this.meter = new Meter(this.#budget);
  }

  expression(expression: Expression): Compiled {
    const compiled = this.#compile(expression, false);
    const { vector, keep } = compiled;
    const metered = (rows: Selection): Selection => ({ ...rows, meter: this.meter.turnTo(rows.batch) });
    return {
      ...compiled,
      vector: (rows) => this.#handedOn(vector(metered(rows)), rows.length),
      keep: keep && ((rows) => keep(metered(rows))),
    };
  }

  /** The type and constant of a part of an expression that has been checked, which no row need ever reach. */
  part(expression: Expression): Pick<Compiled, "type" | "constant" | "isLiteral"> {
    this.#parts ??= new Map();
    return this.#parts.get(expression) ?? this.#compile(expression, true);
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
    return bindAggregate(
      call.args.map((arg) => this.expression(arg)),
      this.#site(call),
    );
  }

  /** Whatever takes the values reads each of them, and one long constant or entry may stand in every row. */
  #handedOn(vector: Vector, length: number): Vector {
    if (this.meter.countsWork && !fitsNumbers(vector.type))
      this.meter.spend(stepsOn({ ...flatten(vector, length), mask: -1 }, { length, valid: vector.valid }));
    return vector;
  }

  /** `isOptional` says that no row need ever reach the expression, so that its failure is not yet an error. */
  #compile(expression: Expression, isOptional: boolean): Compiled {
    switch (expression.kind) {
      case "literal":
        return { ...constant(expression.type, expression.value), isLiteral: true };
      case "slot":
        this.#slotsRead++;
        return {
          ...input(this.#typing.slots[expression.index], expression.index),
          origin: expression.origin,
        };
      case "column":
        throw new BallparkError(
          "UNRESOLVED_COLUMN",
          `VALUES has no columns, so no ${expression.path.join(".")}.`,
        );
    }
    const [slotsRead, foldedBytes] = [this.#slotsRead, this.#foldedBytes];
    const compiled = this.#bind(expression, isOptional);
    this.#budget.spend(STEPS.part + STEPS.datum * typeSize(compiled.type, this.#budget.limits));
    if (this.#slotsRead > slotsRead) return compiled;
    try {
      return this.#folded(compiled, this.#foldedBytes - foldedBytes);
    } catch (error) {
      if (isOptional && isFaultOfValue(error)) return compiled;
      throw error;
    }
  }

  #bind(expression: Call | Cast | FieldAccess, isOptional: boolean): Compiled {
    if (expression.kind === "call") {
      const { kind, isLazy = false } = functionNamed(expression.name);
      const [first] = expression.args;
      if (
        first?.kind === "call" &&
        first.name === "filter" &&
        kind === "scalar" &&
        expression.name !== "filter"
      )
        throw new BallparkError(
          "INVALID_ARGUMENT",
          `FILTER follows an aggregate, and ${expression.name} is not one.`,
        );
      const args = expression.args.map((arg) => this.#operand(arg, isOptional || isLazy));
      return bindScalar(args, this.#site(expression));
    }
    const operand = this.#operand(expression.operand, isOptional);
    if (expression.kind === "field") return fieldOf(operand, expression.name);
    const { type, declared, orNull } = expression;
    const mayRound = !declared || (isFloating(type) && isNumeric(operand.type));
    return castLazily(type, operand, orNull ? lenientConverter : mayRound ? converter : exactConverter);
  }

  #operand(expression: Expression, isOptional: boolean): Compiled {
    const compiled = this.#compile(expression, isOptional);
    this.#parts?.set(expression, compiled);
    return compiled;
  }

  /** The value lasts as long as the code, and takes the place of the constants that it was computed from. */
  #folded({ type, vector }: Compiled, replacedBytes: number): Compiled {
    const batch = { length: 1, vectors: [], locate: () => "" };
    const value = datumAt(vector(selectionOf(batch, this.meter.turnTo(batch))), 0);
    const bytes = datumBytes(value) - replacedBytes;
    this.#foldedBytes += bytes;
    this.meter.keep(bytes);
    return constant(type, value);
  }

  #site({ name }: Call): CallSite {
    const call = this.#calls++;
    return {
      name,
      limits: this.#budget.limits,
      meter: this.meter,
      itemType: this.#typing.items[call],
      found(type) {
        throw new ItemTypeFound(call, type);
      },
    };
  }
}
