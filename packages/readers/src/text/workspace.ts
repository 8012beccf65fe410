import { fromBase64 } from "@ballpark/core";

const PAGE_BYTES = 65_536;
/** The start of memory holds a kernel's constants. */
const STATIC_BYTES = 16_384;
/** Lets a parser load whole blocks at the end of the text. */
const PADDING_BYTES = 128;
const ALIGNMENT = 16;

/** Each memory reserves gigabytes of addresses until it is collected, so small ones are used again. */
const idleMemories: WebAssembly.Memory[] = [];
const MAX_IDLE_MEMORIES = 4;
const MAX_IDLE_BYTES = 4 * 1_048_576;

/**
 * Undefined where the runtime refuses. Call it at the top of a statically imported module: workerd compiles
 * nothing during a request.
 */
export function compileKernel(base64: string): WebAssembly.Module | undefined {
  try {
    return new WebAssembly.Module(fromBase64(base64) as Uint8Array<ArrayBuffer>);
  } catch {
    return undefined;
  }
}

/** The memory of one scan: its parser's arrays, then the text, which alone grows. */
export class Workspace {
  /** The exports of a kernel that works on `bytes`, unless the runtime refuses WebAssembly. */
  readonly kernel: WebAssembly.Exports | undefined;
  private readonly memory: WebAssembly.Memory | undefined;
  /** All of the memory. Growth replaces it, so take views of it anew for each window. */
  bytes = new Uint8Array(0);
  textStart = STATIC_BYTES;

  constructor(module: WebAssembly.Module | undefined) {
    if (module === undefined) return;
    try {
      const memory = idleMemories.pop() ?? new WebAssembly.Memory({ initial: 1 });
      this.kernel = new WebAssembly.Instance(module, { env: { memory } }).exports;
      this.memory = memory;
    } catch {
      // A limit on address space refuses the memory. The scan goes on in TypeScript.
    }
  }

  /** The offset of some scratch space, which is not zeroed. It exists from the first `reserveText` on. */
  allocate(byteLength: number): number {
    const offset = this.textStart;
    this.textStart += Math.ceil(byteLength / ALIGNMENT) * ALIGNMENT;
    return offset;
  }

  /** Makes room for this much text, keeping what is there. */
  reserveText(byteLength: number): void {
    const needed = this.textStart + byteLength + PADDING_BYTES;
    if (needed <= this.bytes.length) return;
    if (this.memory) {
      const missing = needed - this.memory.buffer.byteLength;
      if (missing > 0) this.memory.grow(Math.ceil(missing / PAGE_BYTES));
      this.bytes = new Uint8Array(this.memory.buffer);
    } else {
      const grown = new Uint8Array(needed);
      grown.set(this.bytes);
      this.bytes = grown;
    }
  }

  release(): void {
    if (this.memory && this.bytes.length <= MAX_IDLE_BYTES && idleMemories.length < MAX_IDLE_MEMORIES) {
      idleMemories.push(this.memory);
    }
  }
}
