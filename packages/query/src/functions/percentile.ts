import {
  BallparkError,
  BINARY,
  checkPercentage,
  checkPercentileAccuracy,
  type Datum,
  DEFAULT_PERCENTILE_ACCURACY,
  DigestState,
  isQuantitative,
  NULL,
  type SqlType,
  sameType,
  typeName,
} from "@ballpark/core";
import { type Compiled, strict } from "../expressions/compiled.js";
import {
  expectKind,
  expectType,
  integerConstant,
  notNull,
  type OneOrMany,
  percentagesOf,
} from "./arguments.js";
import { combining } from "./combining.js";
import type { AggregateFunction, Aggregator, SqlFunction } from "./definition.js";

const ACCURACY = `accuracy = ${DEFAULT_PERCENTILE_ACCURACY}`;

const PERCENTILE_APPROX: AggregateFunction = {
  kind: "aggregate",
  name: "percentile_approx",
  parameters: ["x", "percentage", ACCURACY],
  summary: "The value at a percentage, or at each of an array of them, in x's type.",
  needs: ["quantity"],
  bind([x, percentage, accuracy], { name }) {
    checkQuantity(x, name);
    const percentages = percentilePercentages(percentage, name);
    const finish = (state: DigestState): Datum => percentilesOf(state, percentages);
    return digesting(x, percentileAccuracy(accuracy, name), percentages.resultType(x.type), finish);
  },
};

export const PERCENTILE_FUNCTIONS: readonly SqlFunction[] = [
  PERCENTILE_APPROX,
  { ...PERCENTILE_APPROX, name: "approx_percentile", summary: "Another name for percentile_approx." },
  {
    kind: "aggregate",
    name: "approx_percentile_accumulate",
    parameters: ["x", ACCURACY],
    summary: "A percentile state, as BINARY. Spark has no such function.",
    needs: ["quantity"],
    bind: ([x, accuracy], { name }) =>
      digesting(checkQuantity(x, name), percentileAccuracy(accuracy, name), BINARY, (state) =>
        state.toBytes(),
      ),
  },
  {
    kind: "aggregate",
    name: "approx_percentile_combine",
    parameters: ["state"],
    summary: "Merges percentile states of one type. Spark has no such function.",
    needs: ["binary"],
    bind: ([states], { name }) =>
      combining<DigestState>(expectKind(states, { of: name, name: "state" }, BINARY), BINARY, {
        read: (stored) => DigestState.fromBytes(stored as Uint8Array),
        write: (state) => state.toBytes(),
        empty: () => new DigestState(NULL, DEFAULT_PERCENTILE_ACCURACY),
        merge(into, other) {
          into?.merge(other);
          return into ?? other;
        },
      }),
  },
  {
    kind: "scalar",
    name: "approx_percentile_estimate",
    parameters: ["state", "percentage"],
    summary: "As percentile_approx, from a state. Spark has no such function.",
    needs: ["binary"],
    bind([states, percentage], { name, itemType = NULL, found }) {
      expectKind(states, { of: name, name: "state" }, BINARY);
      const percentages = percentilePercentages(percentage, name);
      return strict(percentages.resultType(itemType), [states], (bytes: Uint8Array) => {
        const state = DigestState.fromBytes(bytes);
        if (state.type.kind === "null" || sameType(state.type, itemType))
          return percentilesOf(state, percentages);
        if (itemType.kind === "null") found(state.type);
        throw new BallparkError(
          "SKETCH_MISMATCH",
          `A percentile state of ${typeName(state.type)} follows one of ${typeName(itemType)}. Keep each type in its own column.`,
        );
      });
    },
  },
];

export function percentilePercentages(arg: Compiled, of: string): OneOrMany<number> {
  const percentages = percentagesOf(arg, of, checkPercentage);
  notNull(percentages.values, { of, name: "percentage" });
  return percentages;
}

export function percentileAccuracy(arg: Compiled | undefined, of: string): number {
  if (arg === undefined) return DEFAULT_PERCENTILE_ACCURACY;
  const parameter = { of, name: "accuracy" };
  return checkPercentileAccuracy(notNull(integerConstant(arg, parameter), parameter));
}

function checkQuantity(x: Compiled, of: string): Compiled {
  return expectType(
    x,
    { of, name: "the column" },
    isQuantitative,
    "a number, a date, a timestamp or an interval",
  );
}

/** As in Spark, no values give NULL, and so does an empty array of percentages. */
function percentilesOf(state: DigestState, { values, result }: OneOrMany<number>): Datum {
  return state.count > 0 && values?.length ? result(state.quantiles(values)) : null;
}

function digesting(
  input: Compiled,
  accuracy: number,
  type: SqlType,
  finish: (state: DigestState) => Datum,
): Aggregator<DigestState> {
  const create = (): DigestState => new DigestState(input.type, accuracy);
  return {
    input,
    type,
    create,
    serialize: (state) => state.toBytes(),
    deserialize: (partial) => DigestState.fromBytes(partial as Uint8Array),
    widen: (state) => (state.count === 0 ? create() : state.widened(input.type)),
    finish,
  };
}
