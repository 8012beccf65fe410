import { expect } from "vitest";
import type { ErrorCode } from "../../src/index.js";

/** For `toThrow`: a BallparkError with this code, whose message holds `words`. */
export const failure = (code: ErrorCode, words = "") =>
  expect.objectContaining({ name: "BallparkError", code, message: expect.stringContaining(words) });
