import {
  advise,
  BallparkError,
  BIGINT,
  BINARY,
  BOOLEAN,
  checkHllLgK,
  type Datum,
  DEFAULT_HLL_LG_K,
  DOUBLE,
  HllState,
  INT,
  isNumeric,
  lgKForRelativeSd,
  NULL,
  type SqlType,
  say,
  structType,
  typeName,
} from "@ballpark/core";
import { readOption } from "@ballpark/readers";
import { type Compiled, castTo, constant, strict } from "../expressions/compiled.js";
import { constantOf, expectKind, expectType } from "./arguments.js";
import { combining } from "./combining.js";
import type { Aggregator, SqlFunction } from "./definition.js";

/**
 * What the `distinct` command runs. Unlike `hll_sketch_agg` it takes every type and counts the empty string. The
 * result is the sketch and, as in a top-k state, a NULL whose type is the items'.
 */
export const DISTINCT_OF_ANY_TYPE = "distinct sketch";

const DEFAULT_RELATIVE_SD = 0.05;
const ALLOW = "allowDifferentLgConfigK";
const DISALLOWED = /* @__PURE__ */ constant(BOOLEAN, false);

export const DISTINCT_FUNCTIONS: readonly SqlFunction[] = [
  {
    kind: "aggregate",
    name: "approx_count_distinct",
    parameters: ["x", `relativeSD = ${DEFAULT_RELATIVE_SD}`],
    summary: "How many different values there are, of any type, as a BIGINT.",
    needs: ["identity"],
    bind: ([x, relativeSd], { name }) =>
      hashing(x, lgKOfRelativeSd(relativeSd, name), true, BIGINT, estimateOf),
  },
  {
    kind: "aggregate",
    name: "hll_sketch_agg",
    parameters: ["x", `lgConfigK = ${DEFAULT_HLL_LG_K}`],
    summary: "An HLL sketch of the values, as BINARY. Empty strings are skipped.",
    needs: ["value"],
    bind: ([x, lgK], { name }) =>
      hashing(checkHllItems(x, name), hllLgK(lgK, name), false, BINARY, (state) => state.toBytes()),
  },
  {
    kind: "aggregate",
    name: "hll_union_agg",
    parameters: ["sketch", `${ALLOW} = false`],
    summary: "Merges HLL sketches. Those of different sizes merge only if allowed, into the smallest.",
    needs: ["binary"],
    bind([sketch, allow = DISALLOWED], { name }) {
      const allowsDifferent = constantOf(allowance(allow, name), { of: name, name: ALLOW }) === true;
      return combining<HllState>(sketches(sketch, name), BINARY, {
        read,
        write: (state) => state.toBytes(),
        empty: () => new HllState(NULL, DEFAULT_HLL_LG_K),
        merge(into, other) {
          // An empty sketch has no say in the size, wherever it stands among the others.
          if (other.isEmpty || into === undefined || into.isEmpty)
            return other.isEmpty ? (into ?? other) : other;
          if (!allowsDifferent) checkSameSize(into, other, name);
          into.merge(other);
          return into;
        },
      });
    },
  },
  {
    kind: "scalar",
    name: "hll_union",
    parameters: ["left", "right", `${ALLOW} = false`],
    summary: "Merges two HLL sketches. Those of different sizes merge only if allowed, into the smaller.",
    needs: ["binary", "binary"],
    bind([left, right, allow = DISALLOWED], { name }) {
      const args = [sketches(left, name), sketches(right, name), allowance(allow, name)];
      return strict(BINARY, args, (a: Datum, b: Datum, allowsDifferent: boolean) => {
        const [first, second] = [read(a), read(b)];
        if (!allowsDifferent) checkSameSize(first, second, name);
        const union = new HllState(NULL, Math.min(first.lgK, second.lgK));
        union.merge(first);
        union.merge(second);
        return union.toBytes();
      });
    },
  },
  {
    kind: "scalar",
    name: "hll_sketch_estimate",
    parameters: ["sketch"],
    summary: "How many different values an HLL sketch has seen, as a BIGINT.",
    needs: ["binary"],
    bind: ([sketch], { name }) =>
      strict(BIGINT, [sketches(sketch, name)], (bytes: Datum) => estimateOf(read(bytes))),
  },
  {
    kind: "aggregate",
    name: DISTINCT_OF_ANY_TYPE,
    parameters: ["x", "lgK"],
    needs: ["identity"],
    bind([x, lgK], { name }) {
      const result = structType([
        { name: "sketch", type: BINARY },
        { name: "itemDataType", type: x.type },
      ]);
      return hashing(x, hllLgK(lgK, name), true, result, (state) => [state.toBytes(), null]);
    },
  },
];

/** As in Spark, nothing is cast to fit. */
export function checkHllItems(x: Compiled, of: string): Compiled {
  const accepts = ({ kind }: SqlType): boolean => ["int", "bigint", "string", "binary"].includes(kind);
  return expectType(x, { of, name: "x" }, accepts, "INT, BIGINT, STRING or BINARY");
}

export function hllLgK(arg: Compiled | undefined, of: string): number {
  if (arg === undefined) return DEFAULT_HLL_LG_K;
  const { constant: lgK } = expectKind(arg, { of, name: "lgK" }, INT);
  if (lgK !== undefined) return checkHllLgK(lgK);
  throw new BallparkError(
    "HLL_K_MUST_BE_CONSTANT",
    `In ${of}, lgK must be a constant; found a value that depends on the row.`,
  );
}

export function lgKOfRelativeSd(arg: Compiled | undefined, of: string): number {
  if (arg === undefined) return lgKForRelativeSd(DEFAULT_RELATIVE_SD);
  const parameter = { of, name: "relativeSD" };
  return lgKForRelativeSd(
    constantOf(castTo(DOUBLE, expectType(arg, parameter, isNumeric, "a number")), parameter),
  );
}

function sketches(arg: Compiled, of: string): Compiled {
  return expectKind(arg, { of, name: "sketch" }, BINARY);
}

function allowance(arg: Compiled, of: string): Compiled {
  return expectKind(arg, { of, name: ALLOW }, BOOLEAN);
}

function read(bytes: Datum): HllState {
  return HllState.fromBytes(bytes as Uint8Array);
}

function estimateOf(state: HllState): bigint {
  return BigInt(state.estimate().count);
}

function checkSameSize(a: HllState, b: HllState, name: string): void {
  if (a.lgK === b.lgK) return;
  throw new BallparkError(
    "HLL_UNION_DIFFERENT_LG_K",
    advise(
      `HLL sketches of lgConfigK ${a.lgK} and ${b.lgK} are merged.`,
      `give ${name} true for ${ALLOW}, which keeps the smaller`,
    ),
  );
}

function hashing(
  input: Compiled,
  lgK: number,
  countsEmpty: boolean,
  type: SqlType,
  finish: (state: HllState) => Datum,
): Aggregator<HllState> {
  const create = (): HllState => new HllState(input.type, lgK, countsEmpty);
  return {
    input,
    type,
    create,
    serialize: (state) => state.toBytes(),
    deserialize: (partial) => HllState.fromBytes(partial as Uint8Array, input.type, countsEmpty),
    // Numbers and times hash by their value, so what was counted in a narrower type stands.
    widen(state, from) {
      if (input.type.kind === "string" && from.kind !== "null") throw hashedInTwoWays(from);
      const wider = create();
      wider.merge(state);
      return wider;
    },
    finish,
  };
}

function hashedInTwoWays(type: SqlType): BallparkError {
  return new BallparkError(
    "CAST_INVALID_INPUT",
    advise(
      `A column holds ${typeName(type)} in one part of the input and text in another, so a value could count twice.`,
      say`read it as text with ${readOption("columnTypes", { NAME: "STRING" })}`,
    ),
  );
}
