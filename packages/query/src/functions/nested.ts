// Making arrays, structs and maps, and taking them apart.

import {
  arrayType,
  BallparkError,
  compareDatums,
  type Datum,
  isIntegral,
  type MapEntry,
  mapDatum,
  mapType,
  type SqlType,
  STRING,
  structType,
  typeName,
} from "@ballpark/core";
import { commonTypeOfAll } from "../expressions/common-type.js";
import { type Compiled, castTo, derived, strict } from "../expressions/compiled.js";
import { fieldOf } from "../expressions/fields.js";
import { datumBytes } from "../expressions/size.js";
import { constantOf, expectKind, expectType, notNull } from "./arguments.js";
import type { CallSite, SqlFunction } from "./definition.js";

export const NESTED_FUNCTIONS: readonly SqlFunction[] = [
  {
    kind: "scalar",
    name: "array",
    parameters: ["[x]", "..."],
    summary: "An array of its arguments.",
    bind(args, site) {
      const [type, elements] = unified(args, "The elements of an array");
      return assembled(arrayType(type), elements, site, (values) => values);
    },
  },
  {
    kind: "scalar",
    name: "named_struct",
    parameters: ["[name]", "[x]", "..."],
    summary: "A struct of names and values.",
    bind(args, site) {
      const [names, values] = inPairs(args, site);
      const parameter = { of: site.name, name: "a field's name" };
      const fields = names.map((name, i) => ({
        name: notNull(constantOf(expectKind(name, parameter, STRING), parameter), parameter) as string,
        type: values[i].type,
      }));
      return assembled(structType(fields), values, site, (row) => row);
    },
  },
  {
    kind: "scalar",
    name: "map",
    parameters: ["[key]", "[x]", "..."],
    summary: "A map of keys and values.",
    bind(args, site) {
      const pairs = inPairs(args, site);
      const [keyType, keys] = unified(pairs[0], "The keys of a map");
      const [valueType, values] = unified(pairs[1], "The values of a map");
      const type = mapType(keyType, valueType);
      const entries = (row: Datum[]): MapEntry[] => keys.map((_, i) => [row[i], row[keys.length + i]]);
      return assembled(type, [...keys, ...values], site, (row) => mapDatum(type, entries(row)));
    },
  },
  generator("inline", "structs", "A row for each struct of an array, and a column for each field."),
  generator("explode", "x", "A row for each element of an array, or for each key and value of a map."),
  // What explode(x) AS name gives to inline.
  {
    kind: "scalar",
    name: "as structs",
    parameters: ["x", "[name]"],
    bind: ([x, name]) => asStructs(x, name?.constant as string | undefined),
  },
  { kind: "scalar", name: "[]", parameters: ["x", "index"], bind: ([x, index]) => element(x, index) },
];

/** Analysis takes such a call out of the SELECT list, so one that is bound stands in the wrong place. */
function generator(name: string, parameter: string, summary: string): SqlFunction {
  return {
    kind: "scalar",
    name,
    parameters: [parameter],
    summary,
    bind() {
      throw new BallparkError(
        "UNSUPPORTED_FEATURE",
        `${name} makes rows, so it must be an item of a SELECT list by itself, and the only such item there. Put it in a subquery.`,
      );
    },
  };
}

function asStructs(x: Compiled, name: string | undefined): Compiled {
  const { type } = x;
  if (type.kind === "array") {
    const structs = arrayType(structType([{ name: name ?? "col", type: type.element }]));
    return strict(structs, [x], (elements: Datum[]) => elements.map((one) => [one]));
  }
  if (type.kind !== "map") {
    throw new BallparkError(
      "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
      `explode takes an array or a map; found ${typeName(type)}. For text, use explode(split(x, ',')).`,
    );
  }
  if (name !== undefined) {
    throw new BallparkError(
      "NUM_COLUMNS_MISMATCH",
      "explode of a map gives two columns, key and value, so it takes no name.",
    );
  }
  const fields = [
    { name: "key", type: type.key },
    { name: "value", type: type.value },
  ];
  return strict(arrayType(structType(fields)), [x], (entries: MapEntry[]) => entries);
}

function unified(args: readonly Compiled[], subject: string): [SqlType, Compiled[]] {
  const type = commonTypeOfAll(
    args.map((arg) => arg.type),
    subject,
  );
  return [type, args.map((arg) => castTo(type, arg))];
}

function inPairs(args: readonly Compiled[], { name }: CallSite): [Compiled[], Compiled[]] {
  if (args.length % 2 !== 0) {
    throw new BallparkError("WRONG_NUM_ARGS", `${name} takes its arguments in pairs; found ${args.length}.`);
  }
  return [args.filter((_, i) => i % 2 === 0), args.filter((_, i) => i % 2 === 1)];
}

function assembled(
  type: SqlType,
  parts: readonly Compiled[],
  { meter }: CallSite,
  assemble: (values: Datum[]) => Datum,
): Compiled {
  return derived(type, parts, (values) => {
    meter.checkValue(datumBytes(values));
    return assemble(values);
  });
}

/** `array[0]`, `map['key']` and `struct['field']`. */
function element(x: Compiled, index: Compiled): Compiled {
  const { type } = x;
  const parameter = { of: "x[index]", name: "index" };
  if (type.kind === "map") {
    return strict(type.value, [x, castTo(type.key, index)], (entries: MapEntry[], key: Datum) => {
      return entries.find((entry) => compareDatums(type.key, entry[0], key) === 0)?.[1] ?? null;
    });
  }
  if (type.kind !== "array" || index.type.kind === "string") {
    return fieldOf(
      x,
      notNull(constantOf(expectKind(index, parameter, STRING), parameter), parameter) as string,
    );
  }
  expectType(index, parameter, isIntegral, "an integer");
  return strict(type.element, [x, index], (elements: Datum[], at: number | bigint) => {
    if (at >= 0 && at < elements.length) return elements[Number(at)];
    throw new BallparkError(
      "INVALID_ARRAY_INDEX",
      `The index ${at} is outside an array of ${elements.length}. The first element is at 0.`,
    );
  });
}
