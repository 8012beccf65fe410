// From a request's options to the question that they ask.

import { BallparkError } from "@ballpark/core";
import type { Argument, ArgumentList } from "./arguments.js";
import type { Family, Question } from "./families/family.js";
import { FAMILIES, type SketchKind } from "./families/index.js";
import type { JobOption } from "./options.js";

/** Values by the names of the families' options. Text is taken wherever a value is. */
export interface FamilyArguments {
  readonly k?: Argument;
  readonly accuracy?: Argument;
  readonly lgK?: Argument;
  readonly percentages?: ArgumentList;
  readonly rank?: ArgumentList;
  readonly histogram?: Argument;
}

export function argumentOf(request: FamilyArguments, option: JobOption | undefined): unknown {
  return option && request[option.name as keyof FamilyArguments];
}

function questionOptions({ questions }: Family): JobOption[] {
  return questions.flatMap(({ option }) => option ?? []);
}

/** Of every family. Families that answer the same question share its option. */
export const QUESTION_OPTIONS: readonly JobOption[] = [
  ...new Set(Object.values(FAMILIES).flatMap(questionOptions)),
];

/** A request asks at most one question. With none, it asks the family's first, with its default. */
export function questionFor(kind: SketchKind, request: FamilyArguments): Question {
  const given = QUESTION_OPTIONS.filter((option) => argumentOf(request, option) !== undefined);
  if (given.length > 1) {
    const found = given.map(({ name }) => name).join(" and ");
    throw new BallparkError("INVALID_ARGUMENT", `Ask for one thing at a time; found ${found}.`);
  }
  const family = FAMILIES[kind];
  const question = family.questions.find(({ option }) => given.length === 0 || option === given[0]);
  if (question) return question.ask(argumentOf(request, question.option));
  const choices = questionOptions(family).map(({ name }) => name);
  const advice = choices.length > 0 ? `Ask it for ${choices.join(" or ")}` : "It answers without being asked";
  throw new BallparkError("INVALID_ARGUMENT", `A ${kind} sketch has no ${given[0].name} to give. ${advice}.`);
}
