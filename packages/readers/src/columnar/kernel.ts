// The TypeScript side of assembly/columnar.ts.

import { compileKernel } from "@ballpark/core";
import { KERNEL } from "./kernel.generated.js";

export interface Kernel {
  areUtf8(text: number, starts: number, ends: number, count: number): number;
  readHybrid(at: number, end: number, width: number, output: number, count: number): number;
}

export const kernelModule: WebAssembly.Module | undefined = /* @__PURE__ */ compileKernel(KERNEL);
