import {
  advise,
  BallparkError,
  compareDatums,
  DEFAULT_LIMITS,
  type Field,
  isIntegral,
  type Limits,
  located,
  type Message,
  option,
  quoteName,
  type SqlType,
  sameType,
  say,
  structType,
  typeName,
} from "@ballpark/core";
import { nameKey } from "@ballpark/readers";
import { converter } from "../expressions/cast.js";
import { commonType } from "../expressions/common-type.js";
import { FAMILIES } from "./families/index.js";
import { type RollUp, rekeyed, rollsUp } from "./roll-up.js";
import { type KeyField, openState, type SketchGroup, type SketchSet, takesType } from "./sketch-set.js";
import { formatStep } from "./steps.js";

/** A set, and where it came from. */
export interface NamedSketches {
  readonly name: string;
  readonly set: SketchSet;
}

/**
 * One set with all the values of several, group by group. The sets are merged in their order. Each is rolled up
 * first, so they need only agree on the keys and the step that are asked for.
 */
export function mergeSketches(
  saved: readonly NamedSketches[],
  request: RollUp = {},
  limits: Limits = DEFAULT_LIMITS,
): SketchSet {
  if (saved.length === 0) throw new BallparkError("INVALID_ARGUMENT", "There are no sketches to read.");
  if (saved.length === 1 && !rollsUp(request)) return saved[0].set;
  const inputs = rollsUp(request) ? rolledUp(saved, request, limits) : saved;
  // A day without values has only a guess for its type, which must not stand in the way of the week.
  const filled = inputs.filter(({ set }) =>
    set.groups.some(({ bytes }) => FAMILIES[set.kind].countOf(openState(set, bytes)) > 0),
  );
  const filledSets = new Set(filled.map(({ set }) => set));
  const model = filled.find(({ set }) => set.itemType.kind !== "null") ?? filled[0] ?? inputs[0];
  for (const input of inputs) checkAlike(model, input, filledSets.has(input.set));
  const groupBy = commonGrouping(inputs);
  const shape = { ...model.set, groupBy, size: commonSize(filled.length > 0 ? filled : inputs) };
  const keyType = structType(groupBy);
  const parts = inputs
    .flatMap(({ set }) => {
      const widen = set.groups.length > 0 ? converter(structType(set.groupBy), keyType) : undefined;
      const merges = filledSets.has(set) || sameType(set.itemType, shape.itemType);
      return set.groups.map(({ key, bytes }) => ({
        set,
        bytes,
        merges,
        key: widen?.(key) as SketchGroup["key"],
      }));
    })
    .sort((a, b) => compareDatums(keyType, a.key, b.key));
  const groups: SketchGroup[] = [];
  for (let i = 0; i < parts.length; ) {
    const { key } = parts[i];
    const merged = FAMILIES[shape.kind].create(shape);
    for (; i < parts.length && compareDatums(keyType, parts[i].key, key) === 0; i++) {
      const { set, bytes, merges } = parts[i];
      if (merges) merged.merge(openState(set, bytes));
    }
    groups.push({ key, bytes: merged.toBytes() });
  }
  // Without keys there is one group, even if `where` has left nothing for it.
  if (groups.length + groupBy.length === 0)
    groups.push({ key: [], bytes: FAMILIES[shape.kind].create(shape).toBytes() });
  return { ...shape, groups };
}

/** The keys of a file without groups may be only guesses, so they are not held against the request. */
function rolledUp(saved: readonly NamedSketches[], request: RollUp, limits: Limits): NamedSketches[] {
  const model = saved.find(({ set }) => set.groups.length > 0) ?? saved[0];
  return saved.map(({ name, set }) => {
    try {
      const groupBy = set.groups.length > 0 ? set.groupBy : model.set.groupBy;
      return { name, set: rekeyed({ ...set, groupBy }, request, limits) };
    } catch (error) {
      throw saved.length > 1 ? located(error, name) : error;
    }
  });
}

function checkAlike(a: NamedSketches, b: NamedSketches, hasValues: boolean): void {
  const describe = ({ name, set }: NamedSketches): string =>
    `${name} holds ${set.kind} sketches of ${typeName(set.itemType)}`;
  if (a.set.kind !== b.set.kind)
    throw mismatch(`${describe(a)}, but ${describe(b)}. Only one kind can merge.`);
  // Bytes that need no type to be read, such as a bare HLL image, have values and yet no type.
  if (hasValues && b.set.itemType.kind !== "null" && !takesType(a.set, b.set.itemType)) {
    throw mismatch(
      advise(`${describe(a)}, but ${describe(b)}.`, say`build both with the same ${option("type")}`),
    );
  }
}

/** Keys may differ in the width of their integers, or be all NULL on one side. */
function commonGrouping(inputs: readonly NamedSketches[]): readonly KeyField[] {
  const model = inputs.find(({ set }) => set.groups.length > 0) ?? inputs[0];
  let common = model.set.groupBy;
  for (const { name, set } of inputs) {
    const keyType = ({ name, type }: Field, i: number): SqlType | undefined => {
      const other = set.groupBy[i];
      if (set.groupBy.length !== common.length) return undefined;
      // A table without rows could not show which column holds its times.
      if (set.groups.length === 0 && other.step !== undefined) return type;
      if (nameKey(name) !== nameKey(other.name)) return undefined;
      if (set.groups.length === 0) return type;
      const isLoose =
        (isIntegral(type) && isIntegral(other.type)) || [type.kind, other.type.kind].includes("null");
      return isLoose || sameType(type, other.type) ? commonType(type, other.type) : undefined;
    };
    const types = common.map(keyType);
    if (set.groupBy.length !== common.length || types.includes(undefined)) {
      throw mismatch(
        `${model.name} is ${describeGrouping(common)}, but ${name} is ${describeGrouping(set.groupBy)}.`,
      );
    }
    common = common.map((field, i) => ({ name: field.name, type: types[i] as SqlType }));
  }
  return common.map((field, i) => ({ ...field, ...commonStep(inputs, i) }));
}

/** A key without a step may hold any time, and then so may the merged key. */
function commonStep(inputs: readonly NamedSketches[], key: number): Pick<KeyField, "step"> {
  const all = inputs.map(({ name, set }) => ({ name, step: set.groupBy[key].step }));
  const [first, ...others] = all.flatMap(({ name, step }) => (step === undefined ? [] : [{ name, step }]));
  const other = others.find(({ step }) => step !== first.step);
  if (other === undefined) return first && others.length + 1 === all.length ? { step: first.step } : {};
  const divisor = (a: bigint, b: bigint): bigint => (b === 0n ? a : divisor(b, a % b));
  const multiple = (first.step / divisor(first.step, other.step)) * other.step;
  throw mismatch(
    advise(
      `${first.name} was saved in steps of ${formatStep(first.step)}, but ${other.name} in steps of ${formatStep(other.step)}.`,
      say`roll them up to a multiple of both, such as ${option("every", formatStep(multiple))}`,
    ),
  );
}

function describeGrouping(fields: readonly Field[]): string {
  const list = fields.map(({ name, type }) => `${quoteName(name)} ${typeName(type)}`).join(", ");
  return list === "" ? "not grouped" : `grouped by ${list}`;
}

function commonSize(inputs: readonly NamedSketches[]): number {
  const { merged } = FAMILIES[inputs[0].set.kind].size;
  return inputs.map(({ set }) => set.size).reduce((a, b) => merged(a, b));
}

function mismatch(message: Message): BallparkError {
  return new BallparkError("SKETCH_MISMATCH", message);
}
