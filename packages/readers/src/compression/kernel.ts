// The TypeScript side of assembly/compression.ts.

import { compileKernel, KernelMemory } from "@ballpark/core";
import type { ReadSettings } from "../options.js";
import { KERNEL } from "./kernel.generated.js";

interface Exports {
  readonly BLOCK: WebAssembly.Global;
  readonly FREE: WebAssembly.Global;
  readonly SPILL: WebAssembly.Global;
  prepareCopies(): void;
  startFrame(): void;
  decodeBlock(size: number, history: number, to: number): number;
  decodeSnappy(at: number, end: number, to: number, limit: number): number;
  startHash(): void;
  hashStripes(at: number, end: number): number;
  finishHash(at: number, end: number): number;
}

/** A kernel with a memory to itself. */
export interface Decompressor {
  readonly kernel: Exports;
  readonly memory: KernelMemory;
}

const kernelModule = /* @__PURE__ */ compileKernel(KERNEL);

/** Enough for usual pages and windows, since growing a memory slows every typed array on its thread. */
const FIRST_BYTES = 12 * 1_048_576;

let idle: Decompressor | undefined;
let forPages: Decompressor | undefined;

/** A page is decompressed in one go, so all share a kernel. Undefined where the runtime refuses. */
export function pageDecompressor({ tuning }: ReadSettings): Decompressor | undefined {
  if (tuning?.wasm === false) return undefined;
  if (forPages === undefined || !isSmall(forPages)) forPages = createDecompressor();
  return forPages;
}

/** For one stream, until it is released. Undefined where the runtime refuses. */
export function takeDecompressor(): Decompressor | undefined {
  const taken = idle ?? createDecompressor();
  idle = undefined;
  return taken;
}

export function releaseDecompressor(decompressor: Decompressor): void {
  if (isSmall(decompressor)) idle = decompressor;
}

/** A memory cannot shrink, so one that has grown far is not used again. */
function isSmall({ memory }: Decompressor): boolean {
  return memory.bytes.length <= 4 * FIRST_BYTES;
}

function createDecompressor(): Decompressor | undefined {
  const memory = kernelModule && KernelMemory.create(FIRST_BYTES);
  if (kernelModule === undefined || memory === undefined) return undefined;
  const kernel = memory.instantiate<Exports>(kernelModule);
  kernel.prepareCopies();
  return { kernel, memory };
}
