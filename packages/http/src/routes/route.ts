import type { Limits } from "@ballpark/core";
import type * as z from "zod/mini";

/** A POST route. The app validates by this definition, and the OpenAPI document is made from it. */
export interface Route<Query extends z.ZodMiniObject = z.ZodMiniObject> {
  readonly path: string;
  readonly operationId: string;
  readonly summary: string;
  readonly query: Query;
  readonly body: {
    readonly description: string;
    /** By media type; raw bytes have no schema. */
    readonly content: Readonly<Record<string, z.ZodMiniType | undefined>>;
  };
  readonly answers: readonly ("table" | "sketch file")[];
  handle(request: Request, query: z.output<Query>, limits: Limits): Promise<Response>;
}

/** Gives `handle` the type of its query. */
export function route<Query extends z.ZodMiniObject>(definition: Route<Query>): Route {
  return definition;
}
