import type { Limits } from "@ballpark/core";
import type { OpenSource, RunOptions } from "@ballpark/query";
import type * as z from "zod/mini";
import type { MediaType } from "../body.js";
import type { Parameters, Query } from "./parameters.js";

/** A POST route. The app checks a request by this definition, and the OpenAPI document is made from it. */
export interface Route {
  readonly path: string;
  readonly operationId: string;
  readonly summary: string;
  readonly parameters: Parameters;
  readonly body: {
    readonly description: string;
    /** By media type; raw bytes have no schema. */
    readonly content: Readonly<Record<string, z.ZodMiniType | undefined>>;
    readonly limit: "maxStreamedBytes" | "maxHeldBytes";
  };
  readonly answers: readonly ("table" | "sketch file")[];
  answer(job: Job): Promise<Response>;
}

/** What a request's URL and headers say, once they have been checked. Plain data, which can pass to a thread. */
export interface Head {
  readonly query: Query;
  readonly media: MediaType;
}

/** A request, as its route sees it. */
export interface Job extends Head {
  /** As it arrives, still compressed: the readers know a compression by its first bytes. */
  readonly body: AsyncIterable<Uint8Array>;
  readonly run: RunOptions & { readonly limits: Limits };
  /** Makes a source give way to other requests now and then. */
  paced(open: OpenSource): OpenSource;
}
