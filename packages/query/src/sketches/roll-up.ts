// Coarser groups from saved ones: fewer keys, a longer step of time, or only some of the groups.

import {
  advise,
  BallparkError,
  datumAt,
  INT,
  isDatetime,
  type Limits,
  MICROS_PER_DAY,
  option,
  quote,
  say,
} from "@ballpark/core";
import { distinctNames, findName, listNames } from "../analysis/names.js";
import { Scope } from "../analysis/scope.js";
import { batchesOf } from "../execution/rows.js";
import { Compiler } from "../expressions/compile.js";
import { evaluate } from "../expressions/compiled.js";
import { filterBatch } from "../expressions/filter.js";
import { typingOf } from "../expressions/retyping.js";
import { mapChildren, slot } from "../plan/expressions.js";
import type { Expression } from "../plan/plan.js";
import { printExpression } from "../plan/print.js";
import { conditionOf, nameOf, type Selection, timeWithoutStep } from "./selection.js";
import type { KeyField, SketchGroup, SketchSet } from "./sketch-set.js";
import { formatStep, parseStep, startOfStep } from "./steps.js";
import { termsIn } from "./terms.js";

/** Here the only columns are the keys. An empty `groupBy` keeps none of them, and an absent one all. */
export type RollUp = Pick<Selection, "groupBy" | "every" | "time" | "where">;

export function rollsUp({ groupBy, every, time, where }: RollUp): boolean {
  return [groupBy, every, time, where].some((value) => value !== undefined);
}

interface Key extends Omit<KeyField, "type"> {
  /** Its slots are the saved keys. */
  readonly expression: Expression;
}

/** The groups that pass `where`, under their new keys. Several may now share a key, and are left to be merged. */
export function rekeyed(set: SketchSet, request: RollUp, limits: Limits): SketchSet {
  const keys = keysOf(set.groupBy, request, limits);
  const compiler = new Compiler(typingOf(set.groupBy), limits);
  const written = conditionOf(request.where, limits);
  const where = compiler.condition(written && onKeys(written, set.groupBy));
  const code = keys.map(({ expression }) => compiler.expression(expression));
  // Each row is a key, and last the number of its group.
  const types = [...set.groupBy.map(({ type }) => type), INT];
  const rows = set.groups.map(({ key }, i) => [...key, i]);
  const groups: SketchGroup[] = [];
  for (const all of batchesOf(rows, types, [...types.keys()])) {
    const batch = filterBatch(where, all);
    const vectors = code.map((key) => evaluate(key, batch));
    for (let row = 0; row < batch.length; row++) {
      const { bytes } = set.groups[datumAt(batch.vectors[set.groupBy.length], row) as number];
      groups.push({ key: vectors.map((vector) => datumAt(vector, row)), bytes });
    }
  }
  const names = distinctNames(keys.map(({ name }) => name));
  const groupBy = keys.map(({ step }, i) => ({ name: names[i], type: code[i].type, ...(step && { step }) }));
  return { ...set, groupBy, groups };
}

function keysOf(saved: readonly KeyField[], { groupBy, every, time }: RollUp, limits: Limits): Key[] {
  if (time !== undefined && every === undefined) throw timeWithoutStep();
  const scope = scopeOf(saved);
  const kept =
    groupBy === undefined
      ? saved.map((key, i): Key => ({ ...key, expression: slot(i) }))
      : termsIn(scope, groupBy, limits).map((term): Key => {
          const expression = onKeys(term.expression, saved);
          const same = expression.kind === "slot" ? saved[expression.index] : undefined;
          return {
            name: term.alias ?? same?.name ?? nameOf(term.expression, scope),
            step: same?.step,
            expression,
          };
        });
  if (every === undefined) return kept;
  const [step, index] = [parseStep(every), timeKeyOf(saved, time)];
  checkMultiple(step, saved[index]);
  const others = kept.filter(({ expression }) => expression.kind !== "slot" || expression.index !== index);
  return [{ name: saved[index].name, step, expression: startOfStep(slot(index), step) }, ...others];
}

function scopeOf(keys: readonly KeyField[]): Scope {
  return new Scope({ fields: keys.map(({ name, type }) => ({ name, type, inferred: false })) });
}

/** A key that was saved from an expression is also found by that expression. */
function onKeys(expression: Expression, keys: readonly KeyField[]): Expression {
  const names = keys.map(({ name }) => name);
  if (expression.kind === "column")
    return scopeOf(keys).find(expression.path) ?? noKey(expression.path.join("."), names);
  const index = expression.kind === "literal" ? -1 : names.indexOf(printExpression(expression));
  return index >= 0 ? slot(index) : mapChildren(expression, (child) => onKeys(child, keys));
}

function noKey(name: string, names: readonly string[]): never {
  const keys = names.length > 0 ? listNames(names, "keys") : "They are not grouped.";
  throw new BallparkError("UNRESOLVED_COLUMN", `The sketches have no key ${quote(name)}. ${keys}`);
}

function timeKeyOf(keys: readonly KeyField[], time: string | undefined): number {
  const names = keys.map(({ name }) => name);
  if (time !== undefined && findName(names, time) < 0) noKey(time, names);
  const times = (time === undefined ? keys : [keys[findName(names, time)]]).filter(({ type }) =>
    isDatetime(type),
  );
  const stepped = times.filter(({ step }) => step !== undefined);
  const found = stepped.length > 0 ? stepped : times;
  if (found.length === 1) return keys.indexOf(found[0]);
  const message =
    found.length > 0
      ? advise(
          "The sketches have several keys that are times.",
          say`choose one with ${option("time", found[0].name)}`,
        )
      : say`${option("every")} needs sketches that were saved by time, and ${time === undefined ? "no key of these is a" : `${quote(time)} is no`} date or timestamp.`;
  throw new BallparkError("INVALID_ARGUMENT", message);
}

/** Otherwise a saved group would lie across two of the new ones. */
function checkMultiple(step: bigint, key: KeyField): void {
  const saved = key.step ?? (key.type.kind === "date" ? MICROS_PER_DAY : undefined);
  if (saved === undefined || step % saved === 0n) return;
  throw new BallparkError(
    "INVALID_ARGUMENT",
    advise(
      `The sketches were saved in steps of ${formatStep(saved)}, which cannot be cut into steps of ${formatStep(step)}.`,
      say`ask for a multiple, such as ${option("every", formatStep((step / saved + 1n) * saved))}`,
    ),
  );
}
