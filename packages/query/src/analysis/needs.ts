// What a call needs of each of its arguments. Most functions say so in their entry. These are the ones for which it
// depends on the call, or on what is needed of the call itself.

import { isNumeric, isQuantitative } from "@ballpark/core";
import type { SourceField } from "@ballpark/readers";
import type { Need } from "../functions/definition.js";
import { functionNamed } from "../functions/registry.js";
import type { Call, Expression } from "../plan/plan.js";
import { quantityOf } from "./readings.js";

type FieldOf = (expression: Expression) => SourceField | undefined;

/** For the functions that give one of their arguments as it is: whether the one at an index may be that one. */
const CHOICES: ReadonlyMap<string, (index: number, count: number) => boolean> = new Map([
  ["coalesce", () => true],
  ["nullif", () => true],
  ["if", (index: number) => index > 0],
  ["case", (index: number, count: number) => index % 2 === 1 || index === count - 1],
  ["case of", (index: number, count: number) => (index > 0 && index % 2 === 0) || index === count - 1],
]);

/** By index, with a weight after the last argument. `outer` is what is needed of the call. */
export function needsOf(
  call: Call,
  outer: Need | undefined,
  fieldOf: FieldOf,
): (index: number) => Need | undefined {
  const { name, args } = call;
  if (name === "filter") return (index) => (index === 0 ? outer : "condition");
  // The user's format counts for more than a date order that was guessed.
  if (name === "to_date") return () => (args.length > 1 ? "text" : "order");
  const isChoice = CHOICES.get(name);
  if (isChoice) {
    const need = needOfChoices(
      args.filter((_, i) => isChoice(i, args.length)),
      outer,
      fieldOf,
    );
    const ofOthers = name === "case of" ? undefined : "condition";
    return (index) => (isChoice(index, args.length) ? need : ofOthers);
  }
  const { needs = [], parameters } = functionNamed(name);
  const last = parameters.at(-1) === "..." ? needs.length - 1 : Infinity;
  return (index) => (index === args.length ? "quantity" : needs[Math.min(index, last)]);
}

/** They must share a type, so they are read as quantities only if all can be. */
function needOfChoices(
  choices: readonly Expression[],
  outer: Need | undefined,
  fieldOf: FieldOf,
): Need | undefined {
  if (outer === "quantity" || outer === "condition") return outer;
  const constants = choices.flatMap((choice) => (choice.kind === "literal" ? [choice.type] : []));
  if (constants.some(isNumeric)) return "quantity";
  if (constants.some(isQuantitative)) return "order";
  const isText = (field?: SourceField): boolean =>
    field?.type.kind === "string" && !field.undecided && !quantityOf(field);
  const hasText = constants.some(({ kind }) => kind === "string") || choices.map(fieldOf).some(isText);
  return outer === "order" && !hasText ? "order" : undefined;
}
