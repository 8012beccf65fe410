import {
  BIGINT,
  BINARY,
  checkKllK,
  checkKllPercentage,
  type Datum,
  DEFAULT_KLL_K,
  DOUBLE,
  FLOAT,
  isFloating,
  isIntegral,
  isNumeric,
  KllState,
  type SqlType,
  STRING,
  structType,
} from "@ballpark/core";
import { checkWidens } from "../expressions/cast.js";
import { type Compiled, castTo, strict } from "../expressions/compiled.js";
import { expectKind, expectType, integerConstant, notNull, oneOrMany, percentagesOf } from "./arguments.js";
import { combining } from "./combining.js";
import type { Aggregator, SqlFunction } from "./definition.js";

interface Flavour {
  readonly name: "bigint" | "float" | "double";
  readonly type: SqlType;
  /** The columns that it sketches. As in Spark, nothing is cast to fit. */
  accepts(type: SqlType): boolean;
  readonly accepted: string;
}

const FLAVOURS: readonly Flavour[] = [
  { name: "bigint", type: BIGINT, accepts: isIntegral, accepted: "TINYINT, SMALLINT, INT or BIGINT" },
  { name: "float", type: FLOAT, accepts: ({ kind }) => kind === "float", accepted: "FLOAT" },
  { name: "double", type: DOUBLE, accepts: isFloating, accepted: "FLOAT or DOUBLE" },
];

/**
 * What the `kll` command runs, since it learns its column's type only from the data. The result is the
 * sketch and, as in a top-k state, a NULL whose type is the items'.
 */
export const KLL_OF_ANY_TYPE = "kll sketch";

export const KLL_FUNCTIONS: readonly SqlFunction[] = [
  ...FLAVOURS.flatMap(functionsOf),
  {
    kind: "aggregate",
    name: KLL_OF_ANY_TYPE,
    parameters: ["x", "k"],
    needs: ["quantity"],
    bind([x, k]) {
      const type = kllItemType(x);
      const result = structType([
        { name: "sketch", type: BINARY },
        { name: "itemDataType", type },
      ]);
      return sketching(x, type, kllK(k, "kll"), result, (state) => [state.toBytes(), null]);
    },
  },
];

export function kllItemType(x: Compiled): SqlType {
  const flavourOf = (type: SqlType): Flavour | undefined => FLAVOURS.find(({ accepts }) => accepts(type));
  expectType(
    x,
    { of: "kll", name: "the column" },
    (type) => flavourOf(type) !== undefined,
    "an integer, FLOAT or DOUBLE",
  );
  return flavourOf(x.type)?.type ?? DOUBLE;
}

export function kllK(arg: Compiled | undefined, of: string): number {
  const parameter = { of, name: "k" };
  return arg ? checkKllK(notNull(integerConstant(arg, parameter), parameter)) : DEFAULT_KLL_K;
}

function functionsOf({ name: suffix, type, accepts, accepted }: Flavour): SqlFunction[] {
  const read = (bytes: Datum): KllState => KllState.fromBytes(bytes as Uint8Array, type);
  const sketches = (arg: Compiled, of: string): Compiled => expectKind(arg, { of, name: "sketch" }, BINARY);
  const scalar = { kind: "scalar", needs: ["binary"] } as const;
  return [
    {
      kind: "aggregate",
      name: `kll_sketch_agg_${suffix}`,
      parameters: ["x", `k = ${DEFAULT_KLL_K}`],
      summary: "A KLL sketch of the values, as BINARY.",
      needs: [suffix],
      bind([x, k], { name }) {
        expectType(x, { of: name, name: "x" }, accepts, accepted);
        return sketching(x, type, kllK(k, name), BINARY, (state) => state.toBytes());
      },
    },
    {
      kind: "aggregate",
      name: `kll_merge_agg_${suffix}`,
      parameters: ["sketch", "[k]"],
      summary: "Merges sketches. Without k, the result has the first one's.",
      needs: ["binary"],
      bind([sketch, kArgument], { name }) {
        const input = sketches(sketch, name);
        const k = kArgument && kllK(kArgument, name);
        return combining<KllState>(input, BINARY, {
          read,
          write: (state) => state.toBytes(),
          empty: () => new KllState(type, k ?? DEFAULT_KLL_K),
          merge(into, other) {
            const merged = into ?? (k === undefined || k === other.k ? undefined : new KllState(type, k));
            merged?.merge(other);
            return merged ?? other;
          },
        });
      },
    },
    {
      ...scalar,
      name: `kll_sketch_merge_${suffix}`,
      parameters: ["left", "right"],
      summary: "Merges two sketches. The result has the left one's k.",
      needs: ["binary", "binary"],
      bind: ([left, right], { name }) =>
        strict(BINARY, [sketches(left, name), sketches(right, name)], (a: Datum, b: Datum) => {
          const merged = read(a);
          merged.merge(read(b));
          return merged.toBytes();
        }),
    },
    {
      ...scalar,
      name: `kll_sketch_get_quantile_${suffix}`,
      parameters: ["sketch", "percentage"],
      summary: "The value at a percentage, or at each of an array of them; NULL if the sketch is empty.",
      bind([sketch, percentage], { name }) {
        const input = sketches(sketch, name);
        const { values, resultType, result } = percentagesOf(percentage, name, checkKllPercentage);
        return strict(resultType(type), [input], (bytes: Datum) => {
          const state = read(bytes);
          return values && state.count > 0 ? result(state.quantiles(values)) : null;
        });
      },
    },
    {
      ...scalar,
      name: `kll_sketch_get_rank_${suffix}`,
      parameters: ["sketch", "value"],
      summary: "The share of values at or below a value, or each of an array; NULL if the sketch is empty.",
      bind([sketch, value], { name }) {
        const input = sketches(sketch, name);
        const [isValue, expected] =
          suffix === "bigint" ? [isIntegral, "an integer"] : [isNumeric, "a number"];
        const { values, resultType, result } = oneOrMany(
          value,
          { of: name, name: "value" },
          type,
          isValue,
          expected,
        );
        return strict(resultType(DOUBLE), [input], (bytes: Datum) => {
          const state = read(bytes);
          return values && state.count > 0 ? result(state.ranks(values)) : null;
        });
      },
    },
    {
      ...scalar,
      name: `kll_sketch_get_n_${suffix}`,
      parameters: ["sketch"],
      summary: "How many values the sketch has seen.",
      bind: ([sketch], { name }) =>
        strict(BIGINT, [sketches(sketch, name)], (bytes: Datum) => BigInt(read(bytes).count)),
    },
    {
      ...scalar,
      name: `kll_sketch_to_string_${suffix}`,
      parameters: ["sketch"],
      summary: "A description of the sketch, for people.",
      bind: ([sketch], { name }) =>
        strict(STRING, [sketches(sketch, name)], (bytes: Datum) => read(bytes).describe()),
    },
  ];
}

function sketching(
  input: Compiled,
  itemType: SqlType,
  k: number,
  type: SqlType,
  finish: (state: KllState) => Datum,
): Aggregator<KllState> {
  const create = (): KllState => new KllState(itemType, k);
  return {
    input: input.type.kind === "null" ? castTo(itemType, input) : input,
    type,
    create,
    serialize: (state) => state.toBytes(),
    deserialize: (partial) => KllState.fromBytes(partial as Uint8Array, itemType),
    widen(state) {
      if (state.count === 0) return create();
      if (state.type.kind === itemType.kind) return state;
      for (const extreme of [state.min, state.max]) checkWidens(extreme);
      return state.widened();
    },
    finish,
  };
}
