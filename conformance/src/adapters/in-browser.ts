// The half of the Chromium frontend that runs in the page. An error's class cannot leave it, so refusals are data.

import { NotApplicable, Refusal, type Surface } from "../frontend.js";
import { libraryFrontend } from "./library.js";
import { fromWire, toWire } from "./wire.js";

export type Method = keyof Surface | "query";

/** A message without a code is the reason why the request does not apply. */
export type Reply = { result: unknown } | { code?: string; message: string };

export interface InBrowser {
  /** Takes a method and its arguments, and gives a `Reply`, both in the form of wire.ts. */
  ask(request: string): Promise<string>;
}

const [plain, sql] = await Promise.all(["/index.js", "/sql.js"].map((entry) => import(entry)));
const { query, surface } = libraryFrontend({ plain, sql });
const methods = { ...surface, query } as Record<Method, (...args: unknown[]) => Promise<unknown>>;

async function reply([method, ...args]: [Method, ...unknown[]]): Promise<Reply> {
  try {
    return { result: await methods[method](...args) };
  } catch (error) {
    if (error instanceof Refusal) return { code: error.code, message: error.message };
    if (error instanceof NotApplicable) return { message: error.message };
    throw error;
  }
}

Object.assign(globalThis, {
  ask: async (request) => toWire(await reply(fromWire(request))),
} satisfies InBrowser);
