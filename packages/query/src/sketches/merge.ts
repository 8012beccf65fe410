import {
  BallparkError,
  compareDatums,
  type Field,
  isIntegral,
  quoteName,
  type SqlType,
  sameType,
  structType,
  typeName,
} from "@ballpark/core";
import { nameKey } from "@ballpark/readers";
import { converter } from "../expressions/cast.js";
import { commonType } from "../expressions/common-type.js";
import { FAMILIES } from "./families/index.js";
import { openState, type SketchGroup, type SketchSet } from "./sketch-set.js";

/** A set, and where it came from. */
export interface NamedSketches {
  readonly name: string;
  readonly set: SketchSet;
}

/** One set with all the values of several, group by group. The sets are merged in their order. */
export function mergeSketches(inputs: readonly NamedSketches[]): SketchSet {
  if (inputs.length === 0) throw new BallparkError("INVALID_ARGUMENT", "There are no sketches to read.");
  if (inputs.length === 1) return inputs[0].set;
  // A day without values has only a guess for its type, which must not stand in the way of the week.
  const filled = inputs.filter(({ set }) => set.groups.some(({ bytes }) => openState(set, bytes).count > 0));
  const model = filled[0] ?? inputs[0];
  for (const input of inputs) checkAlike(model, input, filled.includes(input));
  const groupBy = commonGrouping(inputs);
  const shape = { ...model.set, groupBy, size: commonSize(filled.length > 0 ? filled : inputs) };
  const keyType = structType(groupBy);
  const parts = inputs
    .flatMap(({ set }) => {
      const widen = set.groups.length > 0 ? converter(structType(set.groupBy), keyType) : undefined;
      return set.groups.map(({ key, bytes }) => ({ set, bytes, key: widen?.(key) as SketchGroup["key"] }));
    })
    .sort((a, b) => compareDatums(keyType, a.key, b.key));
  const groups: SketchGroup[] = [];
  for (let i = 0; i < parts.length; ) {
    const { key } = parts[i];
    const merged = FAMILIES[shape.kind].create(shape);
    for (; i < parts.length && compareDatums(keyType, parts[i].key, key) === 0; i++) {
      const { set, bytes } = parts[i];
      if (sameType(set.itemType, shape.itemType)) merged.merge(openState(set, bytes));
    }
    groups.push({ key, bytes: merged.toBytes() });
  }
  return { ...shape, groups };
}

/** All the groups as one. */
export function pooled(set: SketchSet): SketchSet {
  const merged = FAMILIES[set.kind].create(set);
  for (const { bytes } of set.groups) merged.merge(openState(set, bytes));
  return { ...set, groupBy: [], groups: [{ key: [], bytes: merged.toBytes() }] };
}

function checkAlike(a: NamedSketches, b: NamedSketches, hasValues: boolean): void {
  const describe = ({ name, set }: NamedSketches): string =>
    `${name} holds ${set.kind} sketches of ${typeName(set.itemType)}`;
  if (a.set.kind !== b.set.kind)
    throw mismatch(`${describe(a)}, but ${describe(b)}. Only one kind can merge.`);
  if (hasValues && !sameType(a.set.itemType, b.set.itemType)) {
    throw mismatch(`${describe(a)}, but ${describe(b)}. Build both with the same --type.`);
  }
}

/** Keys may differ in the width of their integers, or be all NULL on one side. */
function commonGrouping(inputs: readonly NamedSketches[]): readonly Field[] {
  const model = inputs.find(({ set }) => set.groups.length > 0) ?? inputs[0];
  let common = model.set.groupBy;
  for (const { name, set } of inputs) {
    const keyType = ({ name, type }: Field, i: number): SqlType | undefined => {
      const other = set.groupBy[i];
      if (set.groupBy.length !== common.length || nameKey(name) !== nameKey(other.name)) return undefined;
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
  return common;
}

function describeGrouping(fields: readonly Field[]): string {
  const list = fields.map(({ name, type }) => `${quoteName(name)} ${typeName(type)}`).join(", ");
  return list === "" ? "not grouped" : `grouped by ${list}`;
}

function commonSize(inputs: readonly NamedSketches[]): number {
  const { merged } = FAMILIES[inputs[0].set.kind].size;
  return inputs.map(({ set }) => set.size).reduce((a, b) => merged(a, b));
}

function mismatch(message: string): BallparkError {
  return new BallparkError("SKETCH_MISMATCH", message);
}
