import { KernelMemory, OWNER_START } from "@ballpark/core";

export { compileKernel } from "@ballpark/core";

/** Lets a parser load whole blocks at the end of the text. */
const PADDING_BYTES = 128;
const ALIGNMENT = 16;

/** Each memory reserves gigabytes of addresses until it is collected, so small ones are used again. */
const idleMemories: KernelMemory[] = [];
const MAX_IDLE_MEMORIES = 4;
const MAX_IDLE_BYTES = 8 * 1_048_576;
/** Enough for most scans. Once any memory has grown, V8 checks at every use of a typed array whether it is void. */
const FIRST_BYTES = 4 * 1_048_576;

/** The memory of one scan: its parser's arrays, then the text, which alone grows. */
export class Workspace {
  /** The exports of a kernel that works on `bytes`, unless the runtime refuses WebAssembly. */
  readonly kernel: WebAssembly.Exports | undefined;
  private readonly memory: KernelMemory | undefined;
  /** All of the memory. Growth replaces it, so take views of it anew for each window. */
  bytes: Uint8Array = new Uint8Array(0);
  textStart = ALIGNMENT;

  constructor(module: WebAssembly.Module | undefined) {
    if (module === undefined) return;
    this.memory = idleMemories.pop() ?? KernelMemory.create(FIRST_BYTES);
    this.kernel = this.memory?.instantiate<WebAssembly.Exports>(module);
    if (this.memory) this.textStart = OWNER_START;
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
      this.memory.reserve(needed);
      this.bytes = this.memory.bytes;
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
