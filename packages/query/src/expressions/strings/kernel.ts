// The TypeScript side of assembly/strings.ts.

import {
  type BytesVector,
  compileKernel,
  GUEST_ROWS,
  type PlacedStrings,
  placeStrings,
} from "@ballpark/core";
import { KERNEL } from "./kernel.generated.js";

export interface Kernel {
  find(
    text: number,
    starts: number,
    ends: number,
    rows: number,
    needle: number,
    length: number,
    out: number,
  ): void;
  recase(
    text: number,
    starts: number,
    ends: number,
    rows: number,
    first: number,
    out: number,
    into: number,
    room: number,
  ): number;
}

const kernelModule = /* @__PURE__ */ compileKernel(KERNEL);

/** Fewer rows do not earn back the cost of the call. */
const MIN_ROWS = 32;

/** Brings the kernel to as many of a vector's `length` rows as it takes, from `start` on. */
export function placeRows(
  text: BytesVector,
  start: number,
  length: number,
): PlacedStrings<Kernel> | undefined {
  return length < MIN_ROWS
    ? undefined
    : placeStrings(kernelModule, text, start, Math.min(start + GUEST_ROWS, length));
}
