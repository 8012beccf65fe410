// The shape of a case. Every object is strict, so a misspelt key is an error and not a check left out.

import { z } from "zod";
import type { Json } from "../frontend.js";
import { generatorSchema } from "./generators.js";

/** Checked but not copied, because a copy would lose a key called `__proto__`. */
const json = z.custom<Json>((value) => z.json().safeParse(value).success, "Expected a JSON value");
const argument = z.union([z.number(), z.string(), z.null()]);
const size = z.int().nonnegative();
const limits = z.record(z.string().regex(/^max[A-Z]/), z.int().positive());

/** `{ steps: n }` is every multiple of 1/n from 0 to 1. */
const percentages = z.union([
  argument,
  z.array(argument).min(1),
  z
    .strictObject({ steps: z.int().positive() })
    .transform(({ steps }) => Array.from({ length: steps + 1 }, (_, i) => i / steps)),
]);

const listed = z
  .strictObject({
    type: z.string(),
    values: z.array(json),
    keys: z.array(z.string().nullable()).optional(),
    weights: z.array(json).optional(),
  })
  .refine(
    ({ values, keys = values, weights = values }) =>
      keys.length === values.length && weights.length === values.length,
    "keys and weights need one entry for each value",
  );

const generated = z.strictObject({ type: z.string(), generate: generatorSchema });

const read = z.record(
  z.string(),
  z.union([z.string(), z.int(), z.boolean(), z.record(z.string(), z.string())]),
);

const described = z.strictObject({
  format: z.enum(["csv", "tsv", "ndjson", "json", "lines"]).optional(),
  text: z.string(),
  base64: z.literal(true).optional(),
  read: read.optional(),
  where: z.string().optional(),
});

const rollUp = {
  groupBy: z.string().optional(),
  every: z.string().optional(),
  time: z.string().optional(),
  where: z.string().optional(),
};

const textFile = described.extend({
  ...rollUp,
  column: z.string().optional(),
  type: z.string().optional(),
  weight: z.string().optional(),
});

const input = z.union([listed, generated, textFile]);

const call = z.strictObject({
  function: z.enum(["top-k", "percentile", "kll", "distinct"]),
  k: argument.optional(),
  accuracy: argument.optional(),
  lgK: argument.optional(),
  percentages: percentages.optional(),
});

const table = z.union([
  z
    .strictObject({ columns: z.array(z.string()), rows: z.array(z.array(json)) })
    .refine(({ columns, rows }) => rows.every((row) => row.length === columns.length), "A row is ragged"),
  z.strictObject({ column: z.string(), generate: generatorSchema }),
]);

const sketch = z.union([
  z.strictObject({ call, input, damage: z.enum(["cut", "changed"]).optional() }),
  z.strictObject({ hex: z.string().regex(/^([0-9A-F]{2}\s*)*$/) }),
  z.strictObject({ text: z.string() }),
]);

const question = z.strictObject({
  ...rollUp,
  k: argument.optional(),
  percentages: percentages.optional(),
  rank: z.array(argument).optional(),
  histogram: argument.optional(),
  type: z.string().optional(),
});

const exact = [
  z.strictObject({
    rows: z.array(z.array(json)).nullable(),
    /** Each is a name, or a name and a SQL type with ": " between. */
    columns: z.array(z.string()).optional(),
    /** Each must be found in some notice. An empty list means that there is none. */
    notices: z.array(z.string()).optional(),
  }),
  z.strictObject({
    error: z.string().regex(/^(?!INTERNAL_ERROR)[A-Z_.]+$/),
    mentions: z.array(z.string()).optional(),
    exit: z.literal([1, 2]).optional(),
  }),
] as const;

const heading = { name: z.string().regex(/^[a-z0-9]+(-[a-z0-9]+)*$/), covers: z.array(z.string()).min(1) };

const callCase = z.strictObject({
  ...heading,
  call,
  input,
  limits: limits.optional(),
  /** How to cut the input for replays: into so many even parts, or into parts of these sizes. */
  parts: z.union([z.int().min(2), z.array(size).min(2)]).optional(),
  /** The merged sketch file must have the same bytes every time, and from every frontend. */
  sameBytes: z.literal(true).optional(),
  expect: z.union([
    ...exact,
    z.strictObject({ values: z.array(json).min(1) }),
    z.strictObject({ ranksWithin: size }),
    z.strictObject({ countsWithin: size }),
    z.strictObject({ distinctWithin: z.number().positive() }),
  ]),
});

/** Perhaps in folders, but never above the case's own. */
const fileName = z.string().regex(/^(\.?\w[\w.=%-]*\/)*\.?\w[\w.=%-]*$/);

const queryCase = z.strictObject({
  ...heading,
  sql: z.string(),
  tables: z.record(z.string(), table).optional(),
  files: z.record(fileName, z.string()).optional(),
  read: read.optional(),
  limits: limits.optional(),
  expect: z.union([...exact, z.strictObject({ atMost: z.array(z.number()).min(1) })]),
});

const fileCase = z.strictObject({
  ...heading,
  sketches: z.array(sketch).min(1),
  ask: z.union([question, z.literal("inspect")]),
  expect: z.union(exact),
});

const describeCase = z.strictObject({ ...heading, describe: described, expect: z.union(exact) });

export type CallCase = z.infer<typeof callCase>;
export type QueryCase = z.infer<typeof queryCase>;
export type FileCase = z.infer<typeof fileCase>;
type AnyCase = CallCase | QueryCase | FileCase | z.infer<typeof describeCase>;

/** Its id is its file's path and its name: `top-k/edges/nulls-are-skipped`. */
export type Case = AnyCase & { readonly id: string };
export type Expectation = Case["expect"];

/** The kind is chosen first, so that a mistake is reported against that kind alone. */
export function parseCase(data: object): AnyCase {
  const kinds = Object.entries({ sql: queryCase, sketches: fileCase, describe: describeCase });
  const result = (kinds.find(([key]) => key in data)?.[1] ?? callCase).safeParse(data);
  if (result.success) return result.data;
  throw new Error(z.prettifyError(result.error));
}

export const caseFileSchema = z.array(z.looseObject({ name: z.string() })).min(1);

/** Sections of requirements, whose ids are `section.name`. */
export const requirementsSchema = z.record(z.string(), z.record(z.string(), z.string().min(1)));
