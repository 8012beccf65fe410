// The half of the Chromium frontend that runs in the page. An error's class cannot leave it, so refusals are data.

import { NotApplicable, Refusal, type Surface } from "../frontend.js";
import { libraryFrontend } from "./library.js";

export type Method = keyof Surface | "query";

export interface InBrowser {
  /** A message without a code is the reason why the request does not apply. */
  ask(method: Method, args: unknown[]): Promise<{ result: unknown } | { code?: string; message: string }>;
}

const [plain, sql] = await Promise.all(["/index.js", "/sql.js"].map((entry) => import(entry)));
const { query, surface } = libraryFrontend({ plain, sql });
const methods = { ...surface, query } as Record<Method, (...args: unknown[]) => Promise<unknown>>;

Object.assign(globalThis, {
  async ask(method, args) {
    try {
      return { result: await methods[method](...args) };
    } catch (error) {
      if (error instanceof Refusal) return { code: error.code, message: error.message };
      if (error instanceof NotApplicable) return { message: error.message };
      throw error;
    }
  },
} satisfies InBrowser);
