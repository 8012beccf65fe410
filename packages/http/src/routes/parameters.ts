// Query parameters are the CLI's long flags. Their text is passed on, so all frontends fail with the same codes.

import * as z from "zod/mini";

export type Parameter = z.ZodMiniOptional<z.ZodMiniType<string>>;

/** `schema` describes to clients what the query layer takes. */
export function parameter(description: string, schema: z.core.JSONSchema.JSONSchema = {}): Parameter {
  return z.optional(z.string()).check(z.meta({ ...schema, description }));
}

/** Its name alone means true, as on the command line. */
export function flag(description: string): z.ZodMiniOptional<z.ZodMiniType<boolean>> {
  const value = z.stringbool({ truthy: ["true", ""], falsy: ["false"], error: "true or false" });
  return z.optional(value).check(z.meta({ type: "boolean", description }));
}

export const ITEM_COUNT = parameter("How many of the most frequent items to give. Default 5.", {
  type: "integer",
});

export const PERCENTAGES = parameter("Percentages from 0 to 1, with commas between. Default `0.5,0.9,0.99`.");
